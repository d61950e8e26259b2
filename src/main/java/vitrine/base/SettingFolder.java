package vitrine.base;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Claims the data folder for one process. */
public final class SettingFolder {
  private SettingFolder() {}

  /** The lock lasts until the channel is closed or the process ends, however it ends. */
  public static FileChannel lock(Path folder, String name) {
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
