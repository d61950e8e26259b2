package vitrine.problem;

import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The sentences that users read, from {@code messages.properties} in the site's language. */
public final class Messages {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
  private static volatile ResourceBundle bundle = load(Locale.ROOT);

  private Messages() {}

  public static void use(Locale locale) {
    bundle = load(locale);
  }

  private static ResourceBundle load(Locale locale) {
    return ResourceBundle.getBundle(
        "messages",
        locale,
        ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
  }

  public static Set<String> keys() {
    return bundle.keySet();
  }

  /** The text for a key with its values filled in. Without values, the placeholders stay. */
  public static String text(String key, Object... values) {
    String pattern = bundle.getString(key);
    if (values.length == 0) {
      return pattern;
    }
    return PLACEHOLDER
        .matcher(pattern)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(String.valueOf(values[Integer.parseInt(found.group(1))])));
  }
}
