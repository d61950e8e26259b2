package vitrine.web.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.language.Language;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.ProductRows;
import vitrine.navigation.CategoryMap;
import vitrine.navigation.Navigation;
import vitrine.problem.Problem;
import vitrine.search.ProductSearch;
import vitrine.textpage.TextPage;
import vitrine.textpage.TextPages;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.GeneratedDownloads;
import vitrine.web.routing.Links;
import vitrine.web.routing.RoutedServlet;

/** The sitemap and robots.txt. They show what a visitor sees, whoever asks. */
@SuppressWarnings("serial")
public final class CrawlerServlet extends RoutedServlet {

  private static final List<String> CLOSED =
      List.of(
          "/admin",
          "/account",
          "/login",
          "/api/",
          "/export/",
          "/compare",
          "/enquiry",
          "/s/",
          "/products/*/datasheet.pdf");
  private static final List<String> LISTS =
      List.of("/", "/products", "/categories/*", "/gallery", "/downloads");

  private final GeneratedDownloads generated = new GeneratedDownloads(4);
  private final ProductRows products;
  private final ProductSearch productSearch;
  private final TextPages pages;
  private final Navigation navigation;

  public CrawlerServlet(
      ProductRows products, ProductSearch productSearch, TextPages pages, Navigation navigation) {
    super("/robots.txt", "/sitemap.xml");
    this.products = products;
    this.productSearch = productSearch;
    this.pages = pages;
    this.navigation = navigation;
    get("/robots.txt", Access.ANYONE, CrawlerServlet::robots);
    get(
        "/sitemap.xml",
        Access.ANYONE,
        x -> generated.share(x, "", "application/xml;charset=utf-8", body -> sitemap(x, body)));
  }

  private static void robots(Exchange exchange) throws IOException {
    String root = exchange.links().root();
    String rules =
        Language.allOf(exchange.site()).stream()
            .flatMap(language -> rulesFor(exchange.links().in(language)))
            .distinct()
            .collect(Collectors.joining("\n"));
    String text =
        "User-agent: *\nAllow: "
            + root
            + "/export/merchant.xml\n"
            + rules
            + "\n\nSitemap: "
            + exchange.links().absolute(root + "/sitemap.xml")
            + "\n";
    exchange.reply().send(200, "text/plain;charset=utf-8", text.getBytes(UTF_8));
  }

  /**
   * A list's filters and orders combine without end, so crawlers get only its pages. The longest
   * rule that fits counts.
   */
  private static Stream<String> rulesFor(Links links) {
    Stream<String> lists =
        LISTS.stream()
            .map(links::page)
            .flatMap(
                list ->
                    Stream.of(
                        "Disallow: " + list + "?",
                        "Allow: " + list + "?page=",
                        "Disallow: " + list + "?page=*&"));
    return Stream.concat(CLOSED.stream().map(path -> "Disallow: " + links.page(path)), lists);
  }

  private void sitemap(Exchange exchange, GeneratedDownloads.Opener body) throws IOException {
    Sitemap sitemap =
        new Sitemap(
            products,
            productSearch.allIds(ProductQuery.of(ProductFilter.Scope.PUBLISHED, "")),
            exchange.links(),
            Language.allOf(exchange.site()),
            pagesOf(exchange));
    int part = exchange.query().number("part", sitemap.parts() == 1 ? 1 : 0);
    if (part > sitemap.parts()) {
      throw Problem.notFound();
    }
    sitemap.write(part, new BufferedWriter(new OutputStreamWriter(body.open(), UTF_8)));
  }

  /** All pages but those of products, each as its address in any language. */
  private List<Function<Links, String>> pagesOf(Exchange exchange) {
    Stream<Function<Links, String>> fixed =
        Stream.concat(
                Stream.of("/", "/products", CategoryMap.PATH, "/gallery", "/downloads"),
                pages.linked().stream().map(TextPage::path))
            .map(path -> links -> links.page(path));
    Stream<Function<Links, String>> categories =
        navigation
            .map(exchange.translator())
            .allBelow("")
            .map(category -> links -> links.category(category.path()));
    return Stream.concat(fixed, categories).toList();
  }
}
