package vitrine.web.admin;

import org.jspecify.annotations.Nullable;
import vitrine.catalog.Product;
import vitrine.navigation.MeantProducts;
import vitrine.oldaddress.MissedAddresses;
import vitrine.oldaddress.OldAddresses;
import vitrine.oldaddress.Redirect;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The redirects from old addresses, and the addresses that were not found. */
@SuppressWarnings("serial")
public final class RedirectServlet extends RoutedServlet {
  private static final String PATH = "/admin/redirects";
  private static final int MISSES = 25;

  /** An address that was not found, and the product that it may have meant. */
  public record Missed(MissedAddresses.Miss miss, @Nullable Product suggestion) {}

  private final OldAddresses redirects;
  private final MissedAddresses missed;
  private final MeantProducts meant;

  public RedirectServlet(OldAddresses redirects, MissedAddresses missed, MeantProducts meant) {
    super(PATH + "/*");
    this.redirects = redirects;
    this.missed = missed;
    this.meant = meant;
    get(PATH, Access.STAFF, x -> page(x).show());
    post(PATH, Access.STAFF, FormPosts.posted(this::page, x -> fields -> save(x, fields)));
    post(
        PATH + "/{id}/delete",
        Access.STAFF,
        x -> {
          Redirect gone = redirects.get(x.number("id"));
          redirects.delete(x.actor(), gone.id());
          Notice.of("redirect.deleted", gone.from(), gone.to()).showAt(x, PATH);
        });
  }

  private View page(Exchange exchange) {
    return new View(exchange, "admin/redirects")
        .with(
            "results",
            redirects.page(ListFilters.text(exchange.query(), "q"), exchange.query().paging(50)))
        .with(
            "missed",
            missed.mostFrequent(MISSES, exchange.ownSite()).stream()
                .map(miss -> new Missed(miss, meant.productFor(miss.address()).orElse(null)))
                .toList());
  }

  private void save(Exchange exchange, Params fields) {
    if (fields.get("action").equals("dismiss")) {
      missed.forget(fields.get("from"));
      exchange.reply().redirect(303, PATH);
      return;
    }
    Redirect made =
        redirects.create(
            exchange.actor(), fields.get("from"), fields.get("to"), exchange.ownSite());
    Notice.of("redirect.saved", made.from(), made.to()).showAt(exchange, PATH);
  }
}
