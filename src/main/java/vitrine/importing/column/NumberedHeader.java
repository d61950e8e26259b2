package vitrine.importing.column;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vitrine.text.Text;

/**
 * A header such as "Option1 Name" or "Attribut 2 Wert(e)", which holds one part of a numbered
 * option.
 */
public record NumberedHeader(int number, NumberedHeader.Part part) {
  private static final Pattern NUMBER = Pattern.compile("(\\D{1,40})(\\d{1,2})(\\D{0,40})");

  /** What a column says of its option. Nothing reads the shop's further settings. */
  public enum Part {
    NAME,
    VALUE,
    VISIBLE,
    SETTING
  }

  public static Optional<NumberedHeader> of(String header) {
    Matcher numbered = NUMBER.matcher(header);
    if (!numbered.matches()) {
      return Optional.empty();
    }
    String plain = Vocabulary.plainHeader(numbered.group(1) + numbered.group(3));
    return Arrays.stream(Part.values())
        .filter(part -> Vocabulary.has("numbered." + Text.label(part), plain))
        .findFirst()
        .map(part -> new NumberedHeader(Integer.parseInt(numbered.group(2)), part));
  }
}
