package vitrine.imaging.decode;

import static java.util.Objects.requireNonNull;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vitrine.imaging.Colours;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.Pixels;
import vitrine.imaging.Plan;
import vitrine.imaging.Region;
import vitrine.imaging.TimeLimit;

/** Decodes with libvips, in this process. */
final class VipsDecoder implements Decoder {
  // Values of the enums VipsSize, VipsFailOn, VipsInterpretation, VipsIntent, VipsBandFormat and
  // VipsAccess.
  private static final int SIZE_FORCE = 3;
  private static final int FAIL_ON_TRUNCATED = 1;
  private static final int CMYK = 15;
  private static final int SRGB = 22;
  private static final int PERCEPTUAL = 0;
  private static final int UCHAR = 0;

  private static final int SEQUENTIAL = 1;
  private static final double SPARE = 1.5;
  private static final int MAX_SCANS = 100;

  private @Nullable Path pressProfile;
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

  private Pointer open(Vips.Work work, Path file, Format format, Object... options)
      throws IOException {
    return work.make(requireNonNull(loaders.get(format)), file.toString(), List.of(), options);
  }

  @Override
  public Pixels decode(Path file, Header header, Region part, double scale) throws IOException {
    try {
      return decodeStrictly(file, header, part, scale);
    } catch (IOException e) {
      // libvips takes a JPEG that lacks only its end marker for one that is cut off.
      if (header.format() == Format.JPEG && !JpegMarkers.hasEndMarker(file)) {
        return new JavaDecoder().decode(file, header, part, scale);
      }
      throw e;
    }
  }

  private Pixels decodeStrictly(Path file, Header header, Region part, double scale)
      throws IOException {
    try (Vips.Work work = vips.new Work()) {
      // The loader is named, so libvips never guesses one. Cropping comes before resizing, so
      // that nothing from outside the part shows at its edges.
      List<Object> loading =
          new ArrayList<>(List.of("access", SEQUENTIAL, "fail_on", FAIL_ON_TRUNCATED));
      boolean whole = part.equals(header.whole());
      if (whole && header.format() == Format.JPEG) {
        loading.addAll(List.of("shrink", jpegShrink(header, scale)));
      }
      Pointer image = open(work, file, header.format(), loading.toArray());
      // libjpeg reads all scans in one call, which nothing can end.
      if (header.format() == Format.JPEG
          && vips.isSet(image, "jpeg-multiscan")
          && JpegMarkers.hasMoreScansThan(file, MAX_SCANS)) {
        throw new TimeLimit.Reached();
      }
      Optional<TiffTags> spare =
          header.format() == Format.TIFF
              ? Optional.of(TiffTags.of(file)).filter(TiffTags::spareChannel)
              : Optional.empty();
      if (spare.isPresent()
          && vips.number("vips_image_get_bands", image) > spare.get().colourChannels()) {
        image = work.make("extract_band", image, List.of(0), "n", spare.get().colourChannels());
      }
      if (!whole) {
        image =
            work.make(
                "extract_area", image, List.of(part.x(), part.y(), part.width(), part.height()));
      }
      if (vips.number("vips_image_get_interpretation", image) == CMYK && !hasProfile(image)) {
        // Left alone, libvips would assume other inks than the Java decoder does.
        image =
            work.make(
                "icc_transform",
                image,
                List.of("srgb"),
                "input_profile",
                pressProfile().toString(),
                "intent",
                PERCEPTUAL);
      }
      image =
          work.make(
              "thumbnail_image",
              image,
              List.of(Plan.scaled(part.width(), scale)),
              options(image, Plan.scaled(part.height(), scale)));
      image = work.make("cast", work.make("colourspace", image, List.of(SRGB)), List.of(UCHAR));
      int channels = Math.min(4, vips.number("vips_image_get_bands", image));
      image = work.make("extract_band", image, List.of(0), "n", channels);
      Pixels pixels =
          new Pixels(
              vips.number("vips_image_get_width", image),
              vips.number("vips_image_get_height", image),
              channels);
      work.copy(image, pixels);
      for (int y = 0; channels == 4 && y < pixels.height(); y++) {
        Pixels.premultiply(pixels.row(y));
      }
      return pixels;
    }
  }

  /** libjpeg can average blocks while it decodes. Lanczos needs some pixels to spare after that. */
  private static int jpegShrink(Header header, double scale) {
    return Integer.highestOneBit(
        (int)
            Math.max(
                1,
                Math.min(
                    Math.min(8, 1 / (scale * SPARE)), Math.min(header.width(), header.height()))));
  }

  private synchronized Path pressProfile() throws IOException {
    if (pressProfile == null || !Files.exists(pressProfile)) {
      pressProfile = Files.createTempFile("vitrine-press", ".icc");
      pressProfile.toFile().deleteOnExit();
      try (InputStream in = Colours.pressProfile()) {
        Files.copy(in, pressProfile, StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return pressProfile;
  }

  private boolean hasProfile(Pointer image) {
    return vips.number("vips_image_get_typeof", image, "icc-profile-data") != 0;
  }

  private Object[] options(Pointer image, int height) {
    List<Object> options =
        new ArrayList<>(List.of("height", height, "size", SIZE_FORCE, "no_rotate", 1));
    if (hasProfile(image)) {
      options.addAll(List.of("export_profile", "srgb", "intent", PERCEPTUAL));
    }
    return options.toArray();
  }
}
