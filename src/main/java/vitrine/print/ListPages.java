package vitrine.print;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import vitrine.site.Formats;

/**
 * The pages of a price list, each with the list's head and its number. It knows how far down the
 * open one is filled.
 */
final class ListPages implements Closeable {
  private static final float MARGIN = 36;
  private static final float BOTTOM = 62;
  private static final float LOGO_HEIGHT = 30;
  private static final float LOGO_WIDTH = 130;
  private static final int MAX_FILTER_LINES = 8;

  final float left;
  final float right;

  private final PdfFile pdf;
  private final PDRectangle size;
  private final PriceList.Head head;
  private final String day;
  private final Optional<PDImageXObject> logo;
  private PDPageContentStream page;
  private float top;

  ListPages(PdfFile pdf, PDRectangle size, PriceList.Head head, Formats formats)
      throws IOException {
    this.pdf = pdf;
    this.size = size;
    this.head = head;
    left = MARGIN;
    right = size.getWidth() - MARGIN;
    day = formats.day(head.now());
    logo = head.logo() == null ? Optional.empty() : pdf.image(head.logo(), 400);
    page = pdf.newPage(size);
    writeHead();
  }

  PDPageContentStream page() {
    return page;
  }

  /** Starts another page unless this one has so much room left, and says whether it did. */
  boolean makeRoom(float height) throws IOException {
    if (top - height >= BOTTOM) {
      return false;
    }
    endPage();
    page = pdf.newPage(size);
    writeHead();
    return true;
  }

  /** Takes the room for a row below a rule, and gives its upper edge. */
  float take(float height) throws IOException {
    PdfFile.line(page, PdfFile.RULE, left, right, top);
    top -= height;
    return top + height;
  }

  private void writeHead() throws IOException {
    float baseline = size.getHeight() - MARGIN - 22;
    float x = left;
    if (logo.isPresent()) {
      PDImageXObject image = logo.get();
      float zoom = Math.min(LOGO_WIDTH / image.getWidth(), LOGO_HEIGHT / image.getHeight());
      page.drawImage(
          image,
          x,
          baseline + 6 - image.getHeight() * zoom / 2,
          image.getWidth() * zoom,
          image.getHeight() * zoom);
      x += image.getWidth() * zoom + 12;
    }
    for (String title : pdf.bold.wrap(head.title(), 18, right - x - 160, 1)) {
      pdf.bold.write(page, title, 18, PdfPen.INK, x, baseline);
    }
    // Apart, since the two may run in different directions.
    pdf.regular.writeEndingAt(
        page,
        pdf.say("label.price-list") + " ·",
        9,
        PdfPen.GREY,
        right - pdf.regular.width(day, 9) - 3,
        baseline);
    pdf.regular.writeEndingAt(page, day, 9, PdfPen.GREY, right, baseline);
    top = baseline - 18;
    for (String line :
        pdf.regular.wrap(String.join(" · ", head.filters()), 9, right - left, MAX_FILTER_LINES)) {
      pdf.regular.write(page, line, 9, PdfPen.INK, left, top - 9);
      top -= 13;
    }
    top -= 6;
  }

  private void endPage() throws IOException {
    try (PDPageContentStream ending = page) {
      pdf.noteMissingFonts(ending);
    }
  }

  /** Ends the open page, and numbers them all. */
  @Override
  public void close() throws IOException {
    endPage();
    pdf.numberPages(right);
  }
}
