package vitrine.imaging;

import static java.util.Objects.requireNonNull;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Decodes with libvips, in this process. */
final class VipsDecoder implements Decoder {
  // Values of the enums VipsSize, VipsFailOn, VipsInterpretation, VipsIntent and VipsBandFormat.
  private static final int SIZE_FORCE = 3;
  private static final int FAIL_ON_TRUNCATED = 1;
  private static final int CMYK = 15;
  private static final int SRGB = 22;
  private static final int PERCEPTUAL = 0;
  private static final int UCHAR = 0;

  private final Vips vips;
  private final Map<Format, String> loaders =
      new EnumMap<>(
          Map.of(
              Format.JPEG,
              "jpegload",
              Format.PNG,
              "pngload",
              Format.GIF,
              "gifload",
              Format.WEBP,
              "webpload",
              Format.TIFF,
              "tiffload",
              Format.HEIC,
              "heifload",
              Format.AVIF,
              "heifload"));

  VipsDecoder(Vips vips) {
    this.vips = vips;
    loaders.values().removeIf(loader -> !vips.hasOperation(loader));
  }

  @Override
  public boolean reads(Format format) {
    return loaders.containsKey(format);
  }

  @Override
  public boolean shrinksOnLoad(Format format) {
    return format == Format.JPEG;
  }

  @Override
  public long workingBytes(Header header) {
    return header.format() == Format.JPEG ? 16 << 20 : header.pixels() * 4;
  }

  @Override
  public Header header(Path file, Format format) throws IOException {
    try (Vips.Work work = vips.new Work()) {
      Pointer image = open(work, file, format);
      return new Header(
          format,
          vips.number("vips_image_get_width", image),
          vips.number("vips_image_get_height", image),
          vips.number("vips_image_get_orientation", image));
    }
  }

  private Pointer open(Vips.Work work, Path file, Format format) throws IOException {
    return work.make(requireNonNull(loaders.get(format)), file.toString(), List.of());
  }

  @Override
  public Pixels decode(Path file, Header header, Region part, double scale) throws IOException {
    try (Vips.Work work = vips.new Work()) {
      Pointer image =
          part.equals(header.whole())
              ? thumbnail(work, file, header, scale)
              : thumbnailOfPart(work, file, header, part, scale);
      image = work.make("cast", work.make("colourspace", image, List.of(SRGB)), List.of(UCHAR));
      int channels = Math.min(4, vips.number("vips_image_get_bands", image));
      image = work.make("extract_band", image, List.of(0), "n", channels);
      Pixels pixels =
          new Pixels(
              vips.number("vips_image_get_width", image),
              vips.number("vips_image_get_height", image),
              channels);
      work.copy(image, pixels.data());
      if (channels == 4) {
        Pixels.premultiply(pixels.data());
      }
      return pixels;
    }
  }

  private Pointer thumbnail(Vips.Work work, Path file, Header header, double scale)
      throws IOException {
    Object[] options =
        options(open(work, file, header.format()), Plan.scaled(header.height(), scale));
    return work.make(
        "thumbnail",
        file + "[fail_on=truncated]",
        List.of(Plan.scaled(header.width(), scale)),
        options);
  }

  /** Cropping comes first, so that nothing from outside the part shows at its edges. */
  private Pointer thumbnailOfPart(
      Vips.Work work, Path file, Header header, Region part, double scale) throws IOException {
    Pointer whole =
        work.make(
            requireNonNull(loaders.get(header.format())),
            file.toString(),
            List.of(),
            "access",
            1,
            "fail_on",
            FAIL_ON_TRUNCATED);
    Pointer cropped =
        work.make("extract_area", whole, List.of(part.x(), part.y(), part.width(), part.height()));
    return work.make(
        "thumbnail_image",
        cropped,
        List.of(Plan.scaled(part.width(), scale)),
        options(whole, Plan.scaled(part.height(), scale)));
  }

  private Object[] options(Pointer image, int height) {
    List<Object> options =
        new ArrayList<>(List.of("height", height, "size", SIZE_FORCE, "no_rotate", 1));
    if (vips.number("vips_image_get_typeof", image, "icc-profile-data") != 0
        || vips.number("vips_image_get_interpretation", image) == CMYK) {
      options.addAll(List.of("export_profile", "srgb", "intent", PERCEPTUAL));
    }
    return options.toArray();
  }
}
