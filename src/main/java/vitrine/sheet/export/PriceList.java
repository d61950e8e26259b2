package vitrine.sheet.export;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Font;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.channels.Channels;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import vitrine.catalog.Product;
import vitrine.catalog.ProductWithFiles;
import vitrine.imaging.Box;
import vitrine.imaging.Output;
import vitrine.imaging.Typeface;
import vitrine.language.Messages;
import vitrine.media.MediaFile;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.rendition.Rendition;
import vitrine.rendition.Renditions;
import vitrine.site.Formats;
import vitrine.translation.Translator;

/** A price list on A4, with thumbnails and page numbers. It is built in a temporary file. */
public final class PriceList implements Closeable {
  private static final int MAX_PRODUCTS = 2000;
  private static final int ROWS_PER_PAGE = 12;
  private static final float LEFT = 48;
  private static final float RIGHT = 547;
  private static final float TOP = 742;
  private static final float ROW = 56;
  private static final float THUMB = 44;

  private final PDDocument document = new PDDocument(IOUtils.createTempFileOnlyStreamCache());
  private final PdfPen regular;
  private final PdfPen bold;
  private final Formats formats;
  private final Messages words;
  private final Renditions renditions;

  public PriceList(Formats formats, Messages words, Renditions renditions) throws IOException {
    this(formats, words, renditions, ShapedText::installed);
  }

  PriceList(Formats formats, Messages words, Renditions renditions, Supplier<List<Font>> fonts)
      throws IOException {
    regular = new PdfPen(document, Typeface.SANS, fonts);
    bold = new PdfPen(document, Typeface.BOLD, fonts);
    this.words = words;
    this.formats = formats;
    this.renditions = renditions;
  }

  public void fill(ExportTable table, String title, Instant now) throws IOException {
    if (table.size() > MAX_PRODUCTS) {
      throw Problem.invalid("export.price-list.too-long", MAX_PRODUCTS, table.size());
    }
    document
        .getDocumentInformation()
        .setTitle(title + " – " + words.text(Message.of("label.price-list")));
    int pages = Math.max(1, (table.size() + ROWS_PER_PAGE - 1) / ROWS_PER_PAGE);
    Iterator<ProductWithFiles> listings =
        StreamSupport.stream(table.batches().spliterator(), false).flatMap(List::stream).iterator();
    for (int number = 1; number <= pages; number++) {
      document.addPage(new PDPage(PDRectangle.A4));
      try (PDPageContentStream page =
          new PDPageContentStream(document, document.getPage(number - 1))) {
        bold.write(page, bold.wrap(title, 18, 300, 1).get(0), 18, PdfPen.INK, LEFT, 778);
        // Apart, since the two may run in different directions.
        String day = formats.day(now);
        regular.writeEndingAt(
            page,
            words.text(Message.of("label.price-list")) + " ·",
            9,
            PdfPen.GREY,
            RIGHT - regular.width(day, 9) - 3,
            778);
        regular.writeEndingAt(page, day, 9, PdfPen.GREY, RIGHT, 778);
        regular.writeEndingAt(
            page,
            words.text(Message.of("catalogue.page-number", number, pages)),
            8,
            PdfPen.GREY,
            RIGHT,
            38);
        for (int row = 0; row < ROWS_PER_PAGE && listings.hasNext(); row++) {
          row(page, listings.next(), table.translator(), TOP - row * ROW);
        }
        noteMissingFonts(page);
      }
    }
  }

  private void noteMissingFonts(PDPageContentStream page) throws IOException {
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

  private void row(
      PDPageContentStream page, ProductWithFiles listing, Translator translator, float top)
      throws IOException {
    Product product = listing.product();
    line(page, new Color(0xdddddd), LEFT, RIGHT, top);
    MediaFile picture = listing.mainPicture();
    if (picture != null) {
      thumbnail(page, picture, top - ROW / 2);
    }
    List<String> name = bold.wrap(translator.name(product).text(), 10, 330, 2);
    float y = top - (name.size() == 1 ? 25 : 19);
    for (String line : name) {
      bold.write(page, line, 10, PdfPen.INK, LEFT + 58, y);
      y -= 13;
    }
    for (String line :
        regular.wrap(
            Stream.of(product.sku(), product.brand(), translator.path(product.category()).text())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · ")),
            8,
            330,
            1)) {
      regular.write(page, line, 8, PdfPen.GREY, LEFT + 58, y);
    }
    BigDecimal paid = product.leastPaid();
    bold.writeEndingAt(
        page,
        paid == null
            ? words.text(Message.of("label.price-on-request"))
            : product.family()
                ? words.text(Message.of("product.price-from", formats.money(paid)))
                : formats.money(paid),
        10,
        PdfPen.INK,
        RIGHT,
        top - 25);
    if (!product.family() && product.pricing().salePrice() != null) {
      String was = formats.money(requireNonNull(product.pricing().price()));
      regular.writeEndingAt(page, was, 8, PdfPen.GREY, RIGHT, top - 38);
      line(page, PdfPen.GREY, RIGHT - regular.width(was, 8), RIGHT, top - 35);
    }
  }

  private void thumbnail(PDPageContentStream page, MediaFile picture, float middle)
      throws IOException {
    try (Rendition small =
        renditions.open(picture, new Box(200, 200, Box.Fit.CONTAIN), Output.JPEG)) {
      PDImageXObject image =
          JPEGFactory.createFromStream(document, Channels.newInputStream(small.channel()));
      float zoom = THUMB / Math.max(image.getWidth(), image.getHeight());
      page.drawImage(
          image,
          LEFT + (THUMB - image.getWidth() * zoom) / 2,
          middle - image.getHeight() * zoom / 2,
          image.getWidth() * zoom,
          image.getHeight() * zoom);
    } catch (Problem e) {
      Logger.getLogger(PriceList.class.getName())
          .warning("A price list goes without the picture " + picture.id() + ": " + e.getMessage());
    }
  }

  private static void line(PDPageContentStream page, Color colour, float from, float to, float y)
      throws IOException {
    page.setStrokingColor(colour);
    page.setLineWidth(0.5f);
    page.moveTo(from, y);
    page.lineTo(to, y);
    page.stroke();
  }

  public void writeTo(OutputStream out) throws IOException {
    document.save(out);
  }

  @Override
  public void close() throws IOException {
    document.close();
  }
}
