package vitrine.problem;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Something to tell a user, as a key and its values. Only the edge turns it into text. */
public record Message(String key, List<?> values) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  public static Message of(String key, Object... values) {
    return new Message(key, List.of(values));
  }

  /** Whole sentences, one after another. */
  public static Message ofAll(List<Message> sentences) {
    return of("text.as-given", sentences);
  }

  /** The text by the pattern of each key. Without values, the placeholders stay. */
  public String in(UnaryOperator<String> patterns) {
    String pattern = patterns.apply(key);
    return values.isEmpty()
        ? pattern
        : PLACEHOLDER
            .matcher(pattern)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        text(values.get(Integer.parseInt(found.group(1))), patterns)));
  }

  private static String text(Object value, UnaryOperator<String> patterns) {
    if (value instanceof List<?> sentences) {
      return sentences.stream()
          .map(sentence -> text(sentence, patterns))
          .collect(Collectors.joining(" "));
    }
    return value instanceof Message inner ? inner.in(patterns) : value.toString();
  }

  /** The patterns of a language, and the English ones where it has none. */
  public static ResourceBundle patterns(Locale locale) {
    return ResourceBundle.getBundle(
        "messages",
        locale,
        ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
  }

  /** In English, for logs and commands. */
  @Override
  public String toString() {
    ResourceBundle english = patterns(Locale.ROOT);
    return in(name -> english.containsKey(name) ? english.getString(name) : name);
  }
}
