package vitrine.web.page;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Map;
import vitrine.account.Actor;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.Exchange;
import vitrine.web.KeptForms;
import vitrine.web.Notice;
import vitrine.web.Params;
import vitrine.web.RoutedServlet;
import vitrine.web.View;

/** Signing in and out, and one's own password and tokens. */
@SuppressWarnings("serial")
public final class AccountServlet extends RoutedServlet {
  public AccountServlet(App app) {
    super(app, "/login", "/logout", "/account/*");
    route(
        "GET",
        "/login",
        Access.ANYONE,
        x -> KeptForms.signInPage(x, new Params(Map.of())).with("form", x.query()).show());
    route(
        "POST",
        "/login",
        Access.ANYONE,
        Forms.posted(
            x -> KeptForms.signInPage(x, KeptForms.carriedBy(x.form().fields())),
            x -> fields -> signIn(x, fields)));
    route("POST", "/logout", Access.SIGNED_IN, this::signOut);
    route("GET", "/account", Access.SIGNED_IN, x -> account(x).show());
    route(
        "POST",
        "/account/password",
        Access.SIGNED_IN,
        Forms.posted(this::account, x -> fields -> changePassword(x, fields)));
    route(
        "POST",
        "/account/tokens",
        Access.SIGNED_IN,
        Forms.posted(this::account, x -> fields -> createToken(x, fields)));
    route("POST", "/account/tokens/{id}/revoke", Access.SIGNED_IN, this::revokeToken);
  }

  private void signIn(Exchange exchange, Params fields) {
    Actor actor =
        app.gate.check(fields.get("name"), fields.raw("password"), exchange.origin().client());
    exchange.cookie(Exchange.SIGN_IN_COOKIE).ifPresent(app.credentials::signOut);
    exchange.setCookie(Exchange.SIGN_IN_COOKIE, app.credentials.signIn(actor).secret());
    String next = Forms.local(fields.get("next"), "");
    if (next.isEmpty()) {
      exchange.redirect(303, actor.staff() ? "/admin/products" : "/");
    } else {
      // With 307 the browser posts the kept fields on to the page that they came from.
      exchange.redirect(KeptForms.carriedBy(fields).fields().isEmpty() ? 303 : 307, next);
    }
  }

  private void signOut(Exchange exchange) {
    exchange.cookie(Exchange.SIGN_IN_COOKIE).ifPresent(app.credentials::signOut);
    exchange.setCookie(Exchange.SIGN_IN_COOKIE, "");
    // The names of unfinished uploads are in the storage, which other applications may share.
    if (exchange.origin().secure() && exchange.links().root().isEmpty()) {
      exchange.header("Clear-Site-Data", "\"storage\"");
    }
    Notice.of("you_are_signed_out").showAt(exchange, "/");
  }

  private View account(Exchange exchange) {
    return new View(exchange, "account").with("tokens", app.credentials.tokensOf(exchange.actor()));
  }

  private void changePassword(Exchange exchange, Params fields) {
    app.gate.confirm(
        exchange.actor(), "current", fields.raw("current"), exchange.origin().client());
    app.accounts.changePassword(
        exchange.actor(),
        fields.raw("password"),
        exchange.cookie(Exchange.SIGN_IN_COOKIE).orElse(""));
    Notice.of("your_password_is_changed_and_your").showAt(exchange, "/account");
  }

  private void createToken(Exchange exchange, Params fields) throws IOException, ServletException {
    // A token outlasts a sign-in, so a stolen cookie must not be enough to make one.
    app.gate.confirm(exchange.actor(), "proof", fields.raw("proof"), exchange.origin().client());
    String secret = app.credentials.createToken(exchange.actor(), fields.get("name")).secret();
    account(exchange).with("secret", secret).show();
  }

  private void revokeToken(Exchange exchange) {
    app.credentials.revokeToken(exchange.actor(), exchange.number("id"));
    Notice.of("the_token_is_revoked").showAt(exchange, "/account");
  }
}
