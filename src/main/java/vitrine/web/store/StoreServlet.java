package vitrine.web.store;

import java.util.regex.Pattern;
import vitrine.catalog.Catalog;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.ProductWithFiles;
import vitrine.web.download.ZipDownloads;
import vitrine.web.routing.Access;
import vitrine.web.routing.Cookies;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;

/** All files of a product as a ZIP. It also takes every address that no other servlet has. */
@SuppressWarnings("serial")
public final class StoreServlet extends RoutedServlet {

  private static final Pattern OWN_PAGE = Pattern.compile("/(login|logout|account)(/.*)?");

  private final ProductMedia productMedia;
  private final Catalog catalog;

  public StoreServlet(ProductMedia productMedia, Catalog catalog, ZipDownloads zips) {
    super("/");

    this.productMedia = productMedia;
    this.catalog = catalog;

    get(
        "/products/{id}/files.zip",
        Access.ANYONE,
        x -> zips.send(x, x.translator().slug(listing(x).product()), listing(x).attachments()));
  }

  @Override
  public boolean takesLanguagePrefix() {
    return true;
  }

  @Override
  public void prepare(Exchange exchange) {
    exchange.header(
        "Cache-Control",
        exchange.cookies().get(Cookies.SIGN_IN).isPresent()
                || OWN_PAGE.matcher(exchange.path()).matches()
            ? "no-store"
            : "private, no-cache");
  }

  private ProductWithFiles listing(Exchange exchange) {
    return productMedia.onPage(
        exchange.actor(), catalog.visibleTo(exchange.actor(), exchange.number("id")));
  }
}
