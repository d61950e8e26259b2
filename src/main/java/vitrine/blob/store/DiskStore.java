package vitrine.blob.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import vitrine.text.Ids;

/** Blobs as files, {@code ab/abcdef…}. */
public final class DiskStore implements BlobStore {
  private static final String UNFINISHED = "unfinished";

  private final Path root;

  public DiskStore(Path root) throws IOException {
    // A link to a volume that is not mounted counts as a missing store.
    this.root = Files.isSymbolicLink(root) ? root : Files.createDirectories(root);
  }

  /** Where a blob is below the root. */
  public static String relativePath(String sha256) {
    return BlobStore.isBlobName(sha256) ? sha256.substring(0, 2) + "/" + sha256 : sha256;
  }

  @Override
  public void put(String sha256, Path file) throws IOException {
    Path target = root.resolve(relativePath(sha256));
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      syncFolder(root);
    }
    Path unfinished = Files.createDirectories(root.resolve(UNFINISHED)).resolve(Ids.random());
    try {
      linkOrCopy(file, unfinished);
      try (FileChannel channel = FileChannel.open(unfinished, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(unfinished, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(unfinished);
    }
    syncFolder(folder);
  }

  private static void linkOrCopy(Path file, Path target) throws IOException {
    try {
      Files.createLink(target, file);
    } catch (FileSystemException | UnsupportedOperationException otherVolume) {
      Files.copy(file, target);
    }
  }

  private static void syncFolder(Path folder) throws IOException {
    // Windows cannot open a folder, and makes a rename durable by itself.
    if (File.separatorChar == '/') {
      try (FileChannel channel = FileChannel.open(folder)) {
        channel.force(true);
      }
    }
  }

  @Override
  public InputStream open(String sha256, long offset) throws IOException {
    return Channels.newInputStream(
        FileChannel.open(root.resolve(relativePath(sha256))).position(offset));
  }

  @Override
  public boolean exists(String sha256) {
    return Files.exists(root.resolve(relativePath(sha256)));
  }

  @Override
  public void delete(String sha256) throws IOException {
    Files.deleteIfExists(root.resolve(relativePath(sha256)));
  }

  @Override
  public Map<String, Long> list(String prefix) {
    return Arrays.stream(
            requireNonNullElse(
                root.resolve(prefix)
                    .toFile()
                    .listFiles(
                        (parent, name) -> name.startsWith(prefix) && BlobStore.isBlobName(name)),
                new File[0]))
        .collect(Collectors.toMap(File::getName, File::length));
  }

  @Override
  public String location() {
    return root.toString();
  }

  @Override
  public void sweepUnfinished(Instant before) {
    TempFolder.sweep(root.resolve(UNFINISHED), before);
  }

  @Override
  public Optional<Path> localFile(String sha256) {
    return Optional.of(root.resolve(relativePath(sha256)));
  }

  @Override
  public boolean sharesDataDisk() {
    return true;
  }
}
