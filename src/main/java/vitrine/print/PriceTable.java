package vitrine.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import vitrine.listing.Hit;
import vitrine.listing.WholeList;
import vitrine.site.Formats;
import vitrine.text.Text;

/**
 * A price list with the columns of the page's table. With many of them, the paper lies on its side.
 */
final class PriceTable {
  private static final int MOST_COLUMNS_UPRIGHT = 6;
  private static final int MOST_COLUMNS_IN_USUAL_SIZE = 13;
  private static final int MAX_LINES = 6;
  private static final float GAP = 9;
  private static final float WIDEST_WISH = 230;
  private static final PDRectangle ON_ITS_SIDE =
      new PDRectangle(PDRectangle.A4.getHeight(), PDRectangle.A4.getWidth());

  /** A rigid one gets the width that it wishes before the others share the rest. */
  private record TableColumn(
      String heading, Function<Hit, String> cell, boolean number, boolean rigid) {}

  private final PdfFile pdf;
  private final PrintedItems items;
  private final List<TableColumn> columns = new ArrayList<>();
  private float[] widths = {};
  private float size;

  PriceTable(PdfFile pdf, PrintedItems items) {
    this.pdf = pdf;
    this.items = items;
  }

  void fill(WholeList list, PriceList.Head head, Formats formats) throws IOException {
    // Names and SKUs may turn up anywhere in the list, and the widths must suit all of it.
    List<TableColumn> possible = possibleColumns();
    float[] wishes = new float[possible.size()];
    for (List<Hit> batch : list.batches()) {
      for (int at = 0; at < wishes.length; at++) {
        String longest =
            batch.stream()
                .map(possible.get(at).cell())
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        wishes[at] = Math.max(wishes[at], pdf.bold.width(Text.shorten(longest, 200), 1));
      }
    }
    List<Float> kept = new ArrayList<>();
    for (int at = 0; at < wishes.length; at++) {
      if (wishes[at] > 0) {
        columns.add(possible.get(at));
        kept.add(wishes[at]);
      }
    }
    size = columns.size() > MOST_COLUMNS_IN_USUAL_SIZE ? 5.5f : 7.5f;
    try (ListPages pages =
        new ListPages(
            pdf,
            columns.size() > MOST_COLUMNS_UPRIGHT ? ON_ITS_SIDE : PDRectangle.A4,
            head,
            formats)) {
      shareOut(kept, pages.right - pages.left);
      writeHeadings(pages);
      for (List<Hit> batch : list.batches()) {
        for (Hit hit : batch) {
          List<List<String>> cells = wrapped(pdf.regular, column -> column.cell().apply(hit));
          if (pages.makeRoom(heightOf(cells))) {
            writeHeadings(pages);
          }
          write(pages, pdf.regular, cells);
        }
      }
    }
  }

  /**
   * One that is empty throughout is not printed. A maker's parts are often called by their SKUs,
   * and then need no names.
   */
  private List<TableColumn> possibleColumns() {
    List<TableColumn> all = new ArrayList<>();
    all.add(new TableColumn(pdf.say("label.sku"), hit -> hit.target().sku(), false, true));
    all.add(
        new TableColumn(
            pdf.say("label.name"),
            hit -> items.name(hit).equals(hit.target().sku()) ? "" : items.name(hit),
            false,
            false));
    items
        .places()
        .forEach(
            place ->
                all.add(
                    new TableColumn(
                        items.heading(place),
                        hit -> PrintedItems.cell(hit, place),
                        items.isNumber(place),
                        false)));
    all.add(new TableColumn(pdf.say("label.price"), items::price, true, true));
    all.add(new TableColumn(pdf.say("label.regular-price"), items::regularPrice, true, true));
    all.add(new TableColumn(pdf.say("field.tiers"), items::tiers, false, false));
    all.add(new TableColumn(pdf.say("list.availability"), items::availability, false, true));
    return all;
  }

  /**
   * The wishes are for a font of size 1. The narrowest are met first, so only the longest texts
   * wrap.
   */
  private void shareOut(List<Float> wishes, float room) throws IOException {
    widths = new float[columns.size()];
    for (int at = 0; at < widths.length; at++) {
      String word =
          Stream.of(columns.get(at).heading().split(" ", -1))
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      widths[at] =
          Math.min(WIDEST_WISH, size * Math.max(wishes.get(at), pdf.bold.width(word, 1))) + GAP + 1;
    }
    List<Integer> order =
        IntStream.range(0, widths.length)
            .boxed()
            .sorted(
                Comparator.comparing((Integer at) -> !columns.get(at).rigid())
                    .thenComparing(at -> widths[at]))
            .toList();
    float left = room;
    for (int done = 0; done < order.size(); done++) {
      int at = order.get(done);
      widths[at] =
          Math.min(
              widths[at],
              (columns.get(at).rigid()
                  ? Math.max(left / 5, left / (order.size() - done))
                  : left / (order.size() - done)));
      left -= widths[at];
    }
    for (int at = 0; at < widths.length; at++) {
      widths[at] += left / widths.length;
    }
  }

  private void writeHeadings(ListPages pages) throws IOException {
    write(pages, pdf.bold, wrapped(pdf.bold, TableColumn::heading));
  }

  private List<List<String>> wrapped(PdfPen pen, Function<TableColumn, String> text)
      throws IOException {
    List<List<String>> cells = new ArrayList<>();
    for (int at = 0; at < columns.size(); at++) {
      cells.add(pen.wrap(text.apply(columns.get(at)), size, widths[at] - GAP, MAX_LINES));
    }
    return cells;
  }

  private float heightOf(List<List<String>> cells) {
    return 1.25f * size * cells.stream().mapToInt(List::size).max().orElse(1) + 4;
  }

  private void write(ListPages pages, PdfPen pen, List<List<String>> cells) throws IOException {
    float top = pages.take(heightOf(cells));
    float x = pages.left;
    for (int at = 0; at < columns.size(); x += widths[at++]) {
      float y = top - 1.5f - size;
      for (String line : cells.get(at)) {
        if (columns.get(at).number()) {
          pen.writeEndingAt(pages.page(), line, size, PdfPen.INK, x + widths[at] - GAP, y);
        } else {
          pen.write(pages.page(), line, size, PdfPen.INK, x, y);
        }
        y -= 1.25f * size;
      }
    }
  }
}
