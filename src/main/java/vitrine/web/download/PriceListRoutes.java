package vitrine.web.download;

import java.io.IOException;
import java.util.Optional;
import vitrine.account.Actor;
import vitrine.categorypage.CategoryPage;
import vitrine.listing.WholeList;
import vitrine.media.Library;
import vitrine.print.PdfFile;
import vitrine.print.PriceList;
import vitrine.rendition.Renditions;
import vitrine.search.ProductSearch;
import vitrine.site.SiteLooks;
import vitrine.translation.Translator;
import vitrine.web.filter.ListFilters;
import vitrine.web.form.FilterPanel;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.GeneratedDownloads;
import vitrine.web.routing.RouteGroup;

/**
 * A list of products as a PDF. It is for customers, so it has no drafts unless staff ask for them.
 */
public final class PriceListRoutes extends RouteGroup {
  private final GeneratedDownloads generated = new GeneratedDownloads(4);
  private final ProductSearch productSearch;
  private final Renditions renditions;
  private final SiteLooks looks;
  private final Library library;

  public PriceListRoutes(
      ProductSearch productSearch, Renditions renditions, SiteLooks looks, Library library) {
    this.productSearch = productSearch;
    this.renditions = renditions;
    this.looks = looks;
    this.library = library;
    get(
        "/export/products.pdf",
        Access.ANYONE,
        x -> generated.send(x, "products.pdf", "application/pdf", body -> print(x, body)));
  }

  private void print(Exchange exchange, GeneratedDownloads.Opener body) throws IOException {
    Translator translator = exchange.translator();
    boolean asTable =
        exchange
            .query()
            .choice("view", CategoryPage.View.class)
            .equals(Optional.of(CategoryPage.View.TABLE));
    WholeList list = productSearch.whole(exchange.actor(), ListFilters.priceList(exchange));
    PriceList.Head head =
        new PriceList.Head(
            exchange.site().title(),
            library
                .find(looks.current().logoId())
                .filter(logo -> logo.isVisibleTo(Actor.VISITOR))
                .orElse(null),
            FilterPanel.of(
                    exchange.query(), list.refinements(), translator, exchange.links().categories())
                .chips()
                .stream()
                .map(chip -> exchange.words().text(chip.text()))
                .toList(),
            exchange.now());
    try (PdfFile pdf = new PdfFile(exchange.words(), renditions)) {
      new PriceList(pdf, exchange.formats(), translator)
          .fill(
              list,
              head,
              asTable || (!exchange.query().has("view") && list.refinements().tabular()));
      pdf.writeTo(body.open());
    }
  }
}
