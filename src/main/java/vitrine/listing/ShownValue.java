package vitrine.listing;

import vitrine.language.Shown;

/**
 * A specification's value as a table shows it.
 *
 * @param condition what stood beside a number, such as {@code @ 10 V}, or empty
 * @param address where it links to, or empty
 */
public record ShownValue(Shown text, String condition, boolean number, String address) {
  public static final ShownValue NONE = of(Shown.of(""));

  public static ShownValue of(Shown text) {
    return new ShownValue(text, "", false, "");
  }

  public boolean isNone() {
    return text.text().isEmpty();
  }
}
