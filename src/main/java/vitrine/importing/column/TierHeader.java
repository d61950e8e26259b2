package vitrine.importing.column;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A header such as "Price from 100" or "Preis ab 1.000 Stück". */
public final class TierHeader {
  /** How the export begins such a header. */
  public static final String PREFIX = "Price from ";

  private static final Pattern ONE_NUMBER =
      Pattern.compile("(\\D{0,60})([1-9]\\d{0,2}(?:[.,' ]\\d{3}){1,2}|[1-9]\\d{0,8})(\\D{0,40})");

  private TierHeader() {}

  /** The quantity, if the words around it say that the column holds prices from there on. */
  static Optional<Long> quantityIn(String header) {
    String words = Vocabulary.plainHeader(header.replace("+", "from").replaceAll("\\d", ""));
    return numberIn(header).filter(any -> Vocabulary.has("tiers.words", words));
  }

  /** The one number in a header, whatever its words are. */
  public static Optional<Long> numberIn(String header) {
    Matcher parts = ONE_NUMBER.matcher(header);
    return parts.matches()
        ? Optional.of(Long.valueOf(parts.group(2).replaceAll("\\D", "")))
        : Optional.empty();
  }
}
