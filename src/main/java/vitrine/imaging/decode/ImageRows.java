package vitrine.imaging.decode;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import vitrine.imaging.Colours;
import vitrine.imaging.Pixels;
import vitrine.imaging.Region;

/** Reads the rows of any BufferedImage as 8-bit sRGB, in the layout of {@link Pixels}. */
final class ImageRows {
  private final BufferedImage image;
  private final ColorModel model;
  private final boolean plainSamples;
  private final int components;
  private final boolean hasAlpha;
  private final Colours colours;

  /** With {@code opaque}, a channel that the picture takes for transparency is passed over. */
  ImageRows(BufferedImage image, Optional<ICC_Profile> embedded, boolean opaque)
      throws IOException {
    hasAlpha = image.getColorModel().hasAlpha() && !opaque;
    this.image = image;
    model = image.getColorModel();
    // Java takes grey for linear and would brighten it, so samples are read as they are.
    plainSamples =
        model instanceof ComponentColorModel
            && model.getTransferType() <= DataBuffer.TYPE_USHORT
            && List.of(1, 3, 4).contains(model.getNumColorComponents());
    components = plainSamples ? model.getNumColorComponents() : 3;
    ColorSpace space = model.getColorSpace();
    boolean own = plainSamples && space != ColorSpace.getInstance(ColorSpace.CS_GRAY);
    colours =
        new Colours(
            components,
            embedded.or(
                () ->
                    own && space instanceof ICC_ColorSpace icc
                        ? Optional.of(icc.getProfile())
                        : Optional.empty()));
  }

  int channels() {
    return hasAlpha ? 4 : 3;
  }

  byte[] row(int y) {
    int width = image.getWidth();
    byte[] samples = new byte[width * components];
    byte[] alpha = new byte[width];
    if (plainSamples) {
      readSamples(y, samples, alpha);
    } else {
      readArgb(y, samples, alpha);
    }
    byte[] rgb = colours.toSrgb(samples);
    if (!hasAlpha) {
      return rgb;
    }
    byte[] rgba = new byte[width * 4];
    for (int x = 0; x < width; x++) {
      System.arraycopy(rgb, x * 3, rgba, x * 4, 3);
      rgba[x * 4 + 3] = alpha[x];
    }
    if (!(plainSamples && model.isAlphaPremultiplied())) {
      Pixels.premultiply(rgba);
    }
    return rgba;
  }

  private void readSamples(int y, byte[] samples, byte[] alpha) {
    int bands = image.getRaster().getNumBands();
    int[] raw = image.getRaster().getPixels(0, y, alpha.length, 1, (int[]) null);
    float scale = 255f / ((1 << model.getComponentSize(0)) - 1);
    for (int x = 0; x < alpha.length; x++) {
      for (int c = 0; c < components; c++) {
        samples[x * components + c] = (byte) (raw[x * bands + c] * scale + 0.5f);
      }
      alpha[x] = (byte) (raw[x * bands + Math.min(components, bands - 1)] * scale + 0.5f);
    }
  }

  private void readArgb(int y, byte[] samples, byte[] alpha) {
    int[] argb = image.getRGB(0, y, alpha.length, 1, null, 0, alpha.length);
    for (int x = 0; x < alpha.length; x++) {
      alpha[x] = (byte) (argb[x] >> 24);
      samples[x * 3] = (byte) (argb[x] >> 16);
      samples[x * 3 + 1] = (byte) (argb[x] >> 8);
      samples[x * 3 + 2] = (byte) argb[x];
    }
  }

  /** A part of a picture that is in memory, reduced by a whole factor. */
  static Pixels reduce(BufferedImage whole, Optional<ICC_Profile> embedded, Region part, int factor)
      throws IOException {
    ImageRows rows =
        new ImageRows(
            whole.getSubimage(part.x(), part.y(), part.width(), part.height()), embedded, false);
    Reducer reducer = new Reducer(part.width(), part.height(), rows.channels(), factor);
    for (int y = 0; y < part.height(); y++) {
      reducer.accept(y, rows.row(y));
    }
    return reducer.result();
  }
}
