package vitrine.oldaddress;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.http.UrlText;
import vitrine.text.Ids;
import vitrine.text.Text;

/**
 * A path with its query, decoded. Two are the same if they differ only in case, in a last slash, in
 * the order of their parameters, or in parameters that track a campaign.
 *
 * @param parameters each as its name, an equals sign and its value, sorted
 */
public record Address(String path, List<String> parameters) {
  public static final int MAX_LENGTH = 2000;

  /** With more parameters, a request finds a redirect by all of them, by one, or by none. */
  private static final int FEW_PARAMETERS = 4;

  private static final int MAX_PARAMETERS = 20;
  private static final Pattern HOST =
      Pattern.compile(
          "(?i)^(https?:)?//[^/?#]*|^[\\w.-]+\\.[a-z]{2,}(?<!\\.php)(?=/)|^www\\.[^/?#]+");
  private static final Pattern TRACKING =
      Pattern.compile("(?i)utm_.*|mc_[ce]id|[a-z]*clid|[gw]braid|srsltid|gad_.*|_g[al]");

  /** Reads a path or a whole URL, as it is typed or as it is sent. */
  public static Address of(String text) {
    String[] parts = pathAndQueryOf(text).split("\\?", 2);
    String path = Text.line(UrlText.decodePath(parts[0].replaceFirst("(?i);jsessionid=.*", "")));
    return new Address(
        resolved(path),
        Stream.of(parts.length == 2 ? parts[1].split("&", -1) : new String[0])
            .filter(pair -> !pair.isEmpty() && !isTracking(nameOf(pair)))
            .limit(MAX_PARAMETERS)
            .map(pair -> Text.line(UrlText.decode(pair.contains("=") ? pair : pair + "=")))
            .sorted(Comparator.comparing(Text::key))
            .distinct()
            .toList());
  }

  /** A path without empty segments, and with its dots resolved as a browser does. */
  private static String resolved(String path) {
    Deque<String> segments = new ArrayDeque<>();
    for (String segment : path.split("/", -1)) {
      if (segment.equals("..")) {
        segments.pollLast();
      } else if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    return "/" + String.join("/", segments);
  }

  /** The text without its host and its fragment, and with a slash in front. */
  static String pathAndQueryOf(String text) {
    String rest = HOST.matcher(Text.line(text)).replaceFirst("").split("#", 2)[0];
    return rest.startsWith("/") ? rest : "/" + rest;
  }

  static String nameOf(String parameter) {
    return parameter.split("=", 2)[0];
  }

  /** Whether a parameter of this name only says where a visitor came from. */
  public static boolean isTracking(String name) {
    return TRACKING.matcher(name).matches();
  }

  public String key() {
    return Ids.sha256(
        Text.key(path) + "\n" + String.join("\n", parameters.stream().map(Text::key).toList()));
  }

  /** The front page answers whatever its query, so no redirect from it could work. */
  boolean isFrontPage() {
    return path.equals("/");
  }

  /** The addresses whose redirects apply to this one, the most exact first. */
  List<Address> withFewerParameters() {
    List<List<String>> choices = new ArrayList<>(List.of(List.of()));
    for (String parameter : parameters) {
      List<List<String>> starts =
          parameters.size() <= FEW_PARAMETERS ? List.copyOf(choices) : List.of(List.of());
      starts.forEach(
          start -> choices.add(Stream.concat(start.stream(), Stream.of(parameter)).toList()));
    }
    choices.add(parameters);
    return choices.stream()
        .distinct()
        .sorted(Comparator.comparingInt(chosen -> -chosen.size()))
        .map(chosen -> new Address(path, chosen))
        .toList();
  }

  /** Shopify also shows each product below each of its collections. */
  Address outsideCollection() {
    return new Address(path.replaceFirst("^/collections/[^/]+(?=/products/)", ""), parameters);
  }

  /** The same address without a start of its path, if it has that. */
  Optional<Address> below(String start) {
    if (start.isEmpty()
        || !(Text.key(path) + "/").startsWith(Text.key(start) + "/")
        || path.length() < start.length()) {
      return Optional.empty();
    }
    String rest = path.substring(start.length());
    return Optional.of(new Address(rest.isEmpty() ? "/" : rest, parameters));
  }

  /** As people read it. It is encoded only where {@link #of} would else misread it. */
  @Override
  public String toString() {
    String start = path.replace("%", "%25").replace("?", "%3F").replace("#", "%23");
    return parameters.isEmpty()
        ? start
        : parameters.stream()
            .map(
                pair ->
                    pair.replace("%", "%25")
                        .replace("&", "%26")
                        .replace("#", "%23")
                        .replace("+", "%2B"))
            .collect(Collectors.joining("&", start + "?", ""));
  }
}
