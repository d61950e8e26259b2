package vitrine.print;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.channels.Channels;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;
import vitrine.catalog.Product;
import vitrine.imaging.Box;
import vitrine.imaging.Output;
import vitrine.imaging.QrCode;
import vitrine.imaging.Typeface;
import vitrine.language.Messages;
import vitrine.media.MediaFile;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.rendition.Rendition;
import vitrine.rendition.Renditions;
import vitrine.site.Formats;

/** A PDF of A4 pages that is built in a temporary file, and what is drawn on any of them. */
public final class PdfFile implements Closeable {
  static final float LEFT = 48;
  static final float RIGHT = 547;
  static final Color RULE = new Color(0xdddddd);

  final PdfPen regular;
  final PdfPen bold;
  final Messages words;
  private final PDDocument document = new PDDocument(IOUtils.createTempFileOnlyStreamCache());
  private final Renditions renditions;

  public PdfFile(Messages words, Renditions renditions) throws IOException {
    this(words, renditions, ShapedText::installed);
  }

  PdfFile(Messages words, Renditions renditions, Supplier<List<Font>> fonts) throws IOException {
    regular = new PdfPen(document, Typeface.SANS, fonts);
    bold = new PdfPen(document, Typeface.BOLD, fonts);
    this.words = words;
    this.renditions = renditions;
  }

  void setTitle(String title) {
    document.getDocumentInformation().setTitle(title);
    document.getDocumentCatalog().setLanguage(words.tag());
  }

  PDPageContentStream newPage() throws IOException {
    return newPage(PDRectangle.A4);
  }

  PDPageContentStream newPage(PDRectangle size) throws IOException {
    PDPage page = new PDPage(size);
    document.addPage(page);
    return new PDPageContentStream(document, page);
  }

  /** Writes on each page which of how many it is, once all are there. */
  void numberPages(float right) throws IOException {
    int number = 0;
    for (PDPage page : document.getPages()) {
      try (PDPageContentStream foot =
          new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true)) {
        regular.writeEndingAt(
            foot,
            say("catalogue.page-number", ++number, document.getNumberOfPages()),
            8,
            PdfPen.GREY,
            right,
            38);
      }
    }
  }

  String say(String key, Object... values) {
    return words.text(Message.of(key, values));
  }

  void noteMissingFonts(PDPageContentStream page) throws IOException {
    Set<Character.UnicodeScript> scripts = new TreeSet<>(regular.missingScripts());
    scripts.addAll(bold.missingScripts());
    regular.missingScripts().clear();
    bold.missingScripts().clear();
    if (!scripts.isEmpty()) {
      String packages =
          scripts.stream()
              .map(
                  script ->
                      switch (script) {
                        case HAN, HIRAGANA, KATAKANA, HANGUL, BOPOMOFO -> "fonts-noto-cjk";
                        case COMMON -> "fonts-symbola";
                        default -> "fonts-noto-core";
                      })
              .distinct()
              .collect(Collectors.joining(", "));
      regular.write(
          page,
          words.text(Message.of("export.price-list.fonts-missing", packages)),
          7,
          PdfPen.GREY,
          LEFT,
          54);
    }
  }

  /** Draws a picture in the middle of a square with this lower left corner. */
  void picture(PDPageContentStream page, MediaFile picture, float x, float y, float side)
      throws IOException {
    Optional<PDImageXObject> found = image(picture, side > 100 ? 800 : 200);
    if (found.isPresent()) {
      PDImageXObject image = found.get();
      float zoom = side / Math.max(image.getWidth(), image.getHeight());
      page.drawImage(
          image,
          x + (side - image.getWidth() * zoom) / 2,
          y + (side - image.getHeight() * zoom) / 2,
          image.getWidth() * zoom,
          image.getHeight() * zoom);
    }
  }

  /** The picture within a square of so many pixels, unless it cannot be read. */
  Optional<PDImageXObject> image(MediaFile picture, int pixels) throws IOException {
    try (Rendition small =
        renditions.open(picture, new Box(pixels, pixels, Box.Fit.CONTAIN), Output.JPEG)) {
      return Optional.of(
          JPEGFactory.createFromStream(document, Channels.newInputStream(small.channel())));
    } catch (Problem e) {
      // A visitor's PDF is kept, so it must not lack a picture only because this was a busy moment.
      if (e.kind() == Problem.Kind.UNAVAILABLE) {
        throw e;
      }
      Logger.getLogger(PdfFile.class.getName())
          .warning("A PDF goes without the picture " + picture.id() + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Fills a square with this lower left corner. */
  static void qrCode(PDPageContentStream page, String address, float x, float y, float side)
      throws IOException {
    QrCode code = QrCode.of(address);
    page.saveGraphicsState();
    page.transform(new Matrix(side / code.side(), 0, 0, -side / code.side(), x, y + side));
    page.setNonStrokingColor(Color.BLACK);
    for (Rectangle run : code.dark()) {
      page.addRect((float) run.x, (float) run.y, (float) run.width, (float) run.height);
    }
    page.fill();
    page.restoreGraphicsState();
  }

  static void line(PDPageContentStream page, Color colour, float from, float to, float y)
      throws IOException {
    page.setStrokingColor(colour);
    page.setLineWidth(0.5f);
    page.moveTo(from, y);
    page.lineTo(to, y);
    page.stroke();
  }

  /** What a buyer pays, in words. */
  String price(Product product, Formats formats) {
    BigDecimal paid = product.leastPaid();
    return paid == null
        ? words.text(Message.of("label.price-on-request"))
        : product.family()
            ? words.text(Message.of("product.price-from", formats.money(paid)))
            : formats.money(paid);
  }

  /** The prices by quantity on one line, which is empty if there are none. */
  String tiers(Product product, Formats formats) {
    return product.cheaperTiers().stream()
        .map(tier -> formats.number(tier.quantity()) + "+: " + formats.money(tier.price()))
        .collect(Collectors.joining(" · "));
  }

  public void writeTo(OutputStream out) throws IOException {
    document.save(out);
  }

  @Override
  public void close() throws IOException {
    document.close();
  }
}
