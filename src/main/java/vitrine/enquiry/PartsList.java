package vitrine.enquiry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Reads a buyer's parts list into lines, from pasted text or from the rows of a sheet. */
final class PartsList {
  /** Room for a header, and for titles above it. */
  static final int SPARE_ROWS = 30;

  private static final int MAX_CELLS = 100;
  private static final int MAX_LINES_OF_A_CELL = 10;
  private static final int MAX_LINE = 4000;
  private static final Pattern QUANTITY_HEADER =
      Pattern.compile(
          "\\D*(\\b(qty|quantity|quantite|quantita|quantidade|(bestell)?menge|anzahl|anz|stuck(zahl)?|stk|pcs|cantidad|aantal|ilosc)\\b|数量)\\D*");
  private static final Pattern NO_PART_HEADER =
      Pattern.compile(
          "(#|pos(ition)?|no|nr|line|zeile)\\.?|.*(price|preis|prix|total|summe|week|woche).*");
  private static final Pattern OPEN_QUOTE = Pattern.compile("(?s).*(^|[\\t;,])\"[^\"]*");

  /** In a line that is no table's row, a comma may group the digits of a number. */
  private static final Pattern GROUPED =
      Pattern.compile("(?s).* \\d{1,3}(,\\d{3})+\\D*|\\d{1,3}(,\\d{3})+ .*");

  private PartsList() {}

  /** Throws a Problem if there are too many lines, or if one is too long to be kept. */
  static List<PastedLine> ofText(String text) {
    List<String> lines =
        text.replace("\uFEFF", "")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(MAX_LINES_OF_A_CELL * Wish.MAX_OF_A_LIST)
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (int at = 0; at < lines.size(); ) {
      int end = endOfRow(lines, at);
      String row = String.join(" ", lines.subList(at, end));
      if (row.length() > (row.contains("\t") ? MAX_LINE : Wish.MAX_TEXT)) {
        throw Problem.field("paste", "enquiry.line-too-long", Text.shorten(row, 30));
      }
      Wish.requireFewEnough(rows.size() - SPARE_ROWS);
      rows.add(cellsOf(row));
      at = end;
    }
    return ofRows(rows);
  }

  /** A cell in quotes may go on in the next lines. */
  private static int endOfRow(List<String> lines, int start) {
    if (lines.get(start).length() > MAX_LINE || !OPEN_QUOTE.matcher(lines.get(start)).matches()) {
      return start + 1;
    }
    return IntStream.range(start + 1, Math.min(lines.size(), start + MAX_LINES_OF_A_CELL))
            .filter(at -> lines.get(at).contains("\""))
            .findFirst()
            .orElse(start)
        + 1;
  }

  private static List<String> cellsOf(String row) {
    String unquoted = row.replaceAll("(?<=^|[\\t;,])\"[^\"]*+\"", "");
    Optional<String> delimiter =
        Stream.of("\t", ";", "|", ",")
            .filter(unquoted::contains)
            .findFirst()
            .filter(found -> !found.equals(",") || !GROUPED.matcher(row).matches());
    if (delimiter.isEmpty()) {
      return List.of(row.strip().replaceAll("^\"(.*)\"$", "$1"));
    }
    return Pattern.compile(
            "\\G(?: *\"((?:[^\"]|\"\")*+)\" *|([^D]*))[D]".replace("D", delimiter.get()))
        .matcher(row + delimiter.get())
        .results()
        .map(cell -> cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""))
        .toList();
  }

  static boolean hasHeader(List<List<String>> rows) {
    return rows.stream().limit(SPARE_ROWS).anyMatch(row -> quantityColumnIn(row) >= 0);
  }

  /**
   * A header says which column has the quantity, and which cannot name a part. Of the rows above
   * it, those with no digit are titles.
   */
  static List<PastedLine> ofRows(List<List<String>> all) {
    List<List<String>> rows =
        all.stream()
            .map(
                row ->
                    row.stream()
                        .limit(MAX_CELLS)
                        .map(cell -> Text.shorten(Text.visible(cell), Wish.MAX_TEXT))
                        .toList())
            .filter(row -> row.stream().anyMatch(cell -> !cell.isEmpty()))
            .toList();
    int header =
        IntStream.range(0, Math.min(rows.size(), SPARE_ROWS))
            .filter(at -> quantityColumnIn(rows.get(at)) >= 0)
            .findFirst()
            .orElse(-1);
    List<PastedLine> lines = new ArrayList<>();
    for (int at = 0; at < rows.size(); at++) {
      List<String> row = rows.get(at);
      if (header < 0
          || (at < header && String.join("", row).chars().anyMatch(Character::isDigit))) {
        lines.add(PastedLine.of(row));
      } else if (at > header) {
        lines.add(row.size() == 1 ? PastedLine.of(row) : below(rows.get(header), row));
      }
    }
    Wish.requireFewEnough(lines.size());
    return lines;
  }

  private static PastedLine below(List<String> header, List<String> row) {
    int quantity = quantityColumnIn(header);
    return new PastedLine(
        PastedLine.of(row).text(),
        IntStream.range(0, row.size())
            .filter(
                at ->
                    at != quantity
                        && (at >= header.size()
                            || !NO_PART_HEADER.matcher(Text.fold(header.get(at))).matches()))
            .mapToObj(row::get)
            .filter(cell -> !cell.isEmpty())
            .toList(),
        Optional.of(quantity < row.size() ? row.get(quantity) : ""));
  }

  /**
   * A row with a bare number in it is no header. Of several such columns, the one with the shortest
   * name is the plainest.
   */
  private static int quantityColumnIn(List<String> row) {
    if (row.size() < 2 || row.stream().anyMatch(cell -> PastedLine.quantityIn(cell).isPresent())) {
      return -1;
    }
    return IntStream.range(0, row.size())
        .filter(at -> QUANTITY_HEADER.matcher(Text.fold(row.get(at))).matches())
        .boxed()
        .min(Comparator.comparingInt(at -> row.get(at).length()))
        .orElse(-1);
  }
}
