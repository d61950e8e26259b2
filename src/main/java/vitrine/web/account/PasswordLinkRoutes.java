package vitrine.web.account;

import vitrine.account.Account;
import vitrine.account.PasswordLinks;
import vitrine.http.UrlText;
import vitrine.problem.Problem;
import vitrine.web.routing.Access;
import vitrine.web.routing.CsrfToken;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RouteGroup;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** Asking for a link to set a password, and using one. */
public final class PasswordLinkRoutes extends RouteGroup {
  private static final String FORGOT = "/login/forgot";
  private static final String SET = "/login/password";

  private final PasswordLinks links;

  public PasswordLinkRoutes(PasswordLinks links) {
    this.links = links;
    get(FORGOT, Access.ANYONE, x -> forgot(x).show());
    post(FORGOT, Access.ANYONE, FormPosts.posted(this::forgot, x -> fields -> request(x, fields)));
    get(SET, Access.ANYONE, x -> choice(x, x.query().get("link")).show());
    post(
        SET,
        Access.ANYONE,
        FormPosts.posted(
            x -> choice(x, x.body().form().fields().get("link")), x -> fields -> use(x, fields)));
  }

  /** Whoever comes from a mail has not been to the sign-in page, and so has no CSRF token yet. */
  private static View form(Exchange exchange, String view) {
    return new View(exchange, view).with("firstToken", CsrfToken.forSignIn(exchange));
  }

  private View forgot(Exchange exchange) {
    return form(exchange, "password-forgot");
  }

  private void request(Exchange exchange, Params fields) {
    if (!links.available()) {
      throw Problem.conflict("password-link.ask-admin");
    }
    links.requestReset(fields.get("email"), exchange.origin().client());
    Notice.of("password-link.requested").showAt(exchange, "/login");
  }

  private View choice(Exchange exchange, String secret) {
    return form(exchange, "password-set")
        .with("account", links.holderOf(secret))
        .with("link", secret);
  }

  private void use(Exchange exchange, Params fields) {
    Account account = links.use(fields.get("link"), fields.raw("password"));
    Notice.of("password-link.done")
        .showAt(exchange, "/login?name=" + UrlText.encode(account.name()));
  }
}
