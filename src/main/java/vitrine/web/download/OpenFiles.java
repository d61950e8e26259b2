package vitrine.web.download;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The downloads of one file share one descriptor, since a crowd usually wants the same file. */
public final class OpenFiles {
  /** An open file, and what is closed once in its place. */
  record Hold(FileChannel channel, Closeable release) {}

  /** The file system's key tells a repaired file from the damaged one that is still being sent. */
  private record Identity(Path path, @Nullable Object key) {}

  private final Map<Identity, FileChannel> channels = new HashMap<>();
  private final Map<FileChannel, Integer> users = new HashMap<>();

  Hold open(Path path) throws IOException {
    Identity identity =
        new Identity(path, Files.readAttributes(path, BasicFileAttributes.class).fileKey());
    synchronized (this) {
      FileChannel known = channels.get(identity);
      // A thread that is interrupted while it reads closes the channel.
      if (known != null && known.isOpen()) {
        return hold(identity, known);
      }
    }
    // Outside the lock, so that a slow disk holds up no other file.
    return hold(identity, FileChannel.open(path));
  }

  private synchronized Hold hold(Identity identity, FileChannel channel) {
    channels.put(identity, channel);
    users.merge(channel, 1, Integer::sum);
    return new Hold(
        channel,
        () -> {
          if (leave(identity, channel)) {
            channel.close();
          }
        });
  }

  /** Says whether that was the last user. */
  private synchronized boolean leave(Identity identity, FileChannel channel) {
    boolean last =
        users.computeIfPresent(channel, (key, count) -> count == 1 ? null : count - 1) == null;
    if (last) {
      channels.remove(identity, channel);
    }
    return last;
  }

  synchronized int count() {
    return users.size();
  }
}
