package vitrine.rendition;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import vitrine.imaging.Output;

/** A finished rendition, already open, so that its eviction cannot take it from under a reader. */
public record Rendition(FileChannel channel, long length, String sha256, Output output)
    implements Closeable {
  @Override
  public void close() throws IOException {
    channel.close();
  }
}
