package vitrine.config;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;

/** Claims the data folder for one process. */
public final class SettingFolder {
  private SettingFolder() {}

  /** The lock lasts until the channel is closed or the process ends, however it ends. */
  public static FileChannel lock(Path folder, String name) {
    // These two are emptied at each start, which must never happen to someone else's files.
    if (Stream.of("lock", "server.lock").noneMatch(own -> Files.exists(folder.resolve(own)))
        && Stream.of("tmp", "server").anyMatch(own -> Files.exists(folder.resolve(own)))) {
      throw new SettingException(
          "VITRINE_DATA_DIR is "
              + folder
              + ", which has a tmp or server folder that is not Vitrine's. Choose a folder of its"
              + " own.");
    }
    try {
      FileChannel channel =
          FileChannel.open(
              Files.createDirectories(folder).resolve(name),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
      if (channel.tryLock() != null) {
        return channel;
      }
      channel.close();
      throw new OverlappingFileLockException();
    } catch (OverlappingFileLockException e) {
      throw new SettingException(
          "The data folder "
              + folder
              + " is in use by another Vitrine. Stop that one, or set VITRINE_DATA_DIR to another"
              + " folder.",
          e);
    } catch (IOException e) {
      throw new SettingException(
          "VITRINE_DATA_DIR is " + folder + ", which cannot be written: " + e, e);
    }
  }
}
