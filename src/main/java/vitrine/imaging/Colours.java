package vitrine.imaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.twelvemonkeys.imageio.color.ColorProfiles;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** Turns rows of 8-bit grey, RGB or CMYK into sRGB, through their colour profile. */
public final class Colours {
  private static final ICC_Profile SRGB = ICC_Profile.getInstance(ColorSpace.CS_sRGB);
  // CMYK with no profile is taken as ordinary coated press colour, whose profile PDFBox carries.
  private static final String PRESS_PROFILE =
      "/org/apache/pdfbox/resources/icc/CGATS001Compat-v2-micro.icc";

  private final int components;
  private final @Nullable ColorConvertOp conversion;

  /** A profile that does not fit the pixels is ignored, as viewers do. */
  public Colours(int components, Optional<ICC_Profile> embedded) throws IOException {
    this.components = components;
    ICC_Profile profile =
        embedded
            .filter(found -> found.getNumComponents() == components && !isSrgb(found))
            .orElse(null);
    if (profile == null && components == 4) {
      try (InputStream in = pressProfile()) {
        profile = ICC_Profile.getInstance(in);
      }
    }
    conversion =
        profile == null
            ? null
            : usable(new ColorConvertOp(new ICC_Profile[] {profile, SRGB}, null), components);
  }

  public static InputStream pressProfile() {
    return requireNonNull(PDDocument.class.getResourceAsStream(PRESS_PROFILE));
  }

  private static boolean isSrgb(ICC_Profile profile) {
    return ColorProfiles.isCS_sRGB(profile)
        || (profile.getNumComponents() == 3
            && new String(profile.getData(), ISO_8859_1).contains("sRGB IEC61966"));
  }

  private static @Nullable ColorConvertOp usable(ColorConvertOp conversion, int components) {
    try {
      conversion.filter(raster(new byte[components], components), raster(new byte[3], 3));
      return conversion;
    } catch (CMMException | IllegalArgumentException damaged) {
      return null;
    }
  }

  public static Optional<ICC_Profile> profile(byte[] data) {
    try {
      return data.length < 128 ? Optional.empty() : Optional.of(ColorProfiles.createProfile(data));
    } catch (CMMException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
      return Optional.empty();
    }
  }

  /** May give back the array it was given. */
  public byte[] toSrgb(byte[] samples) {
    if (conversion == null && components == 3) {
      return samples;
    }
    byte[] rgb = new byte[samples.length / components * 3];
    if (conversion != null) {
      conversion.filter(raster(samples, components), raster(rgb, 3));
      return rgb;
    }
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = samples[i / 3 * components];
    }
    return rgb;
  }

  /** The profile that the samples are in, or nothing if they need no conversion. */
  public byte[] profile() {
    return conversion == null ? new byte[0] : conversion.getICC_Profiles()[0].getData();
  }

  /** Converts pixels with no alpha in place. Grey has been spread over three channels. */
  static void convert(Pixels pixels, byte[] from) throws IOException {
    Optional<ICC_Profile> profile = profile(from);
    if (profile.isEmpty()) {
      return;
    }
    Colours colours = new Colours(profile.get().getNumComponents(), profile);
    byte[] grey = new byte[colours.components == 1 ? pixels.width() : 0];
    for (int y = 0; y < pixels.height(); y++) {
      byte[] row = pixels.row(y);
      for (int x = 0; x < grey.length; x++) {
        grey[x] = row[x * 3];
      }
      System.arraycopy(colours.toSrgb(grey.length > 0 ? grey : row), 0, row, 0, row.length);
    }
  }

  private static WritableRaster raster(byte[] row, int bands) {
    return Raster.createInterleavedRaster(
        new DataBufferByte(row, row.length),
        row.length / bands,
        1,
        row.length,
        bands,
        IntStream.range(0, bands).toArray(),
        null);
  }
}
