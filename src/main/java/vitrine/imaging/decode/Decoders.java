package vitrine.imaging.decode;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import vitrine.config.SettingException;
import vitrine.document.content.TextOutcome;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.ImageIoPlugins;
import vitrine.imaging.Pixels;
import vitrine.imaging.Region;
import vitrine.imaging.TimeLimit;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * Chooses the decoder for a format, and turns its failures into problems that a user can act on.
 */
public final class Decoders implements AutoCloseable {
  private static final int MAX_SIDE = 100_000;

  private final List<Decoder> decoders = new ArrayList<>();
  private final long maxPixels;
  private final Optional<Vips> vips;
  private final DrawingDecoder pdf;

  /** The engine is {@code java}, {@code vips} or {@code auto}. */
  public Decoders(String engine, long maxPixels, Duration pdfTime) {
    this.maxPixels = maxPixels;
    ImageIO.scanForPlugins();
    vips = engine.equals("java") ? Optional.empty() : Vips.load();
    if (engine.equals("vips") && vips.isEmpty()) {
      throw new SettingException(
          "VITRINE_IMAGE_ENGINE is vips, but libvips 8.13 or later is not installed.");
    }
    vips.map(VipsDecoder::new).ifPresent(decoders::add);
    decoders.add(new JavaDecoder());
    pdf = new DrawingDecoder(pdfTime);
    decoders.add(pdf);
  }

  public String engine() {
    return vips.isPresent() ? "vips" : "java";
  }

  private Decoder decoderFor(Format format) {
    return decoders.stream()
        .filter(decoder -> decoder.reads(format))
        .findFirst()
        .orElseThrow(() -> Problem.invalid("picture.format-needs-libvips", format));
  }

  /** Reads the size and holds it to the limits, before anything is decoded. */
  public Header header(Path file, Format format) {
    Header header = guarded(format, () -> decoderFor(format).header(file, format));
    if (header.width() < 1 || header.height() < 1) {
      throw broken(format, "0 × 0");
    }
    if (header.pixels() > maxPixels || Math.max(header.width(), header.height()) > MAX_SIDE) {
      throw Problem.invalid(
          "picture.too-many-pixels", header.width(), header.height(), maxPixels, MAX_SIDE);
    }
    return header;
  }

  public Pixels decode(Path file, Header header, Region part, double scale) {
    return guarded(
        header.format(), () -> decoderFor(header.format()).decode(file, header, part, scale));
  }

  /** Writes a PDF's text to a file. If the time runs out, the pages until then are there. */
  public TextOutcome readText(Path file, Path target, Duration time) {
    try {
      return pdf.readText(file, target, time);
    } catch (TimeLimit.Reached e) {
      return TextOutcome.TOO_COSTLY;
    } catch (IOException | IllegalStateException e) {
      return TextOutcome.DAMAGED;
    }
  }

  public boolean shrinksOnLoad(Format format) {
    return decoderFor(format).shrinksOnLoad(format);
  }

  /** About the most memory that making a rendition of this part and scale takes. */
  public long bytesNeeded(Header header, Region part, double scale) {
    long factor = JavaDecoder.factor(part, scale);
    return decoderFor(header.format()).workingBytes(header)
        + part.pixels() / factor / factor * 4
        + (long) ((double) part.pixels() * scale * scale * 12);
  }

  private static <T> T guarded(Format format, Callable<T> reading) {
    try {
      return reading.call();
    } catch (Problem | TimeLimit.Reached e) {
      throw e;
    } catch (IOException e) {
      throw broken(
          format,
          e instanceof EOFException || e.getMessage() == null
              ? Message.of("picture.damaged.cut-off")
              : Text.shorten(Text.line(e.getMessage()), 120));
    } catch (Exception | OutOfMemoryError | StackOverflowError e) {
      // Decoders meet nonsense in a damaged file with any of these.
      throw broken(format, Message.of("picture.damaged.malformed"));
    }
  }

  private static Problem broken(Format format, Object reason) {
    // A decoder may report that it was ended as any failure.
    TimeLimit.check();
    Optional<String> outdated = format == Format.HEIC ? Vips.outdatedHeif() : Optional.empty();
    if (outdated.isPresent()) {
      return Problem.invalid("picture.heic.needs-newer-libheif", outdated.get());
    }
    return Problem.invalid(
        reason.toString().matches("(?i).*(unsupported|not (supported|implemented|configured)).*")
            ? "picture.unsupported"
            : "picture.damaged",
        format,
        reason);
  }

  @Override
  public void close() {
    pdf.close();
    vips.ifPresent(Vips::close);
    ImageIoPlugins.deregister();
  }

  /** Whether the decoder gives about twice the scale it is asked for, rather than just that. */
  public boolean overshoots(Format format) {
    return !(decoderFor(format) instanceof VipsDecoder);
  }
}
