package vitrine.web.store;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.catalog.FileAddress;
import vitrine.catalog.Gtin;
import vitrine.catalog.OfferedFiles;
import vitrine.catalog.Product;
import vitrine.config.LanguageTags;
import vitrine.document.content.DocumentType;
import vitrine.http.UrlText;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.search.NumberedProducts;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Links;
import vitrine.web.routing.RouteGroup;

/**
 * The addresses of a product and of its files by its SKU, and by its GTIN as in a GS1 Digital Link.
 * The redirects are temporary, since another product may take the number.
 */
public final class LabelAddressRoutes extends RouteGroup {
  /** A batch, a serial number and the like: each a code of GS1 and a value. */
  private static final Pattern QUALIFIERS = Pattern.compile("(/?\\d{2,4}/[^/]+){0,5}");

  private final NumberedProducts products;
  private final Library library;

  public LabelAddressRoutes(NumberedProducts products, Library library) {
    this.products = products;
    this.library = library;
    get("/sku/{sku*}", Access.ANYONE, this::bySku);
    get("/01/{gtin}/{name*}", Access.ANYONE, this::byGtin);
  }

  /** A product whose SKU is the whole path wins over a file. */
  private void bySku(Exchange exchange) {
    Actor reader = exchange.actor();
    String path = UrlText.decodePath(exchange.segment("sku"));
    List<String> skus = Stream.of(path, path.replaceFirst("/$", "")).distinct().toList();
    Optional<FileAddress.Split> file = FileAddress.atEndOf(path);
    if (file.isPresent()
        && skus.stream().allMatch(sku -> products.filesOfSku(reader, sku).isEmpty())) {
      leadToFile(exchange, products.filesOfSku(reader, file.get().start()), file.get().address());
    } else {
      leadToPage(
          exchange,
          skus.stream().flatMap(sku -> products.withSku(reader, sku).stream()).findFirst());
    }
  }

  private void byGtin(Exchange exchange) {
    String gtin = exchange.segment("gtin");
    if (!Gtin.isValid(gtin)) {
      throw Problem.malformed("product.gtin.malformed");
    }
    FileAddress.atEndOf(exchange.segment("name"))
        .filter(file -> QUALIFIERS.matcher(file.start()).matches())
        .ifPresentOrElse(
            file ->
                leadToFile(exchange, products.filesOfGtin(exchange.actor(), gtin), file.address()),
            () -> leadToPage(exchange, products.withGtin(exchange.actor(), gtin)));
  }

  private static void leadToPage(Exchange exchange, Optional<Product> product) {
    exchange
        .reply()
        .redirect(307, exchange.links().productPath(product.orElseThrow(Problem::notFound)));
  }

  private void leadToFile(Exchange exchange, Optional<OfferedFiles> found, FileAddress address) {
    OfferedFiles files = found.orElseThrow(Problem::notFound);
    Links links = exchange.links();
    Optional<String> id = files.at(address, () -> wantedLanguage(exchange));
    String url;
    if (id.isPresent()) {
      MediaFile file = library.visibleTo(exchange.actor(), id.get());
      url = address.type() == null ? links.image(file) : links.file(file);
    } else if (address.type() == DocumentType.DATASHEET) {
      url = links.page("/products/" + files.productId() + "/datasheet.pdf");
    } else {
      throw Problem.notFound();
    }
    String query = UrlText.forHeader(requireNonNullElse(exchange.request.getQueryString(), ""));
    // No browser shows a script the answer to a request with a cookie, so this gives nothing away.
    exchange.header("Access-Control-Allow-Origin", "*");
    exchange
        .reply()
        .redirectToUrl(307, query.isEmpty() ? url : url + (url.contains("?") ? "&" : "?") + query);
  }

  /** A manual may be in a language that the site is not, so any tag counts. */
  private static Locale wantedLanguage(Exchange exchange) {
    return exchange
        .query()
        .given("lang")
        .flatMap(LanguageTags::parse)
        .orElseGet(() -> exchange.translator().language().locale());
  }
}
