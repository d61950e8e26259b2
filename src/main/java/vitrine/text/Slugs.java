package vitrine.text;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names as parts of addresses. */
public final class Slugs {
  public static final int MAX_LENGTH = 80;

  private static final Pattern SILENT = Pattern.compile("['’\\p{InVariation_Selectors}]");
  private static final Pattern BETWEEN = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern ENDS = Pattern.compile("^-|-$");

  private Slugs() {}

  /** The words of a name in any script; Latin letters lose their accents. */
  public static String of(String name, String fallback) {
    String key = Text.key(name);
    String plain =
        key.chars().allMatch(c -> c < 128)
            ? key
            : key.codePoints()
                .mapToObj(
                    c ->
                        Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN
                            ? Text.fold(Character.toString(c))
                            : Character.toString(c))
                .collect(Collectors.joining());
    String slug =
        ENDS.matcher(
                Text.shorten(
                    BETWEEN.matcher(SILENT.matcher(plain).replaceAll("")).replaceAll("-"),
                    MAX_LENGTH))
            .replaceAll("");
    return slug.isEmpty() ? fallback : slug;
  }
}
