package vitrine.media;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** File names as they are stored: data for people to read, never part of a path. */
public final class FileNames {
  public static final int MAX_LENGTH = 200;
  private static final int MAX_EXTENSION = 16;
  // These reorder what follows them, and can make "exe" look like "jpg".
  private static final Pattern UNSEEN =
      Pattern.compile("[\\p{Cc}\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]");
  private static final Pattern PACKED_TAR =
      Pattern.compile("(?i)(?<=.)\\.tar\\.(gz|bz2|xz|zst|lz4?|lzma|z)$");
  private static final Pattern NOT_ON_WINDOWS =
      Pattern.compile("[<>:\"|?*]|[. ]$|(?i)(?<=^(con|prn|aux|nul|com\\d|lpt\\d))(?=\\.|$)");
  private static final Pattern NUMBERS = Pattern.compile("\\d+");

  /** The bare name first, then {@code _2} before {@code _10}. */
  public static final Comparator<String> NATURAL_ORDER =
      Comparator.comparing(
              (String name) ->
                  NUMBERS
                      .matcher(Text.key(stem(name)))
                      .replaceAll(
                          digits ->
                              "0".repeat(Math.max(0, 20 - digits.group().length()))
                                  + digits.group()))
          .thenComparing(Comparator.naturalOrder());

  private FileNames() {}

  /** Drops any path and control characters, composes accents, and shortens before the extension. */
  public static String clean(String sent) {
    String name =
        Text.block(
            UNSEEN
                .matcher(
                    sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1))
                .replaceAll(""));
    if (name.chars().allMatch(c -> c == '.')) {
      return "file";
    }
    String stem = stem(name);
    String ending = name.substring(stem.length());
    return Text.shorten(stem, MAX_LENGTH - ending.length()) + ending;
  }

  /** The name without its extension, or without both of one such as {@code .tar.gz}. */
  public static String stem(String name) {
    Matcher packed = PACKED_TAR.matcher(name);
    if (packed.find()) {
      return name.substring(0, packed.start());
    }
    int dot = name.lastIndexOf('.');
    return dot <= 0 || name.length() - dot > MAX_EXTENSION ? name : name.substring(0, dot);
  }

  /** In lower case and without the dot; empty if there is none. */
  public static String extension(String name) {
    return name.substring(Math.min(name.length(), stem(name).length() + 1))
        .toLowerCase(Locale.ROOT);
  }

  /** A name that Windows can unpack. */
  public static String portable(String name) {
    return NOT_ON_WINDOWS.matcher(name).replaceAll("_");
  }

  /** The name, or else {@code name (2).ext} and so on, whichever is not taken; it is then taken. */
  public static String distinct(String name, Set<String> takenKeys) {
    String stem = stem(name);
    String candidate = name;
    for (int number = 2; !takenKeys.add(Text.key(candidate)); number++) {
      candidate = stem + " (" + number + ")" + name.substring(stem.length());
    }
    return candidate;
  }

  /** An empty list allows every extension. */
  public static void requireAllowed(String name, List<String> extensions) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (!extensions.isEmpty()
        && extensions.stream().noneMatch(extension -> lower.endsWith("." + extension))) {
      throw Problem.of(
              Problem.Kind.WRONG_TYPE, "upload.type-refused", String.join(", ", extensions))
          .about(name);
    }
  }
}
