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
  private static final Pattern WORD_START = Pattern.compile("(?<![^\\s,;(])\\S");
  private static final String LINKED = "(?iu)(?:(?:" + words("linking") + "),? ){0,2}";
  private static final String QUANTITY =
      "(?<number>" + NUMBER + ")[ -]?(?<unit>" + UNIT + ")(?![\\p{L}\\p{N}/]|[.-]\\d)";

  /** In "100V max 5 mOhm", the "max" belongs to the next number. */
  private static final String ENDED = "(?![\\p{L}\\p{N}.])(?:(?<!min|max|mum|\\.)|(?! ?\\d))";

  private static final Pattern ONE =
      Pattern.compile(
          LINKED
              + "(?<phrase>(?:(?<least>>=? ?|≥ ?|(?:"
              + words("least-before")
              + ") )|(?<most><=? ?|≤ ?|(?:"
              + words("most-before")
              + ") ))?"
              + QUANTITY
              + "(?:(?<more>\\+| (?:"
              + words("least-after")
              + "))"
              + ENDED
              + "|(?<less> (?:"
              + words("most-after")
              + "))"
              + ENDED
              + ")?)");
  private static final Pattern RANGE =
      Pattern.compile(
          LINKED
              + "(?<phrase>(?:(?<between>"
              + words("between")
              + ") |(?:"
              + words("least-before")
              + ") )?(?<low>"
              + NUMBER
              + ")(?: ?(?<lowUnit>"
              + UNIT
              + "))??"
              + "(?: (?<and>"
              + words("and")
              + ") | (?:"
              + words("to")
              + ") | ?(?:[-–~]|\\.\\.\\.?) ?)"
              + QUANTITY
              + ")");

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
    Matcher word = WORD_START.matcher(search);
    for (int from = 0; phrases.size() < MAX_PHRASES && word.find(from); ) {
      Optional<QuantityPhrase> phrase =
          range(RANGE.matcher(search).region(word.start(), search.length()), decimalMark)
              .or(() -> one(ONE.matcher(search).region(word.start(), search.length()), decimalMark))
              .filter(
                  found ->
                      !COUNT_IN_ONE
                          .matcher(search)
                          .region(found.start, Math.min(search.length(), found.end + 2))
                          .find());
      phrase.ifPresent(phrases::add);
      from = phrase.map(QuantityPhrase::end).orElse(word.end());
    }
    return phrases;
  }

  /** "10 V and 20 V" is two quantities, unless "between" comes first. */
  private static Optional<QuantityPhrase> range(Matcher found, char mark) {
    if (!found.lookingAt() || (found.group("and") != null && found.group("between") == null)) {
      return Optional.empty();
    }
    Optional<Quantity> max = quantity(found.group("number"), found.group("unit"), mark);
    Optional<Quantity> min =
        quantity(
            found.group("low"),
            requireNonNullElse(found.group("lowUnit"), found.group("unit")),
            mark);
    boolean rises =
        min.isPresent()
            && max.filter(
                    high ->
                        high.unit().measuresTheSameAs(min.get().unit())
                            && high.base() > min.get().base())
                .isPresent();
    return rises
        ? Optional.of(
            new QuantityPhrase(found.group("phrase"), found.start(), found.end(), min, max))
        : Optional.empty();
  }

  private static Optional<QuantityPhrase> one(Matcher found, char mark) {
    if (!found.lookingAt()) {
      return Optional.empty();
    }
    boolean atLeast = found.group("least") != null || found.group("more") != null;
    boolean atMost = !atLeast && (found.group("most") != null || found.group("less") != null);
    return quantity(found.group("number"), found.group("unit"), mark)
        .map(
            given ->
                new QuantityPhrase(
                    found.group("phrase"),
                    found.start(),
                    found.end(),
                    Optional.of(given).filter(any -> !atMost),
                    Optional.of(given).filter(any -> !atLeast)));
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
}
