package vitrine.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vitrine.problem.Problem;

/** Users' text in URLs. */
public final class UrlText {
  private static final Pattern REFUSED_IN_PATHS = Pattern.compile("[/\\\\;%\\p{Cc}]");

  private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

  private static final Pattern UNSAFE = Pattern.compile("(?:[^!-~]|[\"<>\\\\^`{|}])");

  private UrlText() {}

  /** Percent-encodes all but the unreserved characters of RFC 3986. */
  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8)
        .replace("+", "%20")
        .replace("*", "%2A")
        .replace("%7E", "~");
  }

  /** A name as the last segment of a URL, without what servers refuse or resolve in a path. */
  public static String segment(String name) {
    String safe = REFUSED_IN_PATHS.matcher(name).replaceAll("_");
    return safe.chars().allMatch(c -> c == '.') ? "file" : encode(safe);
  }

  /** An address as people type it, with what no header may hold percent-encoded. */
  public static String forHeader(String address) {
    return UNSAFE.matcher(address).replaceAll(unsafe -> encode(unsafe.group()));
  }

  /** The fields of a query string or a form body, in order. */
  public static Map<String, List<String>> parseQuery(@Nullable String query, int maxFields) {
    Map<String, List<String>> fields = new LinkedHashMap<>();
    if (query == null) {
      return fields;
    }
    String[] pairs = query.split("&", maxFields + 1);
    if (pairs.length > maxFields) {
      throw Problem.tooLarge("request.too-many-fields", maxFields);
    }
    for (String pair : pairs) {
      String[] parts = pair.split("=", 2);
      if (!pair.isEmpty()) {
        fields
            .computeIfAbsent(decode(parts[0]), name -> new ArrayList<>())
            .add(parts.length == 2 ? decode(parts[1]) : "");
      }
    }
    return fields;
  }

  /** Decodes part of a path, where a plus sign is no space. */
  public static String decodePath(String text) {
    return decode(text.replace("+", "%2B"));
  }

  /** Decodes as browsers do: a percent sign that starts no escape stands for itself. */
  public static String decode(String text) {
    return URLDecoder.decode(
            text.contains("%") ? LONE_PERCENT.matcher(text).replaceAll("%25") : text, UTF_8)
        .replace("\0", "");
  }
}
