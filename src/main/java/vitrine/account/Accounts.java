package vitrine.account;

import java.util.List;
import java.util.Optional;
import vitrine.activity.ActivityLog;
import vitrine.activity.Verb;
import vitrine.db.Database;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.db.Tx;
import vitrine.db.Where;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Adds, changes and removes users. There is always an admin who can sign in with a password. */
public final class Accounts {
  private final Database database;

  public Accounts(Database database) {
    this.database = database;
  }

  /** Creates {@code admin} if there is no user yet, and says whether it did. */
  public boolean createFirstAdmin(String password) {
    return database.write(
        tx -> {
          boolean first = tx.count("SELECT COUNT(a) FROM Account a") == 0;
          if (first) {
            tx.add(new AccountRow(tx, "admin", Passwords.hash(password), Role.ADMIN));
          }
          return first;
        });
  }

  public Page<Account> page(Paging paging) {
    return database
        .read(tx -> tx.page(AccountRow.class, new Where(), "e.nameKey", paging))
        .map(AccountRow::toRecord);
  }

  public Account get(long id) {
    return database.read(tx -> row(tx, id)).toRecord();
  }

  static AccountRow row(Tx tx, long id) {
    return tx.find(AccountRow.class, id).orElseThrow(Problem::notFound);
  }

  public Account create(Actor by, Account.New wanted) {
    String name = Text.line(wanted.name());
    // A colon would end the name in Basic credentials.
    if (name.length() > 100 || !name.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._@+'-]*")) {
      throw Problem.field("name", "user.name.malformed");
    }
    String hash = wanted.password().map(Passwords::hashNew).orElse(Passwords.NOBODY);
    return database.write(
        tx -> {
          if (AccountRow.named(tx, name).isPresent()) {
            throw Problem.conflict("user.name.taken", name).on("name");
          }
          AccountRow row = new AccountRow(tx, name, hash, wanted.role());
          row.setEmail(tx, wanted.email());
          row.setGroups(wanted.groups());
          Account account = tx.add(row).toRecord();
          ActivityLog.record(tx, by.name(), account.subject(), Verb.CREATED);
          return account;
        });
  }

  public Account change(Actor by, long id, Account.Change change) {
    Optional<String> hash = change.password().map(Passwords::hashNew);
    if (hash.isPresent() && id == by.id()) {
      throw Problem.field("password", "password.use-account-page");
    }
    return database.write(
        tx -> {
          AccountRow row = row(tx, id);
          Account before = row.toRecord();
          change.email().ifPresent(email -> row.setEmail(tx, email));
          change.groups().ifPresent(row::setGroups);
          change.role().ifPresent(row::assign);
          change.disabled().ifPresent(row::setDisabled);
          if (change.resetSecondFactor()) {
            if (id == by.id()) {
              throw Problem.field("secondFactor", "second-factor.use-account-page");
            }
            row.setSecondFactor("", 0, List.of());
          }
          requireAnAdmin(tx);
          Account after = row.toRecord();
          if (ActivityLog.recordChange(
              tx, by.name(), after.subject(), before.flat(), after.flat())) {
            EventLog.record(tx, EventType.ACCOUNT_UPDATED, id);
          }
          hash.ifPresent(value -> setPassword(tx, by, row, value, ""));
          if (after.disabled() || !after.email().equals(before.email())) {
            PasswordLinkRow.endAll(tx, id);
          }
          if (after.disabled()) {
            Credentials.endSignIns(tx, id, "");
          }
          return after;
        });
  }

  /** Changes one's own password. All sign-ins end but the one with this secret. */
  public void changePassword(Actor actor, String password, String keptSecret) {
    String hash = Passwords.hashNew(password);
    database.change(tx -> setPassword(tx, actor, row(tx, actor.id()), hash, keptSecret));
  }

  /** With no tag, the staff's pages are in the site's main language. */
  public void chooseLanguage(Actor actor, String tag) {
    String normal = tag.isEmpty() ? "" : Language.parse("language", tag).toLanguageTag();
    database.change(
        tx -> {
          row(tx, actor.id()).setLanguage(normal);
          EventLog.record(tx, EventType.ACCOUNT_UPDATED, actor.id());
        });
  }

  /** The way back in for the operator: also enables the user and forgets failed attempts. */
  public void resetPassword(String name, String password) {
    String hash = Passwords.hash(password);
    database.change(
        tx -> {
          AccountRow account =
              AccountRow.named(tx, name).orElseThrow(() -> Problem.invalid("user.unknown", name));
          account.setDisabled(false);
          setPassword(tx, Actor.SYSTEM, account, hash, "");
        });
  }

  private static void setPassword(Tx tx, Actor by, AccountRow row, String hash, String keptSecret) {
    replacePassword(tx, by, row, hash, keptSecret);
    PasswordSignIn.forgetFailures(tx, row.toRecord().name());
  }

  static void replacePassword(Tx tx, Actor by, AccountRow row, String hash, String keptSecret) {
    if (row.toRecord().external()) {
      throw Problem.field("password", "user.external");
    }
    row.setPasswordHash(hash);
    Account account = row.toRecord();
    Credentials.endSignIns(tx, account.id(), keptSecret);
    PasswordLinkRow.endAll(tx, account.id());
    ActivityLog.recordChange(
        tx, by.name(), account.subject(), Jsons.object(), Jsons.object("password", "••••••••"));
  }

  public void remove(Actor by, long id) {
    database.change(
        tx -> {
          Account account = get(id);
          tx.remove(row(tx, id));
          requireAnAdmin(tx);
          EventLog.record(tx, EventType.ACCOUNT_UPDATED, id);
          ActivityLog.record(tx, by.name(), account.subject(), Verb.DELETED);
        });
  }

  private static void requireAnAdmin(Tx tx) {
    if (tx.count(
            "SELECT COUNT(a) FROM Account a WHERE a.userRole = ?1 AND a.disabled = FALSE AND"
                + " a.externalId = '' AND a.passwordHash <> ?2",
            Role.ADMIN,
            Passwords.NOBODY)
        == 0) {
      throw Problem.conflict("user.last-admin");
    }
  }

  /** The e-mail addresses of the admins who are not disabled. */
  public List<String> emailsOfAdmins() {
    return database.read(
        tx ->
            tx.list(
                String.class,
                "SELECT a.email FROM Account a WHERE a.userRole = ?1 AND a.disabled = FALSE AND"
                    + " a.email <> '' ORDER BY a.id",
                Role.ADMIN));
  }
}
