package vitrine.spec;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vitrine.text.Text;

/**
 * A quantity within the text of a search, such as {@code 100V}, {@code under 5 mOhm} or {@code 144
 * Hz oder mehr}.
 *
 * @param start where it begins in the search, with the linking words before it
 */
public record QuantityPhrase(
    String text, int start, int end, Optional<Quantity> min, Optional<Quantity> max) {
  private static final int MAX_PHRASES = 6;
  private static final ResourceBundle WORDS =
      ResourceBundle.getBundle("quantity-words", Locale.ROOT);
  private static final String NUMBER =
      "[-−+]?(?:\\d{1,3} )?\\d{1,2}/\\d{1,2}|[-−+]?\\d{1,9}(?:[.,]\\d{1,9}){0,3}";
  private static final String UNIT = "[\\p{L}°%\"”″][\\p{L}²³/·]{0,7}";
  private static final Pattern PHRASE =
      Pattern.compile(
          "(?iu)(?<![^\\s,;(])(?:(?:"
              + words("linking")
              + "),? ){0,2}(?<phrase>"
              + "(?:(?<least>>=?|≥|(?:"
              + words("least-before")
              + ")(?= ))|(?<most><=?|≤|(?:"
              + words("most-before")
              + ")(?= ))|(?<between>(?:"
              + words("between")
              + ")(?= )))? ?"
              + "(?:(?<low>"
              + NUMBER
              + ") ?(?<lowUnit>"
              + UNIT
              + ")??(?: (?<link>"
              + words("range")
              + ") | ?(?:[-–~]|\\.\\.\\.?) ?))??"
              + "(?<number>"
              + NUMBER
              + ")[ -]?(?<unit>"
              + UNIT
              + ")(?![\\p{L}\\p{N}/]|[.-]\\d)"
              + "(?:(?<more>\\+| (?:"
              + words("least-after")
              + "))(?![\\p{L}\\p{N}.])|(?<less> (?:"
              + words("most-after")
              + "))(?![\\p{L}\\p{N}.]))?)");

  /** As in "2 in 1" and "3-in-1". */
  private static final Pattern COUNT_IN_ONE = Pattern.compile("(?i)\\d[ -]?in[ -]?\\d");

  private static String words(String key) {
    return Arrays.stream(WORDS.getString(key).split(", *", -1))
        .sorted(Comparator.comparingInt(word -> -word.length()))
        .map(Pattern::quote)
        .collect(Collectors.joining("|"));
  }

  /**
   * The quantities in a search that have a known unit. A model number such as {@code 100V2} is
   * none.
   */
  public static List<QuantityPhrase> allIn(String search, char decimalMark) {
    List<QuantityPhrase> phrases = new ArrayList<>();
    Matcher found = PHRASE.matcher(search).useTransparentBounds(true);
    for (int from = 0;
        phrases.size() < MAX_PHRASES
            && from < search.length()
            && found.region(from, search.length()).find(); ) {
      Optional<QuantityPhrase> phrase =
          COUNT_IN_ONE.matcher(search).region(found.end("number") - 1, search.length()).lookingAt()
              ? Optional.empty()
              : of(found, decimalMark);
      phrase.ifPresent(phrases::add);
      from = phrase.isPresent() ? found.end() : found.start() + 1;
    }
    return phrases;
  }

  private static Optional<QuantityPhrase> of(Matcher found, char mark) {
    Optional<Quantity> given = quantity(found.group("number"), found.group("unit"), mark);
    if (given.isEmpty()) {
      return Optional.empty();
    }
    Optional<Quantity> min = given;
    Optional<Quantity> max = given;
    if (found.group("low") != null) {
      min =
          quantity(
                  found.group("low"),
                  requireNonNullElse(found.group("lowUnit"), found.group("unit")),
                  mark)
              .filter(
                  low ->
                      low.unit().measuresTheSameAs(given.get().unit())
                          && low.base() < given.get().base());
      boolean merelyListed =
          found.group("between") == null
              && String.valueOf(found.group("link")).matches("(?iu)" + words("linking"));
      if (min.isEmpty() || merelyListed) {
        return Optional.empty();
      }
    } else if (found.group("least") != null || found.group("more") != null) {
      max = Optional.empty();
    } else if (found.group("most") != null || found.group("less") != null) {
      min = Optional.empty();
    }
    return Optional.of(
        new QuantityPhrase(found.group("phrase").strip(), found.start(), found.end(), min, max));
  }

  private static Optional<Quantity> quantity(String number, String unit, char mark) {
    return Units.known(unit)
        .flatMap(known -> Quantity.parse(number, mark).map(bare -> bare.orIn(known)));
  }

  /** The quantity that it names first. */
  public Quantity quantity() {
    return min.or(() -> max).orElseThrow();
  }

  /** Whether it names one size, with no word such as "under". */
  public boolean isExact() {
    return min.equals(max);
  }

  /** The search without these phrases of it, which come in their order. */
  public static String removeAll(String search, List<QuantityPhrase> phrases) {
    StringBuilder rest = new StringBuilder();
    int from = 0;
    for (QuantityPhrase phrase : phrases) {
      rest.append(search, from, phrase.start).append(' ');
      from = phrase.end;
    }
    return Text.line(
        rest.append(search, from, search.length())
            .toString()
            .replaceAll("(?<!\\S)[-,;()]+(?=\\p{L}|\\s|$)", ""));
  }

  /**
   * Whether a name says that its bare numbers measure the same as this quantity, as "Screen size"
   * does of inches.
   */
  public boolean suitsName(String name) {
    String key = "names." + quantity().unit().dimension();
    String folded = Text.fold(name);
    return WORDS.containsKey(key)
        && Arrays.stream(WORDS.getString(key).split(", *", -1)).anyMatch(folded::contains);
  }
}
