package vitrine.web.account;

import jakarta.json.JsonObject;
import vitrine.account.Account;
import vitrine.account.Accounts;
import vitrine.account.PasswordLinks;
import vitrine.account.SecondFactors;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.web.form.FormMerge;
import vitrine.web.json.JsonChanges;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The admin's list of users. */
@SuppressWarnings("serial")
public final class UsersServlet extends RoutedServlet {
  private static final String PATH = "/admin/users";

  private final Accounts accounts;

  private final PasswordLinks links;
  private final SecondFactors factors;

  public UsersServlet(Accounts accounts, PasswordLinks links, SecondFactors factors) {
    super(PATH + "/*");
    this.links = links;
    this.accounts = accounts;
    this.factors = factors;
    post(
        PATH + "/rule",
        Access.ADMIN,
        x -> {
          factors.setRequired(x.actor(), x.body().form().fields().flag("requireSecondFactor"));
          Notice.of("form.saved", Message.of("second-factor.heading")).showAt(x, PATH);
        });
    get(PATH, Access.ADMIN, x -> list(x).show());
    post(PATH, Access.ADMIN, FormPosts.posted(this::list, x -> fields -> add(x, fields)));
    post(
        PATH + "/{id}/invite",
        Access.ADMIN,
        x ->
            Notice.of("password-link.invited", links.invite(x.number("id")).email())
                .showAt(x, PATH));
    get(PATH + "/{id}", Access.ADMIN, x -> user(x).show());
    post(
        PATH + "/{id}",
        Access.ADMIN,
        FormPosts.posted(this::user, x -> fields -> change(x, fields)));
  }

  private View list(Exchange exchange) {
    return new View(exchange, "admin/users")
        .with("required", factors.isRequired())
        .with("results", accounts.page(exchange.query().paging(100)));
  }

  private void add(Exchange exchange, Params fields) {
    Account.New wanted =
        JsonChanges.newAccount(fields.toJson("name", "password", "role", "email", "groups"));
    Account account = links.createOrInvite(exchange.actor(), wanted);
    Notice notice =
        wanted.password().isPresent()
            ? Notice.of("form.saved", account.name())
            : Notice.of("password-link.invited", account.email());
    notice.showAt(exchange, PATH);
  }

  private View user(Exchange exchange) {
    Account account = accounts.get(exchange.number("id"));
    return new View(exchange, "admin/user")
        .with("account", account)
        .with("form", Params.of(account.flat()))
        .with("stored", Params.of(account.flat()));
  }

  private void change(Exchange exchange, Params fields) {
    if (fields.get("action").equals("remove")) {
      accounts.remove(exchange.actor(), exchange.number("id"));
      Notice.of("user.removed").showAt(exchange, PATH);
      return;
    }
    // Hashing a password is slow, so this merge is not one write with the change.
    new FormMerge(fields, Params.of(accounts.get(exchange.number("id")).flat()))
        .texts("role", "email", "groups")
        .flag("disabled")
        .requireNoClash(exchange);
    JsonObject patch =
        Jsons.with(
            fields.toJson("role", "email", "groups"),
            "disabled",
            fields.flag("disabled"),
            "secondFactor",
            fields.flag("resetSecondFactor") ? false : null,
            "password",
            fields.raw("password").isEmpty() ? null : fields.raw("password"));
    Notice.of(
            "form.saved",
            accounts
                .change(exchange.actor(), exchange.number("id"), JsonChanges.account(patch))
                .name())
        .showAt(exchange, PATH);
  }
}
