package vitrine.language;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vitrine.problem.Message;
import vitrine.text.Text;

/** The text of each message in one language. Views read it as the map {@code t}. */
public final class Messages extends AbstractMap<String, String> {
  private final Map<String, String> patterns = new HashMap<>();

  public Messages(Locale locale) {
    this(Message.patterns(locale));
  }

  /** An operator's text under a key's earlier name counts, unless they give one under the new. */
  Messages(ResourceBundle bundle) {
    ResourceBundle english = Message.patterns(Locale.ROOT);
    bundle.keySet().forEach(key -> patterns.put(key, bundle.getString(key)));
    ResourceBundle renamed = ResourceBundle.getBundle("renamed-messages", Locale.ROOT);
    for (String earlier : renamed.keySet()) {
      String key = renamed.getString(earlier);
      if (bundle.containsKey(earlier)
          && (!bundle.containsKey(key) || bundle.getString(key).equals(english.getString(key)))) {
        patterns.put(key, bundle.getString(earlier));
      }
    }
  }

  public String text(Message message) {
    return message.in(key -> patterns.getOrDefault(key, key));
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
                    .replace('_', '-')));
  }

  @Override
  public @Nullable String get(Object key) {
    return patterns.get(key);
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    return Collections.unmodifiableMap(patterns).entrySet();
  }
}
