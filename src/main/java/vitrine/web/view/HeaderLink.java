package vitrine.web.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import vitrine.language.Shown;
import vitrine.problem.Message;
import vitrine.site.MenuLink;
import vitrine.site.SiteLook;
import vitrine.textpage.TextPage;
import vitrine.web.routing.Exchange;

/**
 * A link of the owner's menu, as it is shown.
 *
 * @param path what it is below the language's prefix, or the whole address on another site
 */
public record HeaderLink(Shown text, String url, String path) {
  private static final Map<String, String> LABELS =
      Map.of(
          "/categories",
          "label.categories",
          "/gallery",
          "label.gallery",
          "/downloads",
          "label.downloads");

  /**
   * One to a text page that is gone is left out. So is one to all products with no label of its
   * own, since every header has that.
   */
  static List<HeaderLink> allOf(Exchange exchange, SiteLook look, List<TextPage> pages) {
    return look.menuInEffect().stream()
        .filter(
            link ->
                link.pageSlug().isEmpty() || pages.stream().anyMatch(page -> page.isTargetOf(link)))
        .flatMap(
            link ->
                textOf(exchange, link, pages)
                    .map(
                        text ->
                            new HeaderLink(text, exchange.links().target(link.url()), link.url()))
                    .stream())
        .toList();
  }

  private static Optional<Shown> textOf(Exchange exchange, MenuLink link, List<TextPage> pages) {
    if (!link.label().isEmpty()) {
      return Optional.of(exchange.translator().word(link.label()));
    }
    return Optional.ofNullable(LABELS.get(link.url()))
        .map(key -> Shown.of(exchange.words().text(Message.of(key))))
        .or(
            () ->
                pages.stream()
                    .filter(page -> page.isTargetOf(link))
                    .findAny()
                    .map(page -> page.titleIn(exchange.translator().language())));
  }
}
