package vitrine.web.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductMedia;
import vitrine.change.Families;
import vitrine.imaging.QrCode;
import vitrine.media.MediaFile;
import vitrine.print.DataSheet;
import vitrine.print.LabelSheet;
import vitrine.print.PdfFile;
import vitrine.problem.Problem;
import vitrine.rendition.Renditions;
import vitrine.search.ProductSearch;
import vitrine.site.SiteLooks;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.GeneratedDownloads;
import vitrine.web.routing.RouteGroup;

/** What is made for paper: QR codes, data sheets and labels. */
public final class PrintRoutes extends RouteGroup {
  private final GeneratedDownloads generated = new GeneratedDownloads(6);
  private final Catalog catalog;
  private final Families families;
  private final ProductMedia productMedia;
  private final ProductSearch productSearch;
  private final Renditions renditions;
  private final SiteLooks looks;

  public PrintRoutes(
      Catalog catalog,
      Families families,
      ProductMedia productMedia,
      ProductSearch productSearch,
      Renditions renditions,
      SiteLooks looks) {
    this.looks = looks;
    this.catalog = catalog;
    this.families = families;
    this.productMedia = productMedia;
    this.productSearch = productSearch;
    this.renditions = renditions;
    get(
        "/products/{id}/qr.svg",
        Access.ANYONE,
        x -> x.reply().send(200, "image/svg+xml", code(x).svg().getBytes(UTF_8)));
    get(
        "/products/{id}/qr.png",
        Access.ANYONE,
        x -> x.reply().send(200, "image/png", code(x).png()));
    get("/products/{id}/datasheet.pdf", Access.ANYONE, this::dataSheet);
    get("/products/labels.pdf", Access.STAFF, this::labels);
  }

  private Product product(Exchange exchange) {
    return catalog.visibleTo(exchange.actor(), exchange.number("id"));
  }

  private QrCode code(Exchange exchange) {
    return QrCode.of(exchange.links().lasting(product(exchange)));
  }

  /**
   * It is handed on to customers, so it has only what visitors see, whoever asks, and the prices
   * that its reader sees.
   */
  private void dataSheet(Exchange exchange) throws IOException {
    Product product = product(exchange);
    MediaFile picture = productMedia.onPage(Actor.VISITOR, product).mainPicture();
    String address = exchange.links().lasting(product);
    // As for a file: no browser shows a script the answer to a request with a cookie.
    exchange.header("Access-Control-Allow-Origin", "*");
    String footer =
        String.join(
            " · ", exchange.site().title(), exchange.formats().day(exchange.now()), address);
    String note = exchange.translator().word(looks.current().priceNote()).text();
    send(
        exchange,
        exchange.translator().slug(product),
        pdf -> {
          try (DataSheet sheet =
              new DataSheet(pdf, exchange.formats(), exchange.translator(), footer, note)) {
            sheet.fill(
                catalog.asPublished(exchange.actor(), product),
                picture,
                offered(exchange, product),
                catalog.definitions(),
                address);
          }
        });
  }

  private List<Product> offered(Exchange exchange, Product product) {
    return families.variantsOf(exchange.actor(), product).stream()
        .filter(variant -> variant.published() && !variant.own().discontinued())
        .toList();
  }

  /** A family has no box of its own, so its variants stand in its place. */
  private void labels(Exchange exchange) throws IOException {
    List<String> named = exchange.query().all("id");
    if (!named.stream().allMatch(id -> id.matches("\\d{1,18}"))) {
      throw Problem.malformed("value.not-an-id", "id").on("id");
    }
    List<Long> ids =
        named.isEmpty()
            ? productSearch.allIds(ListFilters.staffProducts(exchange))
            : named.stream().map(Long::valueOf).toList();
    LabelSheet.requireFewEnough(ids.size());
    Map<Long, Product> found = catalog.byId(ids);
    Set<Long> seen = new HashSet<>();
    List<Product> products =
        ids.stream()
            .map(
                id ->
                    Optional.ofNullable(found.get(id))
                        .filter(product -> !product.trashed())
                        .orElseThrow(Problem::notFound))
            .flatMap(
                product ->
                    product.family()
                        ? families.variantsOf(exchange.actor(), product).stream()
                            .filter(Product::published)
                        : Stream.of(product))
            .filter(product -> seen.add(product.id()))
            .limit(LabelSheet.MAX_LABELS + 1)
            .toList();
    LabelSheet.requireFewEnough(products.size());
    send(
        exchange,
        "labels",
        pdf -> LabelSheet.fill(pdf, products, exchange.translator(), exchange.links()::lasting));
  }

  private interface Filler {
    void fill(PdfFile pdf) throws IOException;
  }

  private void send(Exchange exchange, String name, Filler filler) throws IOException {
    generated.send(
        exchange,
        name + ".pdf",
        "application/pdf",
        body -> {
          try (PdfFile pdf = new PdfFile(exchange.words(), renditions)) {
            filler.fill(pdf);
            pdf.writeTo(body.open());
          }
        });
  }
}
