package vitrine.enquiry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.text.Text;

/**
 * One line of a parts list, as buyers write them: {@code 500 x AB-1}, {@code AB-1;500}, or a
 * sheet's row.
 *
 * @param quantityCell what stands below a header for the quantity, if the list has one
 */
public record PastedLine(List<String> cells, Optional<String> quantityCell) {
  private static final int MAX_CELLS = 30;
  private static final int MAX_CODES = 8;
  private static final String NUMBER = "(\\d{1,3}(?:[.,' ]\\d{3}){1,2}|\\d{1,9})(?:[.,]0{1,2})?";
  private static final String PIECES =
      "(?:x|×|pcs?|pieces?|ea|units?|stk|st|stück|pièces?|pz|uds?|szt|stuks?|個|个|件)\\.?";
  private static final Pattern QUANTITY =
      Pattern.compile("(?iu)(?:[x×] ?|qty:? ?)?" + NUMBER + " ?(?:" + PIECES + ")?");
  private static final Pattern LEADING =
      Pattern.compile("(?iu)(\\d[\\d.,']*(?: ?" + PIECES + ")?) (.+)");
  private static final Pattern TRAILING =
      Pattern.compile("(?iu)(.+?) ((?:[x×] ?|qty:? ?)?\\d[\\d.,']*(?: ?" + PIECES + ")?)");
  private static final Pattern QUANTITY_HEADER =
      Pattern.compile(
          "(order"
              + " |bestell)?(qty|quantity|quantite|quantita|quantidade|menge|anzahl|stuckzahl|cantidad|aantal|ilosc|数量)\\.?");

  /** A comma between digits that group a number divides nothing. */
  private static final Pattern COMMA =
      Pattern.compile("(?<!(?:^|[ ,])\\d{1,3}),|,(?!\\d{3}(?:\\D|$))");

  /** Throws a Problem if there are too many lines. */
  public static List<PastedLine> allIn(String text) {
    List<String> lines =
        text.replace("\uFEFF", "")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(Wish.MAX_OF_A_LIST + 2L)
            .toList();
    return ofRows(
        lines.stream().map(line -> cellsOf(Text.shorten(line, 10 * Wish.MAX_TEXT))).toList());
  }

  private static List<String> cellsOf(String line) {
    String[] cells =
        line.matches("(?s).*[\\t;|].*")
            ? line.split("[\\t;|]", MAX_CELLS)
            : COMMA.split(line, MAX_CELLS);
    return Stream.of(cells).map(cell -> cell.strip().replaceAll("^\"|\"$", "")).toList();
  }

  /**
   * A header says which column has the quantity. It is no line itself, and nor are the titles above
   * it.
   */
  static List<PastedLine> ofRows(List<List<String>> rows) {
    int header =
        IntStream.range(0, Math.min(rows.size(), 10))
            .filter(row -> quantityColumnIn(rows.get(row)) >= 0)
            .findFirst()
            .orElse(-1);
    int column = header < 0 ? -1 : quantityColumnIn(rows.get(header));
    List<PastedLine> lines =
        rows.stream()
            .skip(header + 1L)
            .map(
                row ->
                    row.stream()
                        .limit(MAX_CELLS)
                        .map(cell -> Text.shorten(Text.visible(cell), Wish.MAX_TEXT))
                        .toList())
            .filter(row -> row.stream().anyMatch(cell -> !cell.isEmpty()))
            .map(
                row ->
                    new PastedLine(
                        row,
                        column < 0
                            ? Optional.empty()
                            : Optional.of(column < row.size() ? row.get(column) : "")))
            .toList();
    Wish.requireFewEnough(lines.size());
    return lines;
  }

  private static int quantityColumnIn(List<String> row) {
    return IntStream.range(0, row.size())
        .filter(at -> QUANTITY_HEADER.matcher(Text.fold(row.get(at))).matches())
        .findFirst()
        .orElse(-1);
  }

  public String text() {
    return Text.shorten(String.join(" ", filled()), Wish.MAX_TEXT);
  }

  private List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** Its cells. A line of just one is cut at a number that starts or ends it. */
  private List<String> parts() {
    if (filled().size() != 1) {
      return filled();
    }
    Matcher leading = LEADING.matcher(text());
    Matcher trailing = TRAILING.matcher(text());
    boolean leadingIsMarked = leading.matches() && !leading.group(1).matches("[\\d.,']+");
    if (!leadingIsMarked && trailing.matches()) {
      return List.of(trailing.group(1), trailing.group(2));
    }
    return leading.matches() ? List.of(leading.group(1), leading.group(2)) : filled();
  }

  /**
   * What may be the number of a product, the likeliest first. Bare numbers come last, since most
   * are quantities or positions.
   */
  List<String> codes() {
    Stream<String> words =
        parts().stream()
            .flatMap(part -> Stream.of(part.split(" ", -1)))
            .filter(word -> word.matches(".*\\d.*") && !isQuantity(word));
    List<String> parts = new ArrayList<>(parts());
    quantityCell.filter(any -> parts.size() > 1).ifPresent(parts::remove);
    return Stream.of(
            Stream.of(text()),
            parts.stream().filter(part -> !isQuantity(part)),
            words,
            parts.stream()
                .filter(
                    part ->
                        isQuantity(part)
                            && (part.length() > 3
                                || parts.stream().allMatch(PastedLine::isQuantity))))
        .flatMap(some -> some)
        .distinct()
        .limit(MAX_CODES)
        .toList();
  }

  /** The line without its numbers, to search by. */
  String words() {
    return parts().stream().filter(part -> !isQuantity(part)).findFirst().orElse("");
  }

  private static boolean isQuantity(String part) {
    return QUANTITY.matcher(part).matches();
  }

  /**
   * The quantity if this is the product's number, which may be empty. It is 1 where the line gives
   * none.
   */
  long quantityBeside(String code) {
    if (quantityCell.isPresent()) {
      return quantityIn(quantityCell.get()).orElse(1L);
    }
    List<String> others = new ArrayList<>(code.equals(text()) ? List.of() : parts());
    others.remove(code);
    return others.stream()
        .flatMap(part -> quantityIn(part).stream())
        .reduce((earlier, later) -> later)
        .orElse(1L);
  }

  /** A quantity as people write it, from 1 on. */
  public static Optional<Long> quantityIn(String typed) {
    Matcher quantity = QUANTITY.matcher(Text.asciiDigits(Text.line(typed)));
    return quantity.matches()
        ? Optional.of(Long.parseLong(quantity.group(1).replaceAll("\\D", "")))
            .filter(number -> number > 0)
        : Optional.empty();
  }
}
