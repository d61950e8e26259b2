package vitrine.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The forms in which users' text is stored, compared and searched. */
public final class Text {
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFEFF\\uFFFE\\uFFFF&&[^\\n\\t]]");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\p{Cf}\\u034f\\ufe00-\\ufe0f\\u3164]+");
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]+");
  private static final Map<String, String> UNMARKED =
      Map.of("ø", "o", "ł", "l", "đ", "d", "æ", "ae", "œ", "oe", "ς", "σ");
  private static final int MAX_WORDS = 12;

  private Text() {}

  /** Printable ASCII with single spaces inside, as most text is. It needs no tidying. */
  private static boolean isPlain(String text) {
    char before = ' ';
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < ' ' || c > '~' || (c == ' ' && before == ' ')) {
        return false;
      }
      before = c;
    }
    return before != ' ' || text.isEmpty();
  }

  /** Composed, trimmed text with line feeds for line ends and no control characters. */
  public static String block(String text) {
    if (isPlain(text)) {
      return text;
    }
    String lines = text.replace("\r\n", "\n").replace('\r', '\n');
    return Normalizer.normalize(CONTROLS.matcher(lines).replaceAll(""), Normalizer.Form.NFC)
        .strip();
  }

  /** Like a block, on one line with single spaces. */
  public static String line(String text) {
    return isPlain(text) ? text : SPACES.matcher(block(text)).replaceAll(" ").strip();
  }

  /** A line without the characters that take no room, such as joiners and direction marks. */
  public static String visible(String text) {
    return isPlain(text) ? text : line(INVISIBLE.matcher(text).replaceAll(""));
  }

  /** What two texts share when they differ only in case and in invisible characters. */
  public static String key(String text) {
    return isPlain(text)
        ? text.toLowerCase(Locale.ROOT)
        : visible(text).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /**
   * A number in any script, with ASCII digits. The Arabic separators stay for the caller to read.
   */
  public static String asciiDigits(String text) {
    if (isPlain(text)) {
      return text;
    }
    return Normalizer.normalize(visible(text), Normalizer.Form.NFKC)
        .replace('−', '-')
        .codePoints()
        .map(c -> Character.isDigit(c) ? '0' + Character.digit(c, 10) : c)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  /** What two texts share when they differ only in case and accents. */
  public static String fold(String text) {
    if (isPlain(text)) {
      return key(text);
    }
    String folded =
        key(ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll(""));
    for (Map.Entry<String, String> letter : UNMARKED.entrySet()) {
      folded = folded.replace(letter.getKey(), letter.getValue());
    }
    return folded;
  }

  /** The folded words of a search. */
  public static List<String> words(String query) {
    return SPACES
        .splitAsStream(fold(query))
        .filter(word -> !word.isEmpty())
        .distinct()
        .limit(MAX_WORDS)
        .toList();
  }

  /** At most so many UTF-16 units, never ending in half a character. */
  public static String shorten(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(
        0, length > 0 && Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
  }

  /** A size as people say it, such as 2.5 MB, in powers of 1,024. */
  public static String bytes(long count) {
    if (count < 1024) {
      return count + " B";
    }
    int power = (63 - Long.numberOfLeadingZeros(count)) / 10;
    BigDecimal amount =
        BigDecimal.valueOf(count)
            .divide(BigDecimal.valueOf(1L << (10 * power)), 1, RoundingMode.HALF_UP);
    return amount.stripTrailingZeros().toPlainString() + " " + "KMGTPE".charAt(power - 1) + "B";
  }

  /** The name of a constant in URLs and JSON: {@code BOTTOM_RIGHT} is {@code bottom-right}. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
