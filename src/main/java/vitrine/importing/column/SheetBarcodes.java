package vitrine.importing.column;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import vitrine.catalog.Gtin;
import vitrine.importing.format.Cell;
import vitrine.text.Text;

/** The numbers under barcodes, as sheets write them. */
public final class SheetBarcodes {
  private static final Pattern ISBN_10 = Pattern.compile("\\d{9}[\\dXx]");

  private SheetBarcodes() {}

  /** The cell's digits, without the apostrophe that keeps their zeros in a spreadsheet. */
  public static String digitsOf(Cell cell) {
    return Gtin.digitsOf(
        cell.number() != null && !cell.text().matches("\\d+")
            ? cell.number().toPlainString()
            : cell.value().replaceFirst("^'", ""));
  }

  /**
   * The GTIN that a cell stands for. A number in a spreadsheet loses the zeros at its start, and a
   * book may have its older ISBN.
   */
  public static Optional<String> gtin(Cell cell, ColumnHeader column) {
    String digits = digitsOf(cell);
    Optional<String> plain =
        Optional.of(digits.matches("\\d{10,11}") ? Gtin.key(digits).substring(2) : digits)
            .filter(Gtin::isValid);
    boolean ofBooks = Text.key(column.text()).contains("isbn");
    Optional<String> book = isbn13(ofBooks && digits.matches("\\d{9}") ? "0" + digits : digits);
    // A cell that has kept a zero at its start, or its hyphens, has lost nothing.
    boolean isWhole = digits.startsWith("0") || cell.text().contains("-");
    return ofBooks || isWhole ? book.or(() -> plain) : plain.or(() -> book);
  }

  private static Optional<String> isbn13(String isbn10) {
    if (!ISBN_10.matcher(isbn10).matches()) {
      return Optional.empty();
    }
    int sum =
        IntStream.range(0, 10)
            .map(
                at ->
                    (10 - at)
                        * (Character.isDigit(isbn10.charAt(at)) ? isbn10.charAt(at) - '0' : 10))
            .sum();
    return IntStream.range(0, 10)
        .mapToObj(check -> "978" + isbn10.substring(0, 9) + check)
        .filter(gtin -> sum > 0 && sum % 11 == 0 && Gtin.isValid(gtin))
        .findAny();
  }
}
