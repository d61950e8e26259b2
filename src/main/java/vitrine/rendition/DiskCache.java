package vitrine.rendition;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.base.Ids;
import vitrine.base.Scratch;

/** Files named by a key, up to a total size. Any of them may be deleted at any time. */
final class DiskCache {
  private static final int BLOCK_BYTES = 4096;

  /** Writes a new entry to a temporary file. */
  interface Writer {
    void write(Path file) throws IOException;
  }

  /** The hash is empty until someone has needed it. */
  record Entry(Path file, long length, String sha256) {}

  private final Path folder;
  private final Scratch scratch;
  private final Cache<String, Entry> index;

  DiskCache(Path folder, long capacity, Scratch scratch) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.scratch = scratch;
    this.index =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(capacity)
            // A small file still takes a block of the disk, and an entry of the index.
            .weigher(
                (String key, Entry entry) ->
                    (int) Math.max(BLOCK_BYTES, Math.min(Integer.MAX_VALUE, entry.length())))
            .evictionListener((key, entry, cause) -> Scratch.discard(path(requireNonNull(key))))
            .build();
    try (Stream<Path> files = Files.walk(folder)) {
      files
          .filter(Files::isRegularFile)
          .filter(file -> file.getFileName().toString().length() > 2)
          .forEach(
              file ->
                  index.put(
                      file.getFileName().toString(), new Entry(file, file.toFile().length(), "")));
    }
  }

  private Path path(String key) {
    return folder.resolve(key.substring(0, 2)).resolve(key);
  }

  Optional<Entry> find(String key) {
    return Optional.ofNullable(index.getIfPresent(key));
  }

  Entry withHash(String key, Entry entry) throws IOException {
    if (!entry.sha256().isEmpty()) {
      return entry;
    }
    try (InputStream in = Files.newInputStream(entry.file())) {
      Entry hashed = new Entry(entry.file(), entry.length(), Ids.sha256(in));
      index.asMap().replace(key, entry, hashed);
      return hashed;
    }
  }

  void put(String key, Writer writer) throws IOException {
    Path unfinished = scratch.newFile();
    try {
      writer.write(unfinished);
      Path file = path(key);
      long length = Files.size(unfinished);
      Files.createDirectories(file.getParent());
      Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
      index.put(key, new Entry(file, length, ""));
    } finally {
      Scratch.discard(unfinished);
    }
  }

  void remove(String key) {
    index.invalidate(key);
    Scratch.discard(path(key));
  }

  long bytes() {
    return index.policy().eviction().orElseThrow().weightedSize().orElse(0);
  }
}
