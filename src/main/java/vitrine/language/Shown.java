package vitrine.language;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A text for a reader.
 *
 * @param lang the main language's tag if the text has fallen back to it, and else empty
 */
public record Shown(String text, String lang) {
  public static Shown of(String text) {
    return new Shown(text, "");
  }

  /** It counts as translated if any part is. */
  public static Shown join(String separator, List<Shown> parts) {
    return new Shown(
        parts.stream().map(Shown::text).collect(Collectors.joining(separator)),
        !parts.isEmpty() && parts.stream().allMatch(Shown::fellBack) ? parts.get(0).lang() : "");
  }

  public boolean fellBack() {
    return !lang.isEmpty();
  }

  @Override
  public String toString() {
    return text;
  }
}
