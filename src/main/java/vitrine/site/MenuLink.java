package vitrine.site;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.text.Text;

/**
 * A link in the header.
 *
 * @param label empty for a page of the site that has a title of its own
 */
public record MenuLink(String label, String url) {
  public static final int MAX = 10;
  static final List<MenuLink> USUAL =
      List.of(new MenuLink("", "/gallery"), new MenuLink("", "/downloads"));
  private static final int MAX_LABEL = 60;
  private static final int MAX_URL = 500;
  private static final Pattern TITLED =
      Pattern.compile("/(products|categories|gallery|downloads|pages/[^/?#]+)");
  private static final Pattern URL =
      Pattern.compile("(?i)(https?://[^/\\s\\\\]|mailto:|tel:|/(?![/\\\\]))[^\\s|]*");

  /** Reads one link a line: an address, or a label, a bar and an address. */
  public static List<MenuLink> read(String lines) {
    List<MenuLink> links =
        lines
            .lines()
            .map(Text::line)
            .filter(line -> !line.isEmpty())
            .map(MenuLink::ofLine)
            .toList();
    if (links.size() > MAX) {
      throw Problem.field("menu", "settings.menu.too-many", MAX);
    }
    return links;
  }

  private static MenuLink ofLine(String line) {
    int bar = line.lastIndexOf('|');
    return checked(line.substring(0, Math.max(0, bar)), line.substring(bar + 1));
  }

  public static MenuLink checked(String label, String url) {
    MenuLink link =
        new MenuLink(Require.line("menu", label, MAX_LABEL), Require.line("menu", url, MAX_URL));
    if (!URL.matcher(link.url).matches()) {
      throw Problem.field("menu", "settings.menu.malformed", link.url);
    }
    if (link.label.isEmpty() && !TITLED.matcher(link.url).matches()) {
      throw Problem.field("menu", "settings.menu.no-label", link.url);
    }
    return link;
  }

  /** The slug of the text page that it leads to, if it does. It may be percent-encoded. */
  public Optional<String> pageSlug() {
    return Optional.of(url)
        .filter(path -> path.matches("/pages/[^/?#]+"))
        .map(path -> path.substring("/pages/".length()));
  }

  public static String write(List<MenuLink> links) {
    return links.stream()
        .map(link -> link.label.isEmpty() ? link.url : link.label + " | " + link.url)
        .collect(Collectors.joining("\n"));
  }

  JsonObject toJson() {
    return Jsons.object("label", label, "url", url);
  }
}
