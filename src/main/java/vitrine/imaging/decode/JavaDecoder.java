package vitrine.imaging.decode;

import static java.util.Objects.requireNonNull;

import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.ImageIoPlugins;
import vitrine.imaging.Pixels;
import vitrine.imaging.Region;
import vitrine.imaging.TimeLimit;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * Decodes with ImageIO, a band of rows at a time, so that memory does not grow with the picture.
 */
final class JavaDecoder implements Decoder {
  private static final long BAND_BYTES = 64L << 20;
  private static final long COMFORTABLE_PIXELS = 16_000_000;
  // Both WebP readers hold the whole picture, and the one in pure Java takes far more than that.
  private static final long MAX_WEBP_PIXELS = 25_000_000;
  private static final long MAX_PURE_JAVA_WEBP_PIXELS = 4_000_000;

  private interface Reading<T> {
    T with(ImageReader reader) throws IOException;
  }

  @Override
  public boolean reads(Format format) {
    return format != Format.HEIC && format != Format.AVIF && !format.isDrawing();
  }

  @Override
  public Header header(Path file, Format format) throws IOException {
    int orientation = Exif.of(file, format).orientation();
    return read(
        file,
        format,
        maker(format),
        reader -> {
          Rectangle size =
              format == Format.GIF
                  ? gifScreen(reader)
                  : new Rectangle(reader.getWidth(0), reader.getHeight(0));
          if (format == Format.WEBP) {
            size = PngWebpChunks.webpCanvas(file).orElse(size);
          }
          return new Header(format, size.width, size.height, orientation);
        });
  }

  @Override
  public long workingBytes(Header header) {
    // A progressive JPEG holds all its coefficients, though outside the heap.
    return header.format() == Format.WEBP
        ? header.pixels() * 48
        : Math.min(header.pixels() * 8, BAND_BYTES + (16 << 20));
  }

  /** Averages no further than to twice the wanted size, which leaves the last word to Lanczos. */
  static int factor(Region part, double scale) {
    int factor = (int) Math.max(1, 1 / (2 * scale) + 1e-6);
    while (part.pixels() / factor / factor > COMFORTABLE_PIXELS && (factor + 1) * scale <= 1.001) {
      factor++;
    }
    return Math.min(factor, Reducer.MAX_FACTOR);
  }

  @Override
  public Pixels decode(Path file, Header header, Region part, double scale) throws IOException {
    int factor = factor(part, scale);
    Format format = header.format();
    if (format == Format.WEBP) {
      return ImageRows.reduce(
          webp(file, header), PngWebpChunks.profile(file, format), part, factor);
    }
    Optional<Pixels> quick =
        format == Format.JPEG ? JpegReading.decode(file, part, factor) : Optional.empty();
    return quick.isPresent()
        ? quick.get()
        : read(file, format, maker(format), reader -> inBands(reader, file, format, part, factor));
  }

  private static Pixels inBands(
      ImageReader reader, Path file, Format format, Region part, int factor) throws IOException {
    Optional<ICC_Profile> profile = PngWebpChunks.profile(file, format);
    Optional<LabPicture> lab = LabPicture.in(file, format);
    boolean opaque = format == Format.TIFF && TiffTags.of(file).spareChannel();
    AtomicBoolean cutOff = ImageIoPlugins.watchForEarlyEnd(reader);
    int pixelBytes =
        format == Format.GIF
            ? 5
            : (reader.getImageTypes(0).next().getColorModel().getPixelSize() + 7) / 8;
    Reducer reducer = null;
    for (Region band : bands(part, pixelBytes + (lab.isPresent() ? 4 : 0))) {
      BufferedImage read =
          format == Format.GIF ? gifBand(reader, band) : region(reader, band.toRectangle());
      ImageRows rows =
          new ImageRows(lab.map(picture -> picture.toSrgb(read)).orElse(read), profile, opaque);
      if (reducer == null) {
        reducer = new Reducer(part.width(), part.height(), rows.channels(), factor);
      }
      for (int y = 0; y < band.height(); y++) {
        reducer.accept(band.y() - part.y() + y, rows.row(y));
      }
    }
    ImageIoPlugins.requireWhole(cutOff);
    return requireNonNull(reducer).result();
  }

  static List<Region> bands(Region part, int pixelBytes) {
    int rows = (int) Math.max(1, BAND_BYTES / pixelBytes / part.width());
    return IntStream.iterate(0, y -> y < part.height(), y -> y + rows)
        .mapToObj(
            y ->
                new Region(part.x(), part.y() + y, part.width(), Math.min(rows, part.height() - y)))
        .toList();
  }

  private static BufferedImage region(ImageReader reader, Rectangle region) throws IOException {
    ImageReadParam param = reader.getDefaultReadParam();
    if (region.width != reader.getWidth(0) || region.height != reader.getHeight(0)) {
      param.setSourceRegion(region);
    }
    return reader.read(0, param);
  }

  private static BufferedImage webp(Path file, Header header) throws IOException {
    if (header.pixels() > MAX_WEBP_PIXELS) {
      throw Problem.invalid("picture.too-large-for-java");
    }
    try {
      return read(file, Format.WEBP, ImageIoPlugins.LIBWEBP, reader -> reader.read(0));
    } catch (IOException | RuntimeException | LinkageError animatedOrNoNativeCode) {
      if (header.pixels() > MAX_PURE_JAVA_WEBP_PIXELS) {
        throw new IIOException(
            "it is damaged, or an animation that needs libvips", animatedOrNoNativeCode);
      }
      BufferedImage canvas =
          new BufferedImage(header.width(), header.height(), BufferedImage.TYPE_INT_ARGB);
      Point at = PngWebpChunks.webpFrame(file);
      return paste(
          read(file, Format.WEBP, ImageIoPlugins.TWELVE_MONKEYS, reader -> reader.read(0)),
          canvas,
          at.x,
          at.y);
    }
  }

  private static Rectangle gifScreen(ImageReader reader) throws IOException {
    IIOMetadataNode screen = node(reader.getStreamMetadata(), "LogicalScreenDescriptor");
    return new Rectangle(
            number(screen, "logicalScreenWidth"), number(screen, "logicalScreenHeight"))
        .union(gifFrame(reader));
  }

  private static Rectangle gifFrame(ImageReader reader) throws IOException {
    IIOMetadataNode frame = node(reader.getImageMetadata(0), "ImageDescriptor");
    return new Rectangle(
        number(frame, "imageLeftPosition"),
        number(frame, "imageTopPosition"),
        reader.getWidth(0),
        reader.getHeight(0));
  }

  /** The first frame of a GIF may cover only a part of the picture. */
  private static BufferedImage gifBand(ImageReader reader, Region band) throws IOException {
    BufferedImage canvas =
        new BufferedImage(band.width(), band.height(), BufferedImage.TYPE_INT_ARGB);
    Rectangle frame = gifFrame(reader);
    Rectangle shown = frame.intersection(band.toRectangle());
    if (shown.isEmpty()) {
      return canvas;
    }
    return paste(
        region(
            reader, new Rectangle(shown.x - frame.x, shown.y - frame.y, shown.width, shown.height)),
        canvas,
        shown.x - band.x(),
        shown.y - band.y());
  }

  private static BufferedImage paste(BufferedImage frame, BufferedImage canvas, int x, int y) {
    Graphics2D graphics = canvas.createGraphics();
    graphics.drawImage(frame, x, y, null);
    graphics.dispose();
    return canvas;
  }

  private static IIOMetadataNode node(IIOMetadata metadata, String name) {
    return (IIOMetadataNode)
        ((IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName()))
            .getElementsByTagName(name)
            .item(0);
  }

  private static int number(IIOMetadataNode node, String name) {
    return Integer.parseInt(node.getAttribute(name));
  }

  private static String maker(Format format) {
    return format == Format.PNG || format == Format.GIF
        ? ImageIoPlugins.JDK
        : ImageIoPlugins.TWELVE_MONKEYS;
  }

  private static <T> T read(Path file, Format format, String maker, Reading<T> reading)
      throws IOException {
    ImageReader reader = ImageIoPlugins.reader(Text.label(format), maker);
    Optional<LabPicture> lab = LabPicture.in(file, format);
    try (ImageInputStream in =
        lab.isPresent() ? lab.get().openAsRgb(file) : new TimeLimit.Input(file)) {
      reader.setInput(in, false, format != Format.GIF);
      return reading.with(reader);
    } finally {
      reader.dispose();
    }
  }
}
