package vitrine.language;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.text.Text;

/** The text of each message in one language. Views read it as the map {@code t}. */
public final class Messages extends AbstractMap<String, String> {
  private static final Map<String, String> LABELS =
      Map.of("specs", "specifications", "alt", "alt-text");

  private final Locale locale;
  private final Map<String, String> patterns;
  private final String forScripts;

  Messages(Locale locale, Map<String, String> patterns) {
    this.locale = locale;
    this.patterns = patterns;
    forScripts =
        Jsons.value(
                patterns.entrySet().stream()
                    .filter(text -> text.getKey().startsWith("script."))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
            .toString();
  }

  public String text(Message message) {
    return message.in(key -> patterns.getOrDefault(key, key), locale);
  }

  /** The texts that the browser scripts use, as JSON. */
  public String forScripts() {
    return forScripts;
  }

  /** For views, where the values are a list. */
  public String say(String key, List<?> values) {
    return text(
        new Message(key, values.stream().map(value -> value == null ? "" : value).toList()));
  }

  /** The word for one of a fixed set of values, such as a role. */
  public String word(String set, Object value) {
    return text(
        Message.of(
            set
                + "."
                + (value instanceof Enum<?> constant ? Text.label(constant) : value.toString())
                    .replace('_', '-')
                    .replaceAll("(?<=[a-z])(?=[A-Z])", "-")
                    .toLowerCase(Locale.ROOT)));
  }

  /** For a field of the API, whose own name serves in English and where there is no word. */
  public String fieldName(String name) {
    String key =
        LABELS.getOrDefault(name, name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
    return locale.getLanguage().equals("en")
        ? name
        : patterns.getOrDefault("label." + key, patterns.getOrDefault("field." + key, name));
  }

  @Override
  public @Nullable String get(Object key) {
    return patterns.get(key);
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    return Collections.unmodifiableMap(patterns).entrySet();
  }

  public String tag() {
    return locale.toLanguageTag();
  }
}
