package vitrine.imaging;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;

/** Lanczos resampling, which weighs every source pixel and so leaves no moiré. */
final class Resizer {
  private static final int LOBES = 3;

  private Resizer() {}

  /** Resizes a window of the source, whose edges may lie between pixels. */
  static Pixels resize(Pixels source, Rectangle2D window, int width, int height) {
    if (window.equals(new Rectangle(0, 0, width, height))
        && source.width() == width
        && source.height() == height) {
      return source;
    }
    Kernel across = new Kernel(window.getX(), window.getWidth(), width, source.width());
    Kernel down = new Kernel(window.getY(), window.getHeight(), height, source.height());
    int channels = source.channels();
    Pixels result = new Pixels(width, height, channels);
    // The vertical pass is the larger one. On whole rows of floats the JIT vectorises it.
    float[][] rows = new float[down.reach][source.width() * channels];
    float[] line = new float[source.width() * channels];
    int loaded = 0;
    for (int y = 0; y < height; y++) {
      TimeLimit.check();
      float[] weights = down.weights[y];
      for (loaded = Math.max(loaded, down.first[y]);
          loaded < down.first[y] + weights.length;
          loaded++) {
        load(source.row(loaded), rows[loaded % rows.length]);
      }
      Arrays.fill(line, 0);
      for (int tap = 0; tap < weights.length; tap++) {
        add(line, rows[(down.first[y] + tap) % rows.length], weights[tap]);
      }
      narrow(line, across, result, y);
    }
    return result;
  }

  private static void load(byte[] data, float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = Kernel.BYTES[data[i] & 255];
    }
  }

  private static void add(float[] line, float[] row, float weight) {
    for (int i = 0; i < line.length; i++) {
      line[i] += row[i] * weight;
    }
  }

  private static void narrow(float[] line, Kernel across, Pixels result, int y) {
    int channels = result.channels();
    byte[] out = result.row(y);
    for (int x = 0, at = 0; x < result.width(); x++, at += channels) {
      float red = 0;
      float green = 0;
      float blue = 0;
      int i = across.first[x] * channels;
      for (float weight : across.weights[x]) {
        red += line[i] * weight;
        green += line[i + 1] * weight;
        blue += line[i + 2] * weight;
        i += channels;
      }
      out[at] = clamp(red);
      out[at + 1] = clamp(green);
      out[at + 2] = clamp(blue);
      if (channels == 4) {
        out[at + 3] = alphaAt(line, across, x);
      }
    }
  }

  private static byte alphaAt(float[] line, Kernel across, int x) {
    float alpha = 0;
    for (int tap = 0; tap < across.weights[x].length; tap++) {
      alpha += line[4 * (across.first[x] + tap) + 3] * across.weights[x][tap];
    }
    return clamp(alpha);
  }

  private static byte clamp(float value) {
    return (byte) Math.max(0, Math.min(255, (int) (value + 0.5f)));
  }

  /** For each result pixel along one axis, the weights of the source pixels from a first one on. */
  private static final class Kernel {
    private static final float[] BYTES = new float[256];

    static {
      for (int i = 0; i < 256; i++) {
        BYTES[i] = i;
      }
    }

    private final int[] first;
    private final float[][] weights;
    private final int reach;

    Kernel(double start, double length, int count, int sourceLength) {
      double step = length / count;
      double stretch = Math.max(1, step);
      // Staying inside the window keeps what was cropped away out of the result.
      int min = Math.min(sourceLength - 1, (int) start);
      int max = Math.max(min, Math.min(sourceLength, (int) Math.ceil(start + length)) - 1);
      first = new int[count];
      weights = new float[count][];
      reach = Math.min(max - min, (int) (2 * LOBES * stretch)) + 1;
      for (int i = 0; i < count; i++) {
        double centre = start + (i + 0.5) * step - 0.5;
        first[i] = Math.max(min, (int) Math.ceil(centre - LOBES * stretch));
        weights[i] =
            new float
                [Math.min(reach, Math.min(max, (int) (centre + LOBES * stretch)) - first[i] + 1)];
        float total = 0;
        for (int tap = 0; tap < weights[i].length; tap++) {
          weights[i][tap] = lanczos((first[i] + tap - centre) / stretch);
          total += weights[i][tap];
        }
        for (int tap = 0; tap < weights[i].length; tap++) {
          weights[i][tap] /= total;
        }
      }
    }

    private static float lanczos(double distance) {
      double x = Math.PI * distance;
      return Math.abs(x) < 1e-6 ? 1 : (float) (LOBES * Math.sin(x) * Math.sin(x / LOBES) / (x * x));
    }
  }
}
