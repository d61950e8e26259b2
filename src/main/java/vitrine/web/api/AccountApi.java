package vitrine.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.Base64;
import vitrine.account.Account;
import vitrine.account.Actor;
import vitrine.account.Credential;
import vitrine.account.Credentials;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.Changes;
import vitrine.web.Exchange;
import vitrine.web.Representations;
import vitrine.web.RoutedServlet;

/** Tokens, one's own password, and users. */
@SuppressWarnings("serial")
public final class AccountApi extends RoutedServlet {
  public AccountApi(App app) {
    super(app, "/api/tokens/*", "/api/users/*", "/api/me/*");
    route("POST", "/api/tokens", Access.ANYONE, this::createToken);
    route(
        "GET",
        "/api/tokens",
        Access.SIGNED_IN,
        x -> FileApi.items(x, app.credentials.tokensOf(x.actor()), AccountApi::token));
    route(
        "DELETE",
        "/api/tokens/{id}",
        Access.SIGNED_IN,
        x -> FileApi.done(x, () -> app.credentials.revokeToken(x.actor(), x.number("id"))));
    route(
        "GET", "/api/me", Access.SIGNED_IN, x -> x.send(app.accounts.get(x.actor().id()).toJson()));
    route("PUT", "/api/me/password", Access.SIGNED_IN, this::changePassword);
    route(
        "GET",
        "/api/users",
        Access.ADMIN,
        x ->
            x.send(Representations.page(app.accounts.page(ProductApi.paging(x)), Account::toJson)));
    route(
        "POST",
        "/api/users",
        Access.ADMIN,
        x -> x.send(201, app.accounts.create(x.actor(), Changes.newAccount(x.json())).toJson()));
    route(
        "GET",
        "/api/users/{id}",
        Access.ADMIN,
        x -> x.send(app.accounts.get(x.number("id")).toJson()));
    route(
        "PATCH",
        "/api/users/{id}",
        Access.ADMIN,
        x ->
            x.send(
                app.accounts
                    .change(x.actor(), x.number("id"), Changes.account(x.json()))
                    .toJson()));
    route(
        "DELETE",
        "/api/users/{id}",
        Access.ADMIN,
        x -> FileApi.done(x, () -> app.accounts.remove(x.actor(), x.number("id"))));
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
            .orElseThrow(
                () -> Problem.of(Problem.Kind.UNAUTHENTICATED, "send_your_name_and_password_as"));
    Actor actor = app.gate.check(basic[0], basic[1], exchange.origin().client());
    Credentials.Issued issued =
        app.credentials.createToken(
            actor, JsonFields.of(exchange.json(), "name").text("name").orElse(""));
    exchange.send(201, Jsons.with(token(issued.credential()), "token", issued.secret()));
  }

  private void changePassword(Exchange exchange) throws IOException {
    JsonFields fields = JsonFields.of(exchange.json(), "current", "password");
    app.gate.confirm(
        exchange.actor(), "current", fields.requiredText("current"), exchange.origin().client());
    app.accounts.changePassword(
        exchange.actor(),
        fields.requiredText("password"),
        exchange.cookie(Exchange.SIGN_IN_COOKIE).orElse(""));
    exchange.noContent();
  }

  private static JsonObject token(Credential token) {
    return Jsons.object("id", token.id(), "name", token.name(), "createdAt", token.createdAt());
  }
}
