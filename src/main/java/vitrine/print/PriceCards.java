package vitrine.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import vitrine.catalog.ProductField;
import vitrine.listing.Hit;
import vitrine.listing.WholeList;
import vitrine.media.MediaFile;
import vitrine.site.Formats;

/** A price list in which each product has a picture and a few lines. */
record PriceCards(PdfFile pdf, PrintedItems items) {
  private static final float ROW = 56;
  private static final float THUMB = 44;
  private static final float TEXT_WIDTH = 340;

  void fill(WholeList list, PriceList.Head head, Formats formats) throws IOException {
    try (ListPages pages = new ListPages(pdf, PDRectangle.A4, head, formats)) {
      for (List<Hit> batch : list.batches()) {
        for (Hit hit : batch) {
          List<String> tiers =
              pdf.regular.wrap(items.tiers(hit), 8, TEXT_WIDTH, ProductField.TIERS.limit());
          float height = ROW + 12 * tiers.size();
          pages.makeRoom(height);
          float top = pages.take(height);
          row(pages, hit, top);
          for (int line = 0; line < tiers.size(); line++) {
            pdf.regular.write(
                pages.page(),
                tiers.get(line),
                8,
                PdfPen.INK,
                pages.left + 58,
                top - ROW - 12 * line);
          }
        }
      }
    }
  }

  private void row(ListPages pages, Hit hit, float top) throws IOException {
    PDPageContentStream page = pages.page();
    MediaFile picture = hit.mainPicture();
    if (picture != null) {
      pdf.picture(page, picture, pages.left, top - (ROW + THUMB) / 2, THUMB);
    }
    List<String> name = pdf.bold.wrap(items.name(hit), 10, TEXT_WIDTH, 2);
    List<String> details = new ArrayList<>(pdf.regular.wrap(items.facts(hit), 8, TEXT_WIDTH, 1));
    details.addAll(pdf.regular.wrap(items.figures(hit), 8, TEXT_WIDTH, 1));
    float y = top - (ROW - 12 * (name.size() + details.size())) / 2 - 9;
    for (String line : name) {
      pdf.bold.write(page, line, 10, PdfPen.INK, pages.left + 58, y);
      y -= 12;
    }
    for (String line : details) {
      pdf.regular.write(page, line, 8, PdfPen.GREY, pages.left + 58, y);
      y -= 12;
    }
    pdf.bold.writeEndingAt(page, items.price(hit), 10, PdfPen.INK, pages.right, top - 23);
    String was = items.regularPrice(hit);
    if (!was.isEmpty()) {
      pdf.regular.strikeEndingAt(page, was, 8, pages.right, top - 35);
    }
    pdf.regular.writeEndingAt(
        page,
        items.availability(hit),
        8,
        PdfPen.GREY,
        pages.right,
        top - (was.isEmpty() ? 35 : 46));
  }
}
