package vitrine.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import vitrine.catalog.Product;
import vitrine.catalog.ProductField;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.translation.Translator;

/** Labels with QR code, name, SKU and GTIN, for A4 sheets of 3 by 8 labels of 70 by 37 mm. */
public final class LabelSheet {
  public static final int MAX_LABELS = 2400;
  private static final int COLUMNS = 3;
  private static final int ROWS = 8;
  private static final float WIDTH = PDRectangle.A4.getWidth() / COLUMNS;
  private static final float HEIGHT = PDRectangle.A4.getHeight() / ROWS;
  private static final float CODE = 80;
  private static final int MAX_LINES = 5;

  /** Most printers leave the edge of the paper white. */
  private static final float MARGIN = 12;

  private LabelSheet() {}

  public static void requireFewEnough(int count) {
    if (count == 0 || count > MAX_LABELS) {
      throw Problem.invalid("export.labels.count", MAX_LABELS);
    }
  }

  public static void fill(
      PdfFile pdf, List<Product> products, Translator translator, Function<Product, String> address)
      throws IOException {
    requireFewEnough(products.size());
    pdf.setTitle(pdf.words.text(Message.of("export.labels")));
    for (int first = 0; first < products.size(); first += COLUMNS * ROWS) {
      try (PDPageContentStream page = pdf.newPage()) {
        for (int place = 0; place < COLUMNS * ROWS && first + place < products.size(); place++) {
          Product product = products.get(first + place);
          int row = place / COLUMNS;
          float x = WIDTH * (place % COLUMNS) + MARGIN;
          float y = HEIGHT * (ROWS - 1 - row) + (HEIGHT - CODE) / 2;
          PdfFile.qrCode(page, address.apply(product), x - 4, y, CODE);
          write(pdf, page, product, translator, x + CODE - 4, y + CODE - 8);
        }
      }
    }
  }

  private static void write(
      PdfFile pdf,
      PDPageContentStream page,
      Product product,
      Translator translator,
      float x,
      float top)
      throws IOException {
    float room = WIDTH - CODE - 2 * MARGIN + 4;
    float y = top;
    // The options tell a variant from its siblings, so no name may push them off.
    List<String> options = pdf.bold.wrap(translator.optionValues(product).text(), 8, room, 3);
    String name =
        translator.name(product.inherits(ProductField.NAME) ? product.head() : product).text();
    List<String> lines =
        new ArrayList<>(pdf.bold.wrap(name, 8, room, Math.min(3, MAX_LINES - options.size())));
    lines.addAll(options);
    for (String line : lines) {
      pdf.bold.write(page, line, 8, PdfPen.INK, x, y);
      y -= 10;
    }
    y -= 2;
    for (String code : List.of(product.sku(), product.details().text(ProductField.GTIN))) {
      for (String line : pdf.regular.wrap(code, 7, room, 2)) {
        pdf.regular.write(page, line, 7, PdfPen.INK, x, y);
        y -= 9;
      }
    }
  }
}
