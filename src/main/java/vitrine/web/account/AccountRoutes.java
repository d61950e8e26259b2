package vitrine.web.account;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import vitrine.account.Accounts;
import vitrine.account.Actor;
import vitrine.account.Credential;
import vitrine.account.Credentials;
import vitrine.account.PasswordSignIn;
import vitrine.account.Scope;
import vitrine.http.UrlText;
import vitrine.language.Bundles;
import vitrine.language.Language;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.web.routing.Access;
import vitrine.web.routing.Cookies;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RouteGroup;
import vitrine.web.security.KeptForms;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** Signing in and out, and one's own password, language and tokens. */
public final class AccountRoutes extends RouteGroup {

  private static final Pattern DOWNLOAD =
      Pattern.compile(
          "/(files|images|s|export|releases/[\\w-]+)/.*|/products/[^?]*\\.(zip|pdf)(\\?.*)?");

  private final PasswordSignIn passwordSignIn;
  private final Credentials credentials;
  private final Accounts accounts;
  private final Bundles bundles;

  public AccountRoutes(
      PasswordSignIn passwordSignIn, Credentials credentials, Accounts accounts, Bundles bundles) {
    this.bundles = bundles;
    this.passwordSignIn = passwordSignIn;
    this.credentials = credentials;
    this.accounts = accounts;
    get(
        "/login",
        Access.ANYONE,
        x -> KeptForms.signInPage(x, new Params(Map.of())).with("form", x.query()).show());
    post(
        "/login",
        Access.ANYONE,
        FormPosts.posted(
            x -> KeptForms.signInPage(x, KeptForms.carriedBy(x.body().form().fields())),
            x -> fields -> signIn(x, fields)));
    post("/logout", Access.SIGNED_IN, this::signOut);
    get("/account/download", Access.SIGNED_IN, AccountRoutes::download);
    get("/account", Access.SIGNED_IN, x -> account(x).show());
    post(
        "/account/password",
        Access.SIGNED_IN,
        FormPosts.posted(this::account, x -> fields -> changePassword(x, fields)));
    post(
        "/account/tokens",
        Access.SIGNED_IN,
        FormPosts.posted(this::account, x -> fields -> createToken(x, fields)));
    post(
        "/account/language",
        Access.SIGNED_IN,
        FormPosts.posted(this::account, x -> fields -> chooseLanguage(x, fields)));
    post("/account/tokens/{id}/revoke", Access.SIGNED_IN, this::revokeToken);
  }

  private void signIn(Exchange exchange, Params fields) {
    Actor actor =
        passwordSignIn.check(
            fields.get("name"),
            fields.raw("password"),
            fields.get("code"),
            exchange.origin().client());
    beginSignIn(exchange, credentials, actor);
    String next = FormPosts.local(fields.get("next"), "");
    if (next.isEmpty()) {
      exchange.reply().redirect(303, homeOf(actor));
    } else if (KeptForms.carriedBy(fields).fields().isEmpty()) {
      exchange.reply().redirect(303, pageFor(next));
    } else {
      // With 307 the browser posts the kept fields on to the page that they came from.
      exchange.reply().redirect(307, next);
    }
  }

  /** A browser that is sent straight to a download goes on showing the sign-in form. */
  static String pageFor(String next) {
    return isDownload(next) ? "/account/download?next=" + UrlText.encode(next) : next;
  }

  private static boolean isDownload(String path) {
    return DOWNLOAD.matcher(path).matches();
  }

  private static void download(Exchange exchange) throws IOException, ServletException {
    String next = FormPosts.local(exchange.query().get("next"), "");
    if (!isDownload(next)) {
      throw Problem.notFound();
    }
    // As an attachment, since a PDF would otherwise open in this page's place.
    String address = exchange.links().page(next) + (next.contains("?") ? "&" : "?") + "download";
    exchange.header("Refresh", "0; url=" + address);
    new View(exchange, "signed-in").with("address", address).show();
  }

  static void beginSignIn(Exchange exchange, Credentials credentials, Actor actor) {
    exchange.cookies().get(Cookies.SIGN_IN).ifPresent(credentials::signOut);
    exchange.cookies().set(Cookies.SIGN_IN, credentials.signIn(actor).secret());
  }

  static String homeOf(Actor actor) {
    return actor.staff() || actor.held() ? "/admin" : "/";
  }

  private void signOut(Exchange exchange) {
    exchange.cookies().get(Cookies.SIGN_IN).ifPresent(credentials::signOut);
    exchange.cookies().set(Cookies.SIGN_IN, "");
    // The names of unfinished uploads are in the storage, which other applications may share.
    if (exchange.origin().secure() && exchange.links().root().isEmpty()) {
      exchange.header("Clear-Site-Data", "\"storage\"");
    }
    Notice.of("sign-in.signed-out").showAt(exchange, "/");
  }

  private View account(Exchange exchange) {
    return new View(exchange, "account")
        .with("account", accounts.get(exchange.actor().id()))
        .with("tokens", credentials.tokensOf(exchange.actor()))
        .with(
            "offered",
            bundles.available().stream().map(locale -> new Language(locale, Locale.ROOT)).toList());
  }

  private void chooseLanguage(Exchange exchange, Params fields) {
    accounts.chooseLanguage(exchange.actor(), fields.get("language"));
    // The notice is in the new language already.
    exchange.enter(accounts.get(exchange.actor().id()).actor(), Map.of());
    Notice.of("language.saved").showAt(exchange, "/account");
  }

  private void changePassword(Exchange exchange, Params fields) {
    passwordSignIn.confirm(
        exchange.actor(), "current", fields.raw("current"), exchange.origin().client());
    accounts.changePassword(
        exchange.actor(),
        fields.raw("password"),
        exchange.cookies().get(Cookies.SIGN_IN).orElse(""));
    Notice.of("password.changed").showAt(exchange, "/account");
  }

  private void createToken(Exchange exchange, Params fields) {
    // A token outlasts a sign-in, so a stolen cookie must not be enough to make one.
    if (!accounts.get(exchange.actor().id()).external()) {
      passwordSignIn.confirm(
          exchange.actor(), "proof", fields.raw("proof"), exchange.origin().client());
    } else if (exchange.authorization("Bearer").isPresent()
        || !credentials.isFresh(exchange.cookies().get(Cookies.SIGN_IN).orElse(""))) {
      throw Problem.invalid("token.needs-fresh-sign-in");
    }
    if (exchange.authorization("Bearer").isPresent()
        && accounts.get(exchange.actor().id()).secondFactor()) {
      // A sign-in has passed the second factor, but a token may be older than that.
      throw Problem.invalid("second-factor.code.needed");
    }
    long days = fields.number("days", 0);
    if (days > Credential.Terms.LONGEST_LIFE.toDays()) {
      throw Problem.field(
          "days", "value.whole-out-of-range", "days", 1, Credential.Terms.LONGEST_LIFE.toDays());
    }
    String secret =
        credentials
            .createToken(
                exchange.actor(),
                new Credential.Terms(
                    fields.get("name"),
                    fields.choice("scope", Scope.class).orElse(Scope.ALL),
                    Optional.of(Duration.ofDays(days)).filter(life -> !life.isZero())))
            .secret();
    Notice.ofSecrets(Message.of("token.shown-once"), List.of(secret)).showAt(exchange, "/account");
  }

  private void revokeToken(Exchange exchange) {
    credentials.revokeToken(exchange.actor(), exchange.number("id"));
    Notice.of("token.revoked").showAt(exchange, "/account");
  }
}
