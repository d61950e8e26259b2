package vitrine.print;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.Description;
import vitrine.catalog.Product;
import vitrine.catalog.ProductField;
import vitrine.media.MediaFile;
import vitrine.site.Formats;
import vitrine.spec.Definitions;
import vitrine.translation.SpecGroup;
import vitrine.translation.Translator;

/**
 * One product on as many pages as it needs: photo, QR code, description, specifications and
 * variants.
 */
public final class DataSheet implements Closeable {
  private static final float LEFT = PdfFile.LEFT;
  private static final float WIDTH = PdfFile.RIGHT - LEFT;
  private static final float TOP = 790;
  private static final float BOTTOM = 72;
  private static final float PHOTO = 230;
  private static final float CODE = 110;
  private static final float SIZE = 10;
  private static final float LINE = 14;

  private final PdfFile pdf;
  private final Formats formats;
  private final Translator translator;
  private final String footer;
  private final String priceNote;
  private PDPageContentStream page;
  private float top = TOP;

  public DataSheet(
      PdfFile pdf, Formats formats, Translator translator, String footer, String priceNote)
      throws IOException {
    this.priceNote = priceNote;
    this.pdf = pdf;
    this.formats = formats;
    this.translator = translator;
    this.footer = footer;
    page = pdf.newPage();
  }

  public void fill(
      Product product,
      @Nullable MediaFile picture,
      List<Product> variants,
      Definitions definitions,
      String address)
      throws IOException {
    String name = translator.name(product).text();
    pdf.setTitle(name + " – " + pdf.say("document-type.datasheet"));
    paragraph(pdf.regular, product.brand(), 11, 0);
    paragraph(pdf.bold, name, 20, 0);
    paragraph(
        pdf.regular,
        Stream.of(
                lines(product, product.identifiers().stream(), " · "),
                product.discontinued() ? "" : priceOf(product),
                product.discontinued() || product.leastPaid() == null ? "" : priceNote)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" · ")),
        SIZE,
        0);
    paragraph(
        pdf.regular, product.discontinued() ? pdf.say("product.discontinued-note") : "", SIZE, 0);
    top -= LINE;
    PdfFile.qrCode(page, address, PdfFile.RIGHT - CODE, top - CODE, CODE);
    if (picture != null) {
      pdf.picture(page, picture, LEFT, top - PHOTO, PHOTO);
    }
    top -= (picture == null ? CODE : PHOTO) + LINE;
    describe(translator.description(product).text());
    for (SpecGroup group : SpecGroup.of(product.details().traits(), definitions, translator)) {
      table(
          group.heading().text().isEmpty()
              ? pdf.say("label.specifications")
              : group.heading().text(),
          group.rows().stream()
              .map(row -> List.of(row.label().text(), row.value().text()))
              .toList(),
          0.35f,
          0.65f);
    }
    table(
        pdf.say("field.tiers"),
        product.cheaperTiers().stream()
            .filter(any -> !product.discontinued())
            .map(
                tier ->
                    List.of(
                        pdf.say("product.tiers.from", formats.number(tier.quantity())),
                        formats.money(tier.price())))
            .toList(),
        0.35f,
        0.65f);
    table(
        pdf.say("family.heading"),
        variants.stream()
            .map(
                variant ->
                    List.of(
                        translator.optionValues(variant).text(),
                        numbersOf(variant),
                        (priceOf(variant) + " " + pdf.tiers(variant, formats)).strip()))
            .toList(),
        0.3f,
        0.4f,
        0.3f);
  }

  /** In the table of variants, the SKU needs no label. */
  private String numbersOf(Product variant) {
    return (variant.sku()
            + " "
            + lines(
                variant,
                variant.identifiers().stream().filter(field -> field != ProductField.SKU),
                " "))
        .strip();
  }

  private String lines(Product product, Stream<ProductField> identifiers, String between) {
    return identifiers
        .map(field -> pdf.say(field.lineMessage(), product.details().text(field)))
        .collect(Collectors.joining(between));
  }

  /** A sheet outlasts a sale, so it also gives the regular price, and the sale's last day. */
  private String priceOf(Product product) {
    BigDecimal regular = product.pricing().price();
    if (product.family() || regular == null || product.pricing().salePrice() == null) {
      return pdf.price(product, formats);
    }
    String until = product.details().text(ProductField.SALE_UNTIL);
    return until.isEmpty()
        ? pdf.say("print.sale", formats.money(regular), pdf.price(product, formats))
        : pdf.say(
            "print.sale-until",
            formats.money(regular),
            pdf.price(product, formats),
            formats.date(until));
  }

  private void describe(String description) throws IOException {
    for (Description.Block block : Description.blocks(description)) {
      for (String line : block.lines()) {
        makeRoom(LINE);
        if (block.list()) {
          pdf.regular.write(page, "•", SIZE, PdfPen.INK, LEFT, top - SIZE);
        }
        paragraph(pdf.regular, line, SIZE, block.list() ? SIZE : 0);
      }
      top -= LINE / 2;
    }
  }

  private void paragraph(PdfPen pen, String text, float size, float indent) throws IOException {
    for (String line : pen.wrap(text, size, WIDTH - indent, Integer.MAX_VALUE)) {
      makeRoom(size * 1.4f);
      pen.write(page, line, size, PdfPen.INK, LEFT + indent, top - size);
      top -= size * 1.4f;
    }
  }

  /** The shares are those of each column in the page's width. */
  private void table(String heading, List<List<String>> rows, float... shares) throws IOException {
    if (rows.isEmpty()) {
      return;
    }
    top -= LINE;
    makeRoom(4 * LINE);
    paragraph(pdf.bold, heading, 13, 0);
    for (List<String> row : rows) {
      List<List<String>> cells = new ArrayList<>();
      for (int column = 0; column < shares.length; column++) {
        cells.add(pdf.regular.wrap(row.get(column), SIZE, shares[column] * WIDTH - SIZE, 40));
      }
      float height = LINE * cells.stream().mapToInt(List::size).max().orElse(1) + 6;
      makeRoom(height);
      PdfFile.line(page, PdfFile.RULE, LEFT, PdfFile.RIGHT, top);
      float x = LEFT;
      for (int column = 0; column < shares.length; x += shares[column++] * WIDTH) {
        for (int line = 0; line < cells.get(column).size(); line++) {
          pdf.regular.write(
              page,
              cells.get(column).get(line),
              SIZE,
              column == 0 ? PdfPen.GREY : PdfPen.INK,
              x,
              top - LINE * (line + 1));
        }
      }
      top -= height;
    }
  }

  private void makeRoom(float height) throws IOException {
    if (top - height < BOTTOM) {
      close();
      page = pdf.newPage();
      top = TOP;
    }
  }

  /** Ends the page that is open. */
  @Override
  public void close() throws IOException {
    try (PDPageContentStream ending = page) {
      pdf.regular.write(
          ending, pdf.regular.wrap(footer, 8, WIDTH, 1).get(0), 8, PdfPen.GREY, LEFT, 38);
      pdf.noteMissingFonts(ending);
    }
  }
}
