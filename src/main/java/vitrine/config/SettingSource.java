package vitrine.config;

import java.time.DateTimeException;
import java.util.Arrays;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one typed setting at a time, and names the setting when its value is bad. */
final class SettingSource {
  private final Function<String, @Nullable String> values;

  SettingSource(Function<String, @Nullable String> values) {
    this.values = values;
  }

  /** A system property wins over the environment variable of the same name. */
  static @Nullable String fromProcess(String name) {
    return System.getProperty(name.toLowerCase(Locale.ROOT).replace('_', '.'), System.getenv(name));
  }

  String text(String name, String fallback) {
    String value = values.apply("VITRINE_" + name);
    return value == null || value.isBlank() ? fallback : value.strip();
  }

  <T> T parsed(String name, String fallback, String expected, Function<String, T> parser) {
    String value = text(name, fallback);
    try {
      return parser.apply(value);
    } catch (IllegalArgumentException | IllformedLocaleException | DateTimeException e) {
      throw new SettingException(
          "VITRINE_" + name + " is \"" + value + "\", but must be " + expected + ".", e);
    }
  }

  long number(String name, long fallback, long min, long max) {
    return parsed(
        name,
        Long.toString(fallback),
        "a whole number from " + min + " to " + max,
        value -> within(value, min, max));
  }

  String matching(String name, String fallback, String pattern, String expected) {
    return parsed(
        name,
        fallback,
        expected,
        value -> {
          require(value.matches(pattern));
          return value;
        });
  }

  /** An http or https address without a closing slash, or empty. */
  String address(String name) {
    return matching(
            name,
            "",
            "(https?://[\\w.:\\[\\]-]+(/[\\w./~%-]*)?)?",
            "an address such as https://example.com")
        .replaceAll("/+$", "");
  }

  static Stream<String> items(String list) {
    return Arrays.stream(list.split(",", -1)).map(String::strip).filter(item -> !item.isEmpty());
  }

  static long within(String value, long min, long max) {
    long number = Long.parseLong(value);
    require(number >= min && number <= max);
    return number;
  }

  static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException();
    }
  }
}
