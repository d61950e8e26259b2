package vitrine.text;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The encoding of some bytes. ICU's detector goes by pairs and triples of letters, which needs long
 * prose and knows no Baltic, Thai or Vietnamese. So each reading is also held against ICU's
 * alphabets.
 *
 * @param sure false if another encoding gives other text that looks nearly as good
 * @param sample some words beyond ASCII as they are read, or empty
 */
public record EncodingGuess(Charset charset, boolean sure, String sample) {
  private static final double CLEAR_LEAD = 0.2;
  private static final double DETECTOR_WEIGHT = 0.002;
  private static final double OWN_LANGUAGE = 0.12;

  private record Reading(Charset charset, String text, double score) {}

  public static EncodingGuess certain(Charset charset) {
    return new EncodingGuess(charset, true, "");
  }

  /** One encoding for all the names of a ZIP. */
  public static EncodingGuess ofZipNames(byte[] names, Locale site) {
    return among(CodePage.OF_ZIP_NAMES, names, site);
  }

  static EncodingGuess among(List<CodePage> pages, byte[] bytes, Locale site) {
    CharsetMatch[] matches = new CharsetDetector().setText(bytes).detectAll();
    List<Reading> readings =
        pages.stream()
            .map(page -> read(page, bytes, matches, site))
            .sorted(Comparator.comparingDouble(Reading::score).reversed())
            .toList();
    Reading best = readings.get(0);
    boolean sure =
        best.score() > 0.4
            && readings.stream()
                .noneMatch(
                    rival ->
                        !rival.text().equals(best.text())
                            && best.score() - rival.score() < CLEAR_LEAD);
    String words =
        Arrays.stream(best.text().split("[\\s,;\"|]+"))
            .filter(word -> word.chars().anyMatch(c -> c > 127))
            .distinct()
            .limit(6)
            .collect(Collectors.joining(", "));
    return new EncodingGuess(best.charset(), sure, Text.shorten(Text.line(words), 100));
  }

  private static Reading read(CodePage page, byte[] bytes, CharsetMatch[] matches, Locale site) {
    String text = new String(bytes, page.charset());
    int confidence =
        Arrays.stream(matches)
            .filter(
                match ->
                    Charset.isSupported(match.getName())
                        && new String(bytes, Charset.forName(match.getName())).equals(text))
            .mapToInt(CharsetMatch::getConfidence)
            .max()
            .orElse(0);
    return new Reading(
        page.charset(),
        text,
        page.rate(text)
            - page.handicap()
            + DETECTOR_WEIGHT * confidence
            + (page.languages().contains(site.getLanguage()) ? OWN_LANGUAGE : 0));
  }
}
