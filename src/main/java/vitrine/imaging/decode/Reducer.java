package vitrine.imaging.decode;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import vitrine.imaging.Pixels;
import vitrine.imaging.TimeLimit;

/**
 * Averages squares of pixels as rows arrive, so the large picture is never held in memory. A
 * square's four sums lie in one long, 16 bits each, so a pixel takes one addition.
 */
final class Reducer {
  /** The side of the largest square whose sums fit. */
  static final int MAX_FACTOR = 16;

  private static final VarHandle PIXEL =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private final int width;
  private final int height;
  private final int factor;
  private final Pixels result;
  private final long[] sums;
  private final byte[] padded;

  Reducer(int width, int height, int channels, int factor) {
    this.width = width;
    this.height = height;
    this.factor = factor;
    this.result =
        new Pixels((width + factor - 1) / factor, (height + factor - 1) / factor, channels);
    this.sums = new long[result.width()];
    this.padded = new byte[result.width() * factor * channels + 1];
  }

  /** Takes the rows from the top down. A progressive JPEG sends them all once for each pass. */
  void accept(int y, byte[] row) {
    TimeLimit.check();
    int length = width * result.channels();
    if (factor == 1) {
      System.arraycopy(row, 0, result.row(y), 0, length);
      return;
    }
    System.arraycopy(row, 0, padded, 0, length);
    for (int column = 0; column < factor; column++) {
      add(column * result.channels(), factor * result.channels());
    }
    if (y % factor == factor - 1 || y == height - 1) {
      emit(y / factor, y % factor + 1);
      Arrays.fill(sums, 0);
    }
  }

  /** From the low bits up, the sums are of red, blue, green and the byte after blue. */
  private void add(int first, int step) {
    for (int x = 0; x < sums.length; x++) {
      long pixel = Integer.toUnsignedLong((int) PIXEL.get(padded, first + x * step));
      sums[x] += (pixel | (pixel << 24)) & 0x00ff00ff00ff00ffL;
    }
  }

  private void emit(int y, int rows) {
    int last = sums.length - 1;
    emit(y, 0, last, factor * rows);
    emit(y, last, last + 1, (width - last * factor) * rows);
  }

  private void emit(int y, int from, int to, int pixels) {
    int channels = result.channels();
    byte[] out = result.row(y);
    long share = (1L << 32) / pixels + 1;
    for (int x = from, at = from * channels; x < to; x++, at += channels) {
      long sum = sums[x];
      out[at] = mean(sum, share);
      out[at + 1] = mean(sum >>> 32, share);
      out[at + 2] = mean(sum >>> 16, share);
      if (channels == 4) {
        out[at + 3] = mean(sum >>> 48, share);
      }
    }
  }

  private static byte mean(long sum, long share) {
    return (byte) (((sum & 0xffff) * share + (1L << 31)) >>> 32);
  }

  Pixels result() {
    return result;
  }
}
