package vitrine.enquiry;

import java.util.ArrayList;
import java.util.Comparator;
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
 * @param cells those that are not empty, and that a header does not rule out as the part's
 * @param quantityCell what stands below a header for the quantity, if the list has one
 */
public record PastedLine(String text, List<String> cells, Optional<String> quantityCell) {
  private static final int MAX_CODES = 8;
  private static final String NUMBER = "(\\d{1,3}(?:[.,' ]\\d{3}){1,2}|\\d{1,9})(?:[.,]0{1,2})?";
  private static final String PIECES =
      "(?:pcs?|pieces?|ea|units?|stc?k|st|stück|pièces?|pz|uds?|szt|stuks?|個|个|件)\\.?";
  private static final String UNIT = " ?(?:[x×]|" + PIECES + ")";
  private static final Pattern QUANTITY =
      Pattern.compile("(?iu)(?:[x×] ?|qty:? ?)?" + NUMBER + "(?:" + UNIT + ")?");
  private static final Pattern COUNTED =
      Pattern.compile("(?iu)(?<![\\w.,-])" + NUMBER + " ?" + PIECES + "(?!\\p{L})");
  private static final Pattern WITH_DECIMALS = Pattern.compile(".*[.,]\\d{1,2}");
  private static final Pattern LEADING = Pattern.compile("(?iu)\\d[\\d.,']*(?:" + UNIT + ")? ");
  private static final Pattern TRAILING =
      Pattern.compile("(?iu) (?:[x×] ?|qty:? ?)?\\d[\\d.,']*(?:" + UNIT + ")?$");

  static PastedLine of(List<String> row) {
    List<String> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
    return new PastedLine(
        Text.shorten(String.join(" ", filled), Wish.MAX_TEXT), filled, Optional.empty());
  }

  /** Its cells. A line of just one also counts without a number that starts or ends it. */
  private List<String> parts() {
    if (cells.size() != 1 || quantityCell.isPresent()) {
      return cells;
    }
    Matcher leading = LEADING.matcher(text);
    return Stream.of(
            text,
            leading.lookingAt() ? text.substring(leading.end()) : text,
            TRAILING.matcher(text).replaceFirst(""))
        .distinct()
        .toList();
  }

  /**
   * What may be the number of a product, the likeliest first. A bare number counts only where
   * nothing else looks like a part's.
   */
  List<String> codes() {
    List<String> words =
        cells.stream()
            .flatMap(cell -> Stream.of(cell.split(" ", -1)))
            .filter(
                word -> word.matches(".*\\d.*") && word.matches(".*\\p{L}.*") && !isQuantity(word))
            .toList();
    Stream<String> numbers =
        parts().stream()
            .filter(
                part ->
                    isQuantity(part)
                        && (words.isEmpty() || quantityCell.isPresent() || part.length() >= 8))
            .sorted(Comparator.comparingInt(part -> -part.length()));
    return Stream.of(
            parts().stream().filter(part -> !isQuantity(part)).limit(MAX_CODES),
            numbers,
            words.stream())
        .flatMap(some -> some)
        .distinct()
        .limit(2L * MAX_CODES)
        .toList();
  }

  /** Whether a code is what the line is about, as against a word within a description. */
  boolean isAbout(String code) {
    return parts().stream().anyMatch(part -> part.equals(code) || part.startsWith(code + " "));
  }

  /** The line without its quantity, to search by. */
  String words() {
    return cells.size() == 1
        ? parts().stream().min(Comparator.comparingInt(String::length)).orElse("")
        : cells.stream().filter(cell -> !isQuantity(cell)).findFirst().orElse("");
  }

  private static boolean isQuantity(String part) {
    return QUANTITY.matcher(part).matches();
  }

  /**
   * The quantity if this is what names the product. It is 1 where the line gives none, and {@link
   * Wish#UNKNOWN} where it is in doubt.
   */
  long quantityBeside(String code) {
    if (quantityCell.isPresent()) {
      return quantityCell.get().isEmpty() ? 1 : quantityIn(quantityCell.get()).orElse(Wish.UNKNOWN);
    }
    int place =
        IntStream.range(0, cells.size())
            .filter(at -> cells.get(at).equals(code))
            .findFirst()
            .orElse(
                IntStream.range(0, cells.size())
                    .filter(at -> cells.get(at).contains(code))
                    .findFirst()
                    .orElse(0));
    List<String> after = new ArrayList<>(cells.subList(place, cells.size()));
    after.set(0, withoutOnce(after.get(0), code));
    List<String> before = cells.subList(0, place);
    String rest = String.join(" ; ", before) + " ; " + String.join(" ; ", after);
    Matcher counted = COUNTED.matcher(rest);
    if (counted.find()) {
      return quantityIn(counted.group()).orElse(Wish.UNKNOWN);
    }
    // A number before the part is its position, if another follows.
    List<Long> numbers = numbersIn(after).isEmpty() ? numbersIn(before) : numbersIn(after);
    if (numbers.isEmpty() && rest.chars().noneMatch(Character::isDigit)) {
      return 1;
    }
    return numbers.size() == 1 ? numbers.get(0) : Wish.UNKNOWN;
  }

  /** A leading quantity may hold the same digits as the code, so a whole word is taken first. */
  private static String withoutOnce(String cell, String code) {
    String spaced = " " + cell + " ";
    int at = spaced.indexOf(" " + code + " ");
    return (at < 0
            ? cell.replace(code, " ")
            : spaced.substring(0, at) + spaced.substring(at + code.length() + 1))
        .strip();
  }

  /** One with decimals is a price. */
  private static List<Long> numbersIn(List<String> cells) {
    return cells.stream()
        .filter(cell -> !WITH_DECIMALS.matcher(cell).matches())
        .flatMap(cell -> quantityIn(cell).stream())
        .toList();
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
