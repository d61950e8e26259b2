package vitrine.outbound;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vitrine.problem.Problem;

/** Turns addresses as people and careless servers write them into ones that can be asked for. */
public final class Addresses {
  private static final Pattern PARTS = Pattern.compile("(?is)(https?://)([^/?#:\\[]*)([^#]*).*");
  private static final Pattern UNESCAPED =
      Pattern.compile("[^\\w.~:/?@!$&'()*+,;=%-]|%(?!\\p{XDigit}{2})");
  private static final Pattern AUTHORITY = Pattern.compile("(?i)^(https?:)?//[^/?#]*");

  /** A share link leads to a page about its file. The replacement leads to the file itself. */
  private record ShareLink(Pattern page, String file) {
    ShareLink(String page, String file) {
      this(Pattern.compile(page), file);
    }
  }

  private static final List<ShareLink> SHARE_LINKS =
      List.of(
          new ShareLink(
              "(https?://[^/]+/(?:s|sh|scl/fi)/[^?#]+\\?(?:[^#]*&)?)dl=0((?:&[^#]*)?)(?:#.*)?",
              "$1dl=1$2"),
          new ShareLink("(https?://(?:www\\.)?dropbox\\.com/s/[^?#]+)", "$1?dl=1"),
          new ShareLink(
              "(https?://(?:www\\.)?dropbox\\.com/scl/fi/[^?#]+\\?(?!.*\\b(?:dl|raw)=)[^#]+)",
              "$1&dl=1"),
          new ShareLink(
              "(https://docs\\.google\\.com/spreadsheets/d/e/[\\w-]+)/pubhtml.*?[?&#]gid=(\\d+).*",
              "$1/pub?output=csv&gid=$2"),
          new ShareLink(
              "(https://docs\\.google\\.com/spreadsheets/d/e/[\\w-]+)/pubhtml.*",
              "$1/pub?output=csv"),
          new ShareLink(
              "(https://docs\\.google\\.com/spreadsheets/d/[\\w-]+)/edit.*?[?&#]gid=(\\d+).*",
              "$1/export?format=csv&gid=$2"),
          new ShareLink(
              "(https://docs\\.google\\.com/spreadsheets/d/[\\w-]+)/edit.*",
              "$1/export?format=csv"));

  private Addresses() {}

  /**
   * The address of a file, from one as a browser shows it: with spaces, in any script, or as a
   * share link.
   */
  public static URI ofFile(String shown) {
    String url = direct(shown);
    Matcher parts = PARTS.matcher(url);
    try {
      if (!parts.matches() || parts.group(2).isEmpty()) {
        return new URI(url);
      }
      return new URI(parts.group(1) + IDN.toASCII(parts.group(2)) + escaped(parts.group(3), UTF_8));
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw Problem.invalid("web.bad-address");
    }
  }

  /** Whether it is http or https, with a host and no user in it. */
  public static boolean isPlainWebAddress(URI address) {
    return String.valueOf(address.getScheme()).matches("(?i)https?")
        && address.getHost() != null
        && address.getRawUserInfo() == null
        && address.getHost().length() <= 253
        && address.getPort() <= 65_535;
  }

  private static String direct(String url) {
    for (ShareLink link : SHARE_LINKS) {
      Matcher page = link.page().matcher(url);
      if (page.matches()) {
        return page.replaceFirst(link.file());
      }
    }
    return url;
  }

  /**
   * The target of a redirect, with its raw spaces and bytes escaped. A header has one character for
   * each byte.
   */
  static String ofRedirect(String location) {
    Matcher authority = AUTHORITY.matcher(location);
    int start = authority.find() ? authority.end() : 0;
    return location.substring(0, start)
        + escaped(location.substring(start).replaceFirst("#.*", ""), ISO_8859_1);
  }

  private static String escaped(String text, Charset charset) {
    return UNESCAPED
        .matcher(text)
        .replaceAll(sign -> URLEncoder.encode(sign.group(), charset).replace("+", "%20"));
  }
}
