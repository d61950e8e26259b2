package vitrine.imaging;

import java.util.Arrays;

/** Averages squares of pixels as rows arrive, so the large picture is never held in memory. */
final class Reducer {
  private final int width;
  private final int height;
  private final int factor;
  private final Pixels result;
  private final int[] sums;

  Reducer(int width, int height, int channels, int factor) {
    this.width = width;
    this.height = height;
    this.factor = factor;
    this.result =
        new Pixels((width + factor - 1) / factor, (height + factor - 1) / factor, channels);
    this.sums = new int[factor == 1 ? 0 : width * channels];
  }

  /** Takes the rows from the top down. A progressive JPEG sends them all once for each pass. */
  void accept(int y, byte[] row) {
    if (factor == 1) {
      int length = width * result.channels();
      System.arraycopy(row, 0, result.data(), y * length, length);
      return;
    }
    int[] totals = sums;
    for (int i = 0; i < totals.length; i++) {
      totals[i] += row[i] & 255;
    }
    if (y % factor == factor - 1 || y == height - 1) {
      emit(y / factor, y % factor + 1);
      Arrays.fill(totals, 0);
    }
  }

  private void emit(int y, int rows) {
    int channels = result.channels();
    byte[] out = result.data();
    int at = y * result.width() * channels;
    float share = 1f / (factor * rows);
    for (int x = 0; x < width; x += factor) {
      int end = Math.min(width, x + factor) * channels;
      if (x + factor > width) {
        share = 1f / ((width - x) * rows);
      }
      int red = 0;
      int green = 0;
      int blue = 0;
      int last = 0;
      for (int i = x * channels; i < end; i += channels) {
        red += sums[i];
        green += sums[i + 1];
        blue += sums[i + 2];
        last += sums[i + channels - 1];
      }
      out[at] = (byte) (red * share + 0.5f);
      out[at + 1] = (byte) (green * share + 0.5f);
      out[at + 2] = (byte) (blue * share + 0.5f);
      out[at + channels - 1] = (byte) (last * share + 0.5f);
      at += channels;
    }
  }

  Pixels result() {
    return result;
  }
}
