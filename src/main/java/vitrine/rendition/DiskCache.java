package vitrine.rendition;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.blob.store.TempFolder;
import vitrine.text.Ids;

/**
 * Files named by a key, up to a total size, past which the least recently used go. Any of them may
 * be deleted at any time. Caffeine would refuse a new entry in favour of older ones, and here the
 * newest is the one about to be read.
 */
final class DiskCache {
  /** A small file still takes a block of the disk, and an entry of the index. */
  private static final int BLOCK_BYTES = 8192;

  /** Writes a new entry to a temporary file. */
  interface Writer {
    void write(Path file) throws IOException;
  }

  /** The hash is empty until someone has needed it. */
  record Entry(Path file, long length, String sha256) {
    long weight() {
      return Math.max(BLOCK_BYTES, length);
    }
  }

  private final Path folder;
  private final long capacity;
  private final TempFolder tempFolder;
  private final Map<String, Entry> index = new LinkedHashMap<>(64, 0.75f, true);
  private long bytes;

  DiskCache(Path folder, long capacity, TempFolder tempFolder) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.capacity = capacity;
    this.tempFolder = tempFolder;
    try (Stream<Path> files = Files.walk(folder)) {
      files
          .filter(Files::isRegularFile)
          .forEach(
              file ->
                  add(file.getFileName().toString(), new Entry(file, file.toFile().length(), "")));
    }
  }

  synchronized Optional<Entry> find(String key) {
    return Optional.ofNullable(index.get(key));
  }

  Entry withHash(String key, Entry entry) throws IOException {
    if (!entry.sha256().isEmpty()) {
      return entry;
    }
    try (InputStream in = Files.newInputStream(entry.file())) {
      Entry hashed = new Entry(entry.file(), entry.length(), Ids.sha256(in));
      synchronized (this) {
        index.replace(key, entry, hashed);
      }
      return hashed;
    }
  }

  void put(String key, Writer writer) throws IOException {
    Path unfinished = tempFolder.newFile();
    try {
      writer.write(unfinished);
      Path file = Files.createDirectories(folder.resolve(key.substring(0, 2))).resolve(key);
      long length = Files.size(unfinished);
      Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
      add(key, new Entry(file, length, ""));
    } finally {
      TempFolder.discard(unfinished);
    }
  }

  private synchronized void add(String key, Entry entry) {
    Entry replaced = index.put(key, entry);
    bytes += entry.weight() - (replaced == null ? 0 : replaced.weight());
    while (bytes > capacity && index.size() > 1) {
      remove(index.keySet().iterator().next());
    }
  }

  synchronized void remove(String key) {
    Entry entry = index.remove(key);
    if (entry != null) {
      bytes -= entry.weight();
      TempFolder.discard(entry.file());
    }
  }

  synchronized long bytes() {
    return bytes;
  }
}
