package vitrine.account;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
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
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Adds, changes and removes users. There is always an admin who can sign in. */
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
            tx.add(
                new Account(
                    tx.nextId(Account.class), "admin", Passwords.hash(password), Role.ADMIN));
          }
          return first;
        });
  }

  public Page<Account> page(Paging paging) {
    return database.read(tx -> tx.page(Account.class, new Where(), "e.nameKey", paging));
  }

  public Account get(long id) {
    return database.read(tx -> tx.find(Account.class, id)).orElseThrow(Problem::notFound);
  }

  public Account create(Actor by, JsonValue body) {
    JsonFields fields = JsonFields.of(body, "name", "password", "role");
    String name = Text.line(fields.requiredText("name"));
    // A colon would end the name in Basic credentials.
    if (name.length() > 100 || !name.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._@+'-]*")) {
      throw Problem.field("name", "a_name_has_up_to_letters");
    }
    Role role = fields.choice("role", Role.class).orElseThrow(() -> fields.missing("role"));
    String hash = Passwords.hashNew(fields.requiredText("password"));
    return database.write(
        tx -> {
          if (Account.named(tx, name).isPresent()) {
            throw Problem.conflict("there_is_already_a_user_named", name).on("name");
          }
          Account account = tx.add(new Account(tx.nextId(Account.class), name, hash, role));
          ActivityLog.record(tx, by.name(), account.subject(), Verb.CREATED);
          return account;
        });
  }

  public Account change(Actor by, long id, JsonValue patch) {
    JsonFields fields = JsonFields.of(patch, "role", "disabled", "password");
    Optional<String> hash = fields.text("password").map(Passwords::hashNew);
    if (hash.isPresent() && id == by.id()) {
      throw Problem.field("password", "change_your_own_password_on_your");
    }
    return database.write(
        tx -> {
          Account account = get(id);
          JsonObject before = account.toJson();
          fields.choice("role", Role.class).ifPresent(account::assign);
          fields.flag("disabled").ifPresent(account::setDisabled);
          requireAnAdmin(tx);
          EventLog.record(tx, EventType.ACCOUNT_UPDATED, id);
          ActivityLog.recordChange(tx, by.name(), account.subject(), before, account.toJson());
          hash.ifPresent(value -> setPassword(tx, by, account, value, ""));
          if (account.disabled()) {
            Credentials.endSignIns(tx, id, "");
          }
          return account;
        });
  }

  /** Changes one's own password. All sign-ins end but the one with this secret. */
  public void changePassword(Actor actor, String password, String keptSecret) {
    String hash = Passwords.hashNew(password);
    database.change(tx -> setPassword(tx, actor, get(actor.id()), hash, keptSecret));
  }

  /** The way back in for the operator: also enables the user and forgets failed attempts. */
  public void resetPassword(String name, String password) {
    String hash = Passwords.hash(password);
    database.change(
        tx -> {
          Account account =
              Account.named(tx, name)
                  .orElseThrow(() -> Problem.invalid("there_is_no_user_named", name));
          account.setDisabled(false);
          setPassword(tx, Actor.SYSTEM, account, hash, "");
        });
  }

  private static void setPassword(
      Tx tx, Actor by, Account account, String hash, String keptSecret) {
    account.setPasswordHash(hash);
    Credentials.endSignIns(tx, account.id(), keptSecret);
    Gate.forgetFailures(tx, account.name());
    ActivityLog.recordChange(
        tx, by.name(), account.subject(), Jsons.object(), Jsons.object("password", "••••••••"));
  }

  public void remove(Actor by, long id) {
    database.change(
        tx -> {
          Account account = get(id);
          tx.remove(account);
          requireAnAdmin(tx);
          EventLog.record(tx, EventType.ACCOUNT_UPDATED, id);
          ActivityLog.record(tx, by.name(), account.subject(), Verb.DELETED);
        });
  }

  private static void requireAnAdmin(Tx tx) {
    if (tx.count(
            "SELECT COUNT(a) FROM Account a WHERE a.userRole = ?1 AND a.disabled = FALSE",
            Role.ADMIN)
        == 0) {
      throw Problem.conflict("this_is_the_last_admin_make");
    }
  }
}
