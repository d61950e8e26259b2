package vitrine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An encoding from before Unicode, and what is written in it.
 *
 * @param handicap what it loses against more widespread ones
 * @param languages those with an {@link Alphabet}, or the one East Asian language
 * @param commonBytes for an East Asian one, the two bytes of its everyday characters in hex
 */
record CodePage(Charset charset, double handicap, List<String> languages, Pattern commonBytes) {
  private static final String WESTERN = "de fr es pt it sv da nl is";
  private static final String CENTRAL = "cs sk pl hu hr ro";
  private static final List<CodePage> EAST_ASIAN =
      List.of(
          wide("x-windows-949", 0.06, "ko", "(b.|c[0-8]|a[13])[a-f]."),
          wide("GB18030", 0.1, "zh", "([bc].|d[0-7]|a[13])[a-f]."),
          wide("x-windows-950", 0.1, "zh", "(a[14-9a-f]|b.|c[0-6]).."),
          wide("windows-31j", 0.08, "ja", "(8[1238-9a-f]|9[0-7]).."),
          wide("EUC-JP", 0.14, "ja", "(a[1345]|[bc].)[a-f]."));

  /** What editors and spreadsheets save. */
  static final List<CodePage> OF_TEXT =
      Stream.concat(
              Stream.of(
                  narrow("windows-1252", 0, WESTERN),
                  narrow("windows-1250", 0.04, CENTRAL),
                  narrow("windows-1254", 0.05, "tr"),
                  narrow("windows-1257", 0.08, "lt lv et"),
                  narrow("windows-1251", 0, "ru uk bg"),
                  narrow("windows-1253", 0.03, "el"),
                  narrow("windows-1255", 0.05, "he"),
                  narrow("windows-1256", 0.03, "ar fa"),
                  narrow("x-windows-874", 0.05, "th"),
                  narrow("windows-1258", 0.1, "vi"),
                  narrow("ISO-8859-2", 0.15, CENTRAL),
                  narrow("KOI8-R", 0.1, "ru"),
                  narrow("x-MacRoman", 0.2, WESTERN),
                  narrow("IBM850", 0.2, WESTERN),
                  narrow("IBM866", 0.1, "ru")),
              EAST_ASIAN.stream())
          .toList();

  /** What Windows writes the names in a ZIP in. */
  static final List<CodePage> OF_ZIP_NAMES =
      Stream.concat(
              Stream.of(
                  narrow("IBM850", 0, WESTERN),
                  narrow("IBM852", 0.05, CENTRAL),
                  narrow("IBM857", 0.07, "tr"),
                  narrow("IBM775", 0.1, "lt lv et"),
                  narrow("IBM866", 0, "ru uk bg"),
                  narrow("x-IBM737", 0.05, "el"),
                  narrow("IBM862", 0.1, "he"),
                  narrow("x-windows-874", 0.05, "th"),
                  narrow("windows-1252", 0.15, WESTERN),
                  narrow("windows-1251", 0.1, "ru")),
              EAST_ASIAN.stream())
          .toList();

  private static CodePage narrow(String name, double handicap, String languages) {
    return new CodePage(
        Charset.forName(name), handicap, List.of(languages.split(" ")), Pattern.compile(""));
  }

  private static CodePage wide(String name, double handicap, String language, String commonBytes) {
    return new CodePage(
        Charset.forName(name), handicap, List.of(language), Pattern.compile(commonBytes));
  }

  /** How much text that was read in this encoding looks like one of its languages; at most 1. */
  double rate(String text) {
    if (commonBytes.pattern().isEmpty()) {
      String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
      return languages.stream()
          .mapToDouble(
              language -> requireNonNull(Alphabet.BY_LANGUAGE.get(language)).rate(composed))
          .max()
          .orElse(0);
    }
    String padded = " " + text + " ";
    return IntStream.range(1, padded.length() - 1)
        .filter(at -> padded.charAt(at) > 127)
        .mapToDouble(at -> rateWide(padded, at))
        .average()
        .orElse(0);
  }

  private double rateWide(String text, int at) {
    if (text.charAt(at) == '\uFFFD') {
      return -4;
    }
    // An accent and the letter after it make a good character, but one that stands alone in a word.
    boolean alone = text.charAt(at - 1) < 128 && text.charAt(at + 1) < 128;
    boolean isInWord =
        Alphabet.isAsciiLetter(text.charAt(at - 1)) || Alphabet.isAsciiLetter(text.charAt(at + 1));
    if (alone && (isInWord || mayBeSignAndLetter(text.substring(at, at + 1)))) {
      return -0.5;
    }
    return commonBytes
            .matcher(HexFormat.of().formatHex(text.substring(at, at + 1).getBytes(charset)))
            .matches()
        ? 1
        : -0.2;
  }

  /** The bytes of °C, µm or ±5 are also those of one wide character. */
  private boolean mayBeSignAndLetter(String character) {
    return new String(character.getBytes(charset), ISO_8859_1)
        .matches("[°µ±®©²³×Øø½¼¾£§]\\p{Alnum}");
  }
}
