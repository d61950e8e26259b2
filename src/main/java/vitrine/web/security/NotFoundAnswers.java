package vitrine.web.security;

import java.util.List;
import java.util.Optional;
import vitrine.catalog.Catalog;
import vitrine.language.Language;
import vitrine.oldaddress.Address;
import vitrine.oldaddress.MissedAddresses;
import vitrine.oldaddress.OldAddresses;
import vitrine.oldaddress.Redirect;
import vitrine.problem.Problem;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Links;

/**
 * Redirects an old address that would otherwise not be found, and counts those that have no
 * redirect.
 */
public record NotFoundAnswers(OldAddresses redirects, MissedAddresses missed, Catalog catalog) {
  /** Says whether it has answered. */
  boolean redirect(Exchange exchange) {
    if (!List.of("GET", "HEAD").contains(exchange.request.getMethod())
        || exchange.response.isCommitted()) {
      return false;
    }
    Address asked = Address.of(exchange.fullTarget());
    Optional<Redirect> redirect;
    try {
      redirect = redirects.leadingFrom(asked, exchange.ownSite());
    } catch (Problem databaseAway) {
      return false;
    }
    if (redirect.isEmpty() && !exchange.actor().signedIn()) {
      missed.record(asked);
    }
    Optional<String> target = redirect.flatMap(found -> targetOf(exchange, found));
    target.ifPresent(
        url -> {
          exchange.response.reset();
          exchange.reply().addSecurityHeaders();
          // A browser would else keep it for good, also once it is corrected or a page has the
          // address.
          exchange.header("Cache-Control", "private, no-cache");
          exchange.reply().redirectToUrl(301, url);
        });
    return target.isPresent();
  }

  private Optional<String> targetOf(Exchange exchange, Redirect redirect) {
    if (!redirect.imported()) {
      Links links =
          exchange.ownSite().keepsLanguage(redirect)
              ? exchange.links()
              : exchange.links().in(Language.mainOf(exchange.site()));
      return Optional.of(links.target(redirect.to()));
    }
    return catalog
        .find(redirect.productId())
        .filter(product -> product.isVisibleTo(exchange.actor()))
        .map(exchange.links()::product);
  }
}
