package vitrine.imaging;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import javax.imageio.stream.FileImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Ends picture work that takes too long. A thread cannot be stopped from outside, so the loops that
 * read a file or pass on a row call {@link #check}.
 */
public final class TimeLimit {
  private static final ThreadLocal<@Nullable Long> END = new ThreadLocal<>();

  /** Says that work was ended for its time. */
  @SuppressWarnings("serial")
  public static final class Reached extends RuntimeException {
    public Reached() {
      super("The time limit was reached", null, false, false);
    }
  }

  /** Work on pictures. */
  public interface Work<T> {
    T run() throws IOException;
  }

  private TimeLimit() {}

  public static <T> T within(Duration limit, Work<T> work) throws IOException {
    END.set(System.nanoTime() + limit.toNanos());
    try {
      return work.run();
    } finally {
      END.remove();
    }
  }

  /** The time that this thread's work has left, if it is limited. */
  public static Optional<Duration> left() {
    return Optional.ofNullable(END.get()).map(end -> Duration.ofNanos(end - System.nanoTime()));
  }

  public static void check() {
    Long end = END.get();
    if (end != null && System.nanoTime() - end >= 0) {
      throw new Reached();
    }
  }

  /** A file whose reads end with the time. */
  public static class Input extends FileImageInputStream {
    public Input(Path file) throws IOException {
      super(file.toFile());
    }

    @Override
    public int read() throws IOException {
      check();
      return super.read();
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      check();
      return super.read(into, from, length);
    }
  }
}
