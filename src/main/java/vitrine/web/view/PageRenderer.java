package vitrine.web.view;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vitrine.blob.Pairing;
import vitrine.blob.store.TempFolder;
import vitrine.enquiry.Inbox;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.site.SiteLook;
import vitrine.site.SiteLooks;
import vitrine.textpage.TextPage;
import vitrine.textpage.TextPages;
import vitrine.web.routing.CsrfToken;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.SiteContext;

/** Shows a view, with the headers and the values that every page has. */
public final class PageRenderer implements SiteContext.Renderer {
  private final TextPages pages;
  private final SiteLooks looks;
  private final Library library;
  private final TempFolder tempFolder;
  private final Pairing pairing;
  private final Inbox inbox;

  public PageRenderer(
      TextPages pages,
      SiteLooks looks,
      Library library,
      TempFolder tempFolder,
      Pairing pairing,
      Inbox inbox) {
    this.inbox = inbox;
    this.pages = pages;
    this.looks = looks;
    this.library = library;
    this.tempFolder = tempFolder;
    this.pairing = pairing;
  }

  @Override
  public void render(Exchange exchange, String view) throws IOException, ServletException {
    addHeaders(exchange);
    Map.of(
            "site",
            layout(exchange),
            "t",
            exchange.words(),
            "now",
            exchange.now(),
            "links",
            exchange.links(),
            "root",
            exchange.request.getContextPath(),
            "me",
            exchange.actor(),
            "format",
            exchange.formats(),
            "tr",
            exchange.translator(),
            "home",
            exchange.links().home())
        .forEach(exchange.request::setAttribute);
    RequestDispatcher page =
        exchange.request.getRequestDispatcher("/WEB-INF/views/" + view + ".jsp");
    if (exchange.reply().isIntercepted()) {
      PageBuffer buffer = new PageBuffer(exchange.response);
      page.include(exchange.request, buffer);
      exchange
          .reply()
          .send(exchange.response.getStatus(), "text/html;charset=UTF-8", buffer.bytes());
    } else {
      page.forward(exchange.request, exchange.response);
      exchange.reply().awaitSent();
    }
  }

  private static void addHeaders(Exchange exchange) {
    String media = exchange.settings().site().mediaUrl().replaceFirst("(?<=[^/:])/.*", "");
    boolean redirects = exchange.settings().downloads().delivery().equals("redirect");
    exchange.header(
        "Content-Security-Policy",
        "default-src 'self'; img-src 'self' data: blob: "
            + media
            + "; media-src 'self' "
            + media
            + (redirects ? " https: " + exchange.settings().storage().s3Endpoint() : "")
            + "; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'");
    exchange.header("X-Frame-Options", "DENY");
    exchange.header("Referrer-Policy", "same-origin");
    exchange.header("Cross-Origin-Opener-Policy", "same-origin");
    exchange.header("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
  }

  /** An error page must come out even when the database is away or the query is unreadable. */
  private PageLayout layout(Exchange exchange) {

    SiteLook look = orElse(looks::current, SiteLook.DEFAULT);
    List<TextPage> linked = orElse(pages::linked, List.of());
    return new PageLayout(
        exchange.site(),
        exchange.language(),
        look,
        logo(exchange, look.logoId()),
        logo(exchange, look.darkLogoId()),
        logo(exchange, look.iconId()),
        orElse(() -> HeaderLink.allOf(exchange, look, linked), List.of()),
        linked,
        exchange.settings().mailsLinks(),
        exchange.seesPrices(),
        exchange.request.getMethod().equals("POST"),
        exchange.path(),
        exchange.target(),
        orElse(exchange::query, new Params(Map.of())),
        exchange.reply().isIntercepted() ? "" : CsrfToken.of(exchange),
        Notice.take(exchange).orElse(null),
        exchange.actor().staff() ? orElse(inbox::countNew, 0L) : 0,
        exchange.actor().staff() && tempFolder.isNearlyFull(),
        pairing.trouble().orElse(null));
  }

  private @Nullable MediaFile logo(Exchange exchange, String id) {
    return orElse(
            () -> library.find(id).filter(file -> file.isVisibleTo(exchange.actor())),
            Optional.<MediaFile>empty())
        .orElse(null);
  }

  private static <T> T orElse(Supplier<T> wanted, T fallback) {
    try {
      return wanted.get();
    } catch (Problem e) {
      return fallback;
    }
  }
}
