package vitrine.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tartarus.snowball.SnowballStemmer;
import vitrine.text.Text;

/** Cuts text into the words that are indexed and searched for. No character is an operator. */
public final class Words {
  private static final int MAX_LENGTH = 40;
  private static final int MAX_PIECES = 8;
  private static final int SHORTEST_COMPOUND = 6;
  private static final String UNSPACED =
      "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}ー";

  /** The mark in 2.5 or 0,125. Those in 1,200 and in 1.2.3 divide words. */
  private static final String DECIMAL_MARK =
      "(?<=\\d)(?<!\\d[.,]\\d{1,9})(?:(?<=(?<!\\d)0)|(?![.,]\\d{3}(?!\\d)))[.,](?=\\d++(?![.,]\\d))";

  private static final String LETTERS = "[\\p{L}\\p{M}\\p{N}&&[^" + UNSPACED + "]]++";
  private static final Pattern WORD =
      Pattern.compile("([" + UNSPACED + "]+)|" + withDecimals(LETTERS));
  private static final Pattern ASCII_WORD = Pattern.compile(withDecimals("[a-z0-9]++"));

  // The first that fits applies. A singular gets the same stem as its plural, as in hoodie and
  // hoodies.
  private static final List<String> ENGLISH_ENDINGS =
      List.of(
          "ss>ss us>us sses>ss xes>x ches>ch che>ch shes>sh ies>y ie>y lves>lf nives>nife arves>arf toes>to enses>ens ense>ens s>"
              .split(" ", -1));

  /** One word of a text. {@code attached} says that no space parts it from the word before. */
  public record Word(String text, boolean attached, boolean unspaced) {}

  private final Optional<Class<?>> snowball;
  private final boolean english;
  private final boolean compounds;

  public Words(Locale locale) {
    english = locale.getLanguage().equals("en");
    compounds = formsCompounds(locale);
    snowball = stemmerOf(locale.getDisplayLanguage(Locale.ENGLISH).split(" ", 2)[0]);
  }

  private static String withDecimals(String letters) {
    return letters + "(?:(?=[.,]\\d)" + DECIMAL_MARK + letters + "){0,3}";
  }

  /** Whether a language joins nouns into one word, whose last part says what the thing is. */
  static boolean formsCompounds(Locale locale) {
    return locale.getLanguage().matches("de|nl|sv|da|nb|nn|no|fi|is|et|hu|af");
  }

  static String backwards(String word) {
    return new StringBuilder(word).reverse().toString();
  }

  /** The words of a text that may be compounds, and their stems, each written backwards. */
  Stream<String> endings(String text) {
    return !compounds
        ? Stream.empty()
        : of(text).stream()
            .map(Word::text)
            .filter(word -> word.length() >= SHORTEST_COMPOUND && !hasDigit(word))
            .flatMap(word -> Stream.of(word, stem(word)))
            .distinct()
            .map(Words::backwards);
  }

  private static Optional<Class<?>> stemmerOf(String language) {
    try {
      return Optional.of(Class.forName("org.tartarus.snowball.ext." + language + "Stemmer"));
    } catch (ClassNotFoundException none) {
      return Optional.empty();
    }
  }

  /** Scripts that are written without spaces give each pair of neighbouring characters. */
  public static List<Word> of(String text) {
    List<Word> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || text.charAt(at) == ' ' || text.charAt(at) == '\n') {
        if (at > start) {
          addStretch(words, text.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }

  /**
   * Most stretches between two spaces are one plain word, perhaps with a comma after it, and need
   * no pattern.
   */
  private static void addStretch(List<Word> words, String text) {
    int plain = 0;
    while (plain < text.length()
        && text.charAt(plain) < 127
        && Character.isLetterOrDigit(text.charAt(plain))) {
      plain++;
    }
    if (plain < text.length() - 1 || (plain < text.length() && text.charAt(plain) >= 127)) {
      addByPattern(words, text);
    } else if (plain > 0) {
      words.add(
          new Word(
              text.substring(0, Math.min(plain, MAX_LENGTH)).toLowerCase(Locale.ROOT),
              false,
              false));
    }
  }

  /** Cuts any text. */
  static void addByPattern(List<Word> words, String text) {
    boolean ascii = text.chars().allMatch(c -> c >= ' ' && c < 127);
    String folded = ascii ? text.toLowerCase(Locale.ROOT) : Text.fold(text);
    int end = -1;
    for (Matcher found = (ascii ? ASCII_WORD : WORD).matcher(folded);
        found.find();
        end = found.end()) {
      if (ascii || found.group(1) == null) {
        boolean attached = end >= 0 && found.start() - end == 1 && folded.charAt(end) != ' ';
        words.add(
            new Word(Text.shorten(found.group().replace(',', '.'), MAX_LENGTH), attached, false));
      } else {
        int[] run = found.group().codePoints().toArray();
        IntStream.range(0, Math.max(1, run.length - 1))
            .forEach(
                at ->
                    words.add(new Word(new String(run, at, Math.min(2, run.length)), false, true)));
      }
    }
  }

  /**
   * All that a text can be found by. A model number is there in its pieces and in each run of them,
   * so that HP-200, HP200 and HP 200 have {@code hp}, {@code 200} and {@code hp200} alike.
   *
   * @param joinAll whether any two neighbours are joined, as "ear buds" in a name, or only numbers
   */
  public Set<String> terms(String text, boolean joinAll) {
    Set<String> terms = new HashSet<>(Math.min(1024, 8 + text.length() / 3));
    List<String> pieces = new ArrayList<>();
    String previous = "";
    for (Word word : of(text)) {
      if (!word.attached()) {
        previous = flush(pieces, previous, joinAll, terms);
      }
      terms.add(word.text());
      if (word.unspaced()) {
        word.text().codePoints().mapToObj(Character::toString).forEach(terms::add);
      } else {
        boolean model = hasDigit(word.text());
        if (!model) {
          terms.add(stem(word.text()));
        }
        pieces.addAll(model ? pieces(word.text()) : List.of(word.text()));
      }
    }
    flush(pieces, previous, joinAll, terms);
    return terms;
  }

  private String flush(List<String> pieces, String previous, boolean joinAll, Set<String> terms) {
    String whole =
        Text.shorten(pieces.size() == 1 ? pieces.get(0) : String.join("", pieces), MAX_LENGTH);
    if (pieces.size() > 1) {
      terms.addAll(runs(pieces));
      terms.add(whole);
      terms.add(stem(whole));
    }
    if (!previous.isEmpty()
        && !whole.isEmpty()
        && (joinAll || (previous.length() < 5 && hasDigit(previous) != hasDigit(whole)))) {
      terms.add(Text.shorten(previous + whole, MAX_LENGTH));
    }
    pieces.clear();
    return whole;
  }

  /** A word cut where letters and digits meet. */
  public static List<String> pieces(String word) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int at = 1; at <= word.length(); at++) {
      if (at == word.length() || isOfNumber(word.charAt(at)) != isOfNumber(word.charAt(at - 1))) {
        pieces.add(word.substring(start, at));
        start = at;
      }
    }
    return pieces;
  }

  private static boolean isOfNumber(char sign) {
    return sign == '.' || Character.isDigit(sign);
  }

  /** Each piece, and each run of neighbouring ones joined. */
  public static List<String> runs(List<String> pieces) {
    List<String> runs = new ArrayList<>();
    int count = Math.min(MAX_PIECES, pieces.size());
    for (int from = 0; from < count; from++) {
      for (int to = from + 1; to <= count; to++) {
        runs.add(Text.shorten(String.join("", pieces.subList(from, to)), MAX_LENGTH));
      }
    }
    return runs;
  }

  public static boolean hasDigit(String word) {
    for (int at = 0; at < word.length(); at++) {
      if (Character.isDigit(word.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  /**
   * What a word shares with its plural. Snowball's English would also equate "organ" and "organic".
   */
  public String stem(String word) {
    if (word.length() < 4 || hasDigit(word)) {
      return word;
    }
    if (english || snowball.isEmpty()) {
      return word.endsWith("s") || word.endsWith("e") ? singular(word) : word;
    }
    try {
      SnowballStemmer stemmer = (SnowballStemmer) snowball.get().getConstructor().newInstance();
      stemmer.setCurrent(word);
      stemmer.stem();
      return stemmer.getCurrent();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String singular(String word) {
    for (String rule : ENGLISH_ENDINGS) {
      int arrow = rule.indexOf('>');
      if (word.length() > arrow && word.regionMatches(word.length() - arrow, rule, 0, arrow)) {
        return word.substring(0, word.length() - arrow) + rule.substring(arrow + 1);
      }
    }
    return word;
  }
}
