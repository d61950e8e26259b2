package vitrine.problem;

import com.ibm.icu.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Something to tell a user, as a key and its values. Only the edge turns it into text. */
public record Message(String key, List<?> values) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
  private static final Pattern ICU = Pattern.compile("\\{\\s*\\d\\s*,\\s*(plural|number|select)");
  private static final Pattern ARGUMENT = Pattern.compile("\\{\\s*(\\d)\\s*[,}]");

  public static Message of(String key, Object... values) {
    return new Message(key, List.of(values));
  }

  /** Whole sentences, one after another. */
  public static Message ofAll(List<Message> sentences) {
    return of("text.as-given", sentences);
  }

  /** What programs tell it by, in any language: the key, less any that only wrap it. */
  public String code() {
    Object last = key.startsWith("text.") ? values.get(values.size() - 1) : "";
    if (last instanceof List<?> sentences) {
      return sentences.size() == 1 ? ((Message) sentences.get(0)).code() : "fields.invalid";
    }
    return last instanceof Message inner ? inner.code() : key;
  }

  /** The text by the pattern of each key. Without values, the placeholders stay. */
  public String in(UnaryOperator<String> patterns, Locale locale) {
    String pattern = patterns.apply(key);
    if (values.isEmpty()) {
      return pattern;
    }
    Object[] plain = values.stream().map(value -> plain(value, patterns, locale)).toArray();
    if (ICU.matcher(pattern).find()) {
      try {
        return new MessageFormat(pattern, locale).format(plain);
      } catch (IllegalArgumentException e) {
        // An operator's pattern counts what is no number.
        if (pattern.equals(english().getString(key))) {
          throw e;
        }
        return toString();
      }
    }
    return PLACEHOLDER
        .matcher(pattern)
        .replaceAll(
            found -> Matcher.quoteReplacement(plain[Integer.parseInt(found.group(1))].toString()));
  }

  private static Object plain(Object value, UnaryOperator<String> patterns, Locale locale) {
    if (value instanceof List<?> sentences) {
      return sentences.stream()
          .map(sentence -> plain(sentence, patterns, locale).toString())
          .collect(Collectors.joining(" "));
    }
    return value instanceof Message inner
        ? inner.in(patterns, locale)
        : value instanceof Number ? value : value.toString();
  }

  /**
   * The numbers of the values that a pattern uses. Throws IllegalArgumentException if it is a
   * broken ICU message.
   */
  public static Set<String> argumentsOf(String pattern) {
    return ICU.matcher(pattern).find()
        ? new MessageFormat(pattern, Locale.ROOT).getArgumentNames()
        : ARGUMENT
            .matcher(pattern)
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
  }

  /** The English patterns. */
  public static ResourceBundle english() {
    return ResourceBundle.getBundle("messages", Locale.ROOT);
  }

  /** In English, for logs and commands. */
  @Override
  public String toString() {
    ResourceBundle english = english();
    return in(name -> english.containsKey(name) ? english.getString(name) : name, Locale.ENGLISH);
  }
}
