package vitrine.blob.store;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.logging.Logger;
import org.apache.commons.io.file.PathUtils;
import vitrine.config.Settings;
import vitrine.problem.Problem;
import vitrine.text.Ids;
import vitrine.text.Text;

/** The folder for temporary files, and the guard of the disk's free space. */
public final class TempFolder {
  private static final Logger LOG = Logger.getLogger(TempFolder.class.getName());

  private final Path folder;
  private final Path exports;
  private final long minFreeBytes;

  /** Empties the folder: whatever is there was left by a process that has ended. */
  public TempFolder(Settings settings) throws IOException {
    folder = Files.createDirectories(settings.dataDir().resolve("tmp"));
    minFreeBytes = settings.uploads().minFreeBytes();
    PathUtils.cleanDirectory(folder);
    exports = Files.createDirectories(settings.dataDir().resolve("exports"));
    PathUtils.cleanDirectory(exports);
  }

  public Path folder() {
    return folder;
  }

  /** A name that no file has yet. */
  public Path newFile() throws IOException {
    return Files.createDirectories(folder).resolve(Ids.random());
  }

  /** The same for an export that outlasts its request. Those have a folder of their own. */
  public Path newExportFile() throws IOException {
    return Files.createDirectories(exports).resolve(Ids.random());
  }

  public long freeBytes() {
    return folder.toFile().getUsableSpace();
  }

  /** Within a tenth of the reserve, where staff should hear of it before uploads fail. */
  public boolean isNearlyFull() {
    return freeBytes() - minFreeBytes < minFreeBytes / 10;
  }

  public boolean hasRoom(long bytes) {
    return freeBytes() - minFreeBytes >= bytes;
  }

  public void requireRoom(long bytes) {
    if (!hasRoom(bytes)) {
      throw Problem.of(
          Problem.Kind.DISK_FULL,
          "server.disk.too-full",
          Text.bytes(freeBytes()),
          Text.bytes(minFreeBytes));
    }
  }

  /** Deletes the files in a folder that were last written before a time. */
  public static void sweep(Path folder, Instant before) {
    for (File file : requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      if (file.lastModified() < before.toEpochMilli()) {
        discard(file.toPath());
      }
    }
  }

  /** Deletes a file that nothing depends on any more. */
  public static void discard(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      LOG.warning("Could not delete " + file + ": " + e);
    }
  }
}
