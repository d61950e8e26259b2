package vitrine.web.download;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.categorypage.CategoryPage;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.WholeList;
import vitrine.media.Library;
import vitrine.print.PdfFile;
import vitrine.print.PriceList;
import vitrine.problem.Message;
import vitrine.rendition.Renditions;
import vitrine.search.ProductSearch;
import vitrine.site.SiteLooks;
import vitrine.spec.Audience;
import vitrine.spec.Definitions;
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
        x -> generated.share(x, "products.pdf", "application/pdf", body -> print(x, body)));
  }

  private void print(Exchange exchange, GeneratedDownloads.Opener body) throws IOException {
    Translator translator = exchange.translator();
    boolean asTable =
        exchange
            .query()
            .choice("view", CategoryPage.View.class)
            .equals(Optional.of(CategoryPage.View.TABLE));
    ProductQuery query = ListFilters.priceList(exchange);
    WholeList list = productSearch.whole(exchange.actor(), query);
    PriceList.Head head =
        new PriceList.Head(
            exchange.site().title(),
            library
                .find(looks.current().logoId())
                .filter(logo -> logo.isVisibleTo(Actor.VISITOR))
                .orElse(null),
            filtersOf(exchange, query, list),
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

  /**
   * As the page names them, less those on specifications that are for staff alone. The note on
   * prices follows them.
   */
  private List<String> filtersOf(Exchange exchange, ProductQuery query, WholeList list) {
    Definitions definitions = productSearch.columns(exchange.actor()).definitions();
    Stream<Message> chips =
        FilterPanel.of(exchange.query(), list.refinements(), exchange).chips().stream()
            .filter(
                chip ->
                    !chip.field().contains(".")
                        || definitions.audienceOf(chip.field().split("\\.", 2)[1])
                            != Audience.STAFF)
            .map(FilterPanel.Chip::text);
    Stream<Message> drafts =
        Stream.of(Message.of("label.drafts"))
            .filter(any -> query.filter().scope() == ProductFilter.Scope.DRAFTS);
    Stream<String> note =
        Stream.of(exchange.translator().word(looks.current().priceNote()).text())
            .filter(text -> !text.isEmpty() && exchange.seesPrices());
    return Stream.concat(Stream.concat(drafts, chips).map(exchange.words()::text), note).toList();
  }
}
