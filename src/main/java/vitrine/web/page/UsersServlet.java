package vitrine.web.page;

import jakarta.json.JsonObject;
import vitrine.account.Account;
import vitrine.json.Jsons;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.Changes;
import vitrine.web.Exchange;
import vitrine.web.Notice;
import vitrine.web.Params;
import vitrine.web.RoutedServlet;
import vitrine.web.View;

/** The admin's list of users. */
@SuppressWarnings("serial")
public final class UsersServlet extends RoutedServlet {
  private static final String PATH = "/admin/users";

  public UsersServlet(App app) {
    super(app, PATH + "/*");
    route("GET", PATH, Access.ADMIN, x -> list(x).show());
    route(
        "POST",
        PATH,
        Access.ADMIN,
        Forms.posted(
            this::list,
            x ->
                fields ->
                    Notice.of(
                            "is_saved",
                            app.accounts
                                .create(
                                    x.actor(),
                                    Changes.newAccount(fields.toJson("name", "password", "role")))
                                .name())
                        .showAt(x, PATH)));
    route("GET", PATH + "/{id}", Access.ADMIN, x -> user(x).show());
    route(
        "POST",
        PATH + "/{id}",
        Access.ADMIN,
        Forms.posted(this::user, x -> fields -> change(x, fields)));
  }

  private View list(Exchange exchange) {
    return new View(exchange, "admin/users")
        .with("results", app.accounts.page(exchange.query().paging(100)));
  }

  private View user(Exchange exchange) {
    Account account = app.accounts.get(exchange.number("id"));
    return new View(exchange, "admin/user")
        .with("account", account)
        .with("form", Params.of(account.toJson()))
        .with("stored", Params.of(account.toJson()));
  }

  private void change(Exchange exchange, Params fields) {
    if (fields.get("action").equals("remove")) {
      app.accounts.remove(exchange.actor(), exchange.number("id"));
      Notice.of("the_user_is_removed").showAt(exchange, PATH);
      return;
    }
    // Hashing a password is slow, so this merge is not one write with the change.
    new FormMerge(fields, Params.of(app.accounts.get(exchange.number("id")).toJson()))
        .texts("role")
        .flag("disabled")
        .requireNoClash(exchange);
    JsonObject patch =
        Jsons.with(
            fields.toJson("role"),
            "disabled",
            fields.flag("disabled"),
            "password",
            fields.raw("password").isEmpty() ? null : fields.raw("password"));
    Notice.of(
            "is_saved",
            app.accounts
                .change(exchange.actor(), exchange.number("id"), Changes.account(patch))
                .name())
        .showAt(exchange, PATH);
  }
}
