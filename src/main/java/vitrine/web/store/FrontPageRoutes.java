package vitrine.web.store;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import vitrine.language.Language;
import vitrine.listing.Hit;
import vitrine.listing.Results;
import vitrine.navigation.CategoryMap;
import vitrine.navigation.Showcase;
import vitrine.oldaddress.Address;
import vitrine.textpage.Markdown;
import vitrine.textpage.TextPage;
import vitrine.textpage.TextPages;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RouteGroup;
import vitrine.web.view.ListHeading;
import vitrine.web.view.Prose;
import vitrine.web.view.View;

/**
 * The front page. It is the list of products while that fits one page, and whenever the address has
 * a query.
 */
public final class FrontPageRoutes extends RouteGroup {
  private static final int MAX_TILES = 24;

  private final ListRoutes lists;
  private final Showcase showcase;
  private final TextPages pages;

  public FrontPageRoutes(ListRoutes lists, Showcase showcase, TextPages pages) {
    this.lists = lists;
    this.showcase = showcase;
    this.pages = pages;
    share("/", this::show);
  }

  private void show(Exchange exchange) throws IOException, ServletException {
    if (!exchange.query().fields().keySet().stream().allMatch(Address::isTracking)) {
      lists.showProducts(exchange);
      return;
    }
    Language language = exchange.translator().language();
    View view = new View(exchange, "front").with("isFrontPage", true);
    Optional<TextPage> introduction = pages.at(TextPage.INTRODUCTION);
    introduction.ifPresent(
        page -> view.with("introduction", Prose.of(exchange, page.bodyIn(language))));
    long count = showcase.count();
    if (count <= ListRoutes.PRODUCTS_PER_PAGE) {
      lists.showProducts(exchange);
      return;
    }
    List<CategoryMap.Entry> categories = exchange.links().categories().firstChoice();
    view.with("count", count)
        .with("tiles", showcase.tiles(categories.stream().limit(MAX_TILES).toList()))
        .with("hasMoreTiles", categories.size() > MAX_TILES)
        .with(
            "summary",
            introduction.map(page -> Markdown.summaryOf(page.bodyIn(language).text())).orElse(""));
    feature(exchange, view);
    view.show();
  }

  /**
   * The owner's choice, or else the newest with a picture, or else the newest with their figures.
   */
  private void feature(Exchange exchange, View view) {
    List<Hit> featured = showcase.featured(exchange.actor());
    view.with("areChosen", !featured.isEmpty());
    if (featured.isEmpty()) {
      featured = showcase.newestPictured(exchange.actor());
    }
    if (featured.isEmpty()) {
      Results<Hit> newest = showcase.newest(exchange.actor(), exchange.translator().language());
      view.with("headings", ListHeading.of(newest.refinements().columns(), exchange.translator()));
      featured = newest.page().items();
    }
    view.with("featured", featured);
  }
}
