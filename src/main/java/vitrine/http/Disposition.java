package vitrine.http;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;

/** Content-Disposition (RFC 6266), and which types a browser may open in place. */
public final class Disposition {
  private static final Set<String> INLINE =
      Set.of(
          "image/jpeg",
          "image/png",
          "image/gif",
          "image/webp",
          "image/avif",
          "image/heic",
          "image/bmp",
          "image/tiff",
          "application/pdf",
          "text/plain");
  private static final Pattern UNSAFE_ASCII = Pattern.compile("[^ -~]|[\"\\\\%]");
  private static final Pattern MARKS = Pattern.compile("\\p{M}");

  private Disposition() {}

  /** A list of what is known to run no script, rather than of what is known to. */
  public static boolean opensInline(String mediaType) {
    return INLINE.contains(mediaType)
        || ((mediaType.startsWith("video/") || mediaType.startsWith("audio/"))
            && !mediaType.contains("xml"));
  }

  /** Appendix D: an ASCII name for old clients, then the real one in the form of RFC 8187. */
  public static String header(boolean inline, String name) {
    String ascii =
        UNSAFE_ASCII
            .matcher(MARKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll(""))
            .replaceAll("_");
    String header = (inline ? "inline" : "attachment") + "; filename=\"" + ascii + "\"";
    // Chromium decodes RFC 2047 words in a plain name, and some clients stop at a semicolon.
    boolean plain = ascii.equals(name) && !name.contains("=?") && !name.contains(";");
    return plain ? header : header + "; filename*=UTF-8''" + UrlText.encode(name);
  }
}
