package vitrine.imaging.decode;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.stream.ImageInputStream;
import vitrine.imaging.Format;
import vitrine.imaging.TimeLimit;

/**
 * A picture in Lab that ImageIO's readers refuse. They are told that it is RGB, which has the same
 * layout, and its numbers are converted here.
 *
 * @param modelAt where the byte is that names the colour model
 * @param rgb the value of that byte for RGB
 * @param signed whether a and b are signed, rather than counted from their middle
 */
record LabPicture(long modelAt, int rgb, boolean signed) {
  private static final int PSD_MODE_AT = 25;
  private static final int PSD_RGB = 3;
  private static final int PSD_LAB = 9;

  // From shares of the white's X, Y and Z to linear sRGB. Photoshop's white is D50. A TIFF's is
  // taken
  // as D65, as both decoders do for the files that they read.
  private static final double[] FROM_D50 = {
    3.0217, -1.6169, -0.4048, -0.9438, 1.9161, 0.0276, 0.0693, -0.2290, 1.1596
  };
  private static final double[] FROM_D65 = {
    3.0799, -1.5371, -0.5428, -0.9213, 1.8760, 0.0452, 0.0529, -0.2040, 1.1512
  };

  static Optional<LabPicture> in(Path file, Format format) throws IOException {
    if (format == Format.TIFF) {
      return Optional.of(TiffTags.of(file))
          .filter(
              tags ->
                  tags.bits() == 16
                      && (tags.model() == TiffTags.LAB || tags.model() == TiffTags.ICC_LAB))
          .map(tags -> new LabPicture(tags.modelAt(), TiffTags.RGB, tags.model() == TiffTags.LAB));
    }
    if (format != Format.PSD) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(PSD_MODE_AT);
      return in.read() == PSD_LAB
          ? Optional.of(new LabPicture(PSD_MODE_AT, PSD_RGB, false))
          : Optional.empty();
    }
  }

  ImageInputStream openAsRgb(Path file) throws IOException {
    return new PatchedInput(file, List.of(modelAt), (byte) rgb);
  }

  BufferedImage toSrgb(BufferedImage misread) {
    Raster lab = misread.getRaster();
    int range = 1 << misread.getColorModel().getComponentSize(0);
    boolean alpha = misread.getColorModel().hasAlpha();
    BufferedImage result =
        new BufferedImage(
            lab.getWidth(),
            lab.getHeight(),
            alpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);

    int[] samples = new int[lab.getNumBands()];
    float[] colour = new float[4];
    for (int y = 0; y < lab.getHeight(); y++) {
      TimeLimit.check();
      for (int x = 0; x < lab.getWidth(); x++) {
        lab.getPixel(x, y, samples);
        toSrgb(
            (samples[0] & (range - 1)) * 100f / (range - 1),
            axis(samples[1], range),
            axis(samples[2], range),
            colour);
        colour[3] = alpha ? (samples[3] & (range - 1)) * 255f / (range - 1) : 255;
        result.getRaster().setPixel(x, y, colour);
      }
    }
    return result;
  }

  private float axis(int sample, int range) {
    return ((signed ? sample ^ (range / 2) : sample) & (range - 1)) * 256f / range - 128;
  }

  private void toSrgb(float lightness, float a, float b, float[] into) {
    double[] matrix = rgb == PSD_RGB ? FROM_D50 : FROM_D65;
    double middle = (lightness + 16) / 116.0;
    double x = linear(middle + a / 500.0);
    double y = linear(middle);
    double z = linear(middle - b / 200.0);
    for (int c = 0; c < 3; c++) {
      double light =
          Math.max(
              0, Math.min(1, matrix[3 * c] * x + matrix[3 * c + 1] * y + matrix[3 * c + 2] * z));
      into[c] =
          (float)
              (255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055)
                  + 0.5);
    }
  }

  private static double linear(double value) {
    return value > 6.0 / 29 ? value * value * value : 108.0 / 841 * (value - 4.0 / 29);
  }
}
