package vitrine.web.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import vitrine.account.Account;
import vitrine.account.Accounts;
import vitrine.account.Actor;
import vitrine.account.Credential;
import vitrine.account.Credentials;
import vitrine.account.PasswordLinks;
import vitrine.account.PasswordSignIn;
import vitrine.account.Scope;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.web.json.ApiJson;
import vitrine.web.json.JsonChanges;
import vitrine.web.routing.Access;
import vitrine.web.routing.Cookies;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;

/** Tokens, one's own password, and users. */
@SuppressWarnings("serial")
public final class AccountApi extends RoutedServlet {

  private final Credentials credentials;
  private final Accounts accounts;
  private final PasswordSignIn passwordSignIn;

  public AccountApi(
      Credentials credentials,
      Accounts accounts,
      PasswordLinks links,
      PasswordSignIn passwordSignIn) {
    super("/api/tokens/*", "/api/users/*", "/api/me/*", "/api/sign-in");
    this.credentials = credentials;
    this.accounts = accounts;
    this.passwordSignIn = passwordSignIn;
    post("/api/tokens", Access.ANYONE, this::createToken);
    get(
        "/api/tokens",
        Access.SIGNED_IN,
        x -> x.reply().sendItems(credentials.tokensOf(x.actor()), AccountApi::token));
    delete(
        "/api/tokens/{id}",
        Access.SIGNED_IN,
        x -> x.reply().noContentAfter(() -> credentials.revokeToken(x.actor(), x.number("id"))));
    get("/api/me", Access.SIGNED_IN, x -> x.reply().send(accounts.get(x.actor().id()).toJson()));
    patch("/api/me", Access.SIGNED_IN, this::chooseLanguage);
    put("/api/me/password", Access.SIGNED_IN, this::changePassword);
    get(
        "/api/users",
        Access.ADMIN,
        x -> x.reply().send(ApiJson.page(accounts.page(x.query().sizedPaging()), Account::toJson)));
    post(
        "/api/users",
        Access.ADMIN,
        x ->
            x.reply()
                .send(
                    201,
                    links
                        .createOrInvite(x.actor(), JsonChanges.newAccount(x.body().json()))
                        .toJson()));
    get(
        "/api/users/{id}",
        Access.ADMIN,
        x -> x.reply().send(accounts.get(x.number("id")).toJson()));
    patch(
        "/api/users/{id}",
        Access.ADMIN,
        x ->
            x.reply()
                .send(
                    accounts
                        .change(x.actor(), x.number("id"), JsonChanges.account(x.body().json()))
                        .toJson()));
    post(
        "/api/users/{id}/invite",
        Access.ADMIN,
        x -> x.reply().send(202, links.invite(x.number("id")).toJson()));
    delete(
        "/api/users/{id}",
        Access.ADMIN,
        x -> x.reply().noContentAfter(() -> accounts.remove(x.actor(), x.number("id"))));
  }

  /** Takes the password, not a token, so that a stolen token cannot make itself an heir. */
  private void createToken(Exchange exchange) throws IOException {
    String[] basic =
        exchange
            .authorization("Basic")
            .filter(
                value ->
                    value.matches(
                        "([A-Za-z0-9+/]{4})*+([A-Za-z0-9+/]{2}(==)?|[A-Za-z0-9+/]{3}=?)?"))
            .map(value -> new String(Base64.getDecoder().decode(value), UTF_8).split(":", 2))
            .filter(parts -> parts.length == 2)
            .orElseThrow(() -> Problem.of(Problem.Kind.UNAUTHENTICATED, "token.needs-password"));
    JsonFields fields =
        JsonFields.of(exchange.body().json(), "name", "scope", "expiresInSeconds", "code");
    Credential.Terms terms =
        new Credential.Terms(
            Require.line("name", fields.text("name").orElse(""), 100),
            fields.choice("scope", Scope.class).orElse(Scope.ALL),
            fields
                .whole("expiresInSeconds", 1, Credential.Terms.LONGEST_LIFE.toSeconds())
                .map(Duration::ofSeconds));
    String code = fields.text("code").orElse("");
    Actor actor = passwordSignIn.check(basic[0], basic[1], code, exchange.origin().client());
    Credentials.Issued issued = credentials.createToken(actor, terms);
    exchange.reply().send(201, Jsons.with(token(issued.credential()), "token", issued.secret()));
  }

  private void chooseLanguage(Exchange exchange) throws IOException {
    JsonFields.of(exchange.body().json(), "language")
        .patchedText("language")
        .ifPresent(tag -> accounts.chooseLanguage(exchange.actor(), tag));
    exchange.reply().send(accounts.get(exchange.actor().id()).toJson());
  }

  private void changePassword(Exchange exchange) throws IOException {
    JsonFields fields = JsonFields.of(exchange.body().json(), "current", "password");
    passwordSignIn.confirm(
        exchange.actor(), "current", fields.requiredText("current"), exchange.origin().client());
    accounts.changePassword(
        exchange.actor(),
        fields.requiredText("password"),
        exchange.cookies().get(Cookies.SIGN_IN).orElse(""));
    exchange.reply().noContent();
  }

  private static JsonObject token(Credential token) {
    return Jsons.object(
        "id",
        token.id(),
        "name",
        token.name(),
        "scope",
        token.scope(),
        "createdAt",
        token.createdAt(),
        "expiresAt",
        token.expiresAt());
  }
}
