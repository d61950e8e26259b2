package vitrine.account;

import java.util.Optional;
import vitrine.activity.ActivityLog;
import vitrine.activity.Verb;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.problem.Problem;
import vitrine.text.Ids;
import vitrine.text.Text;

/**
 * Users whom a provider vouches for. Each is an issuer and a subject, and never a local user of the
 * same name.
 */
public final class ExternalAccounts {
  private final Database database;

  public ExternalAccounts(Database database) {
    this.database = database;
  }

  /** The role that the last sign-in gave, if there was one. */
  public Optional<Role> roleOf(String issuer, String subject) {
    return database.read(tx -> find(tx, idOf(issuer, subject))).map(row -> row.toRecord().role());
  }

  private static String idOf(String issuer, String subject) {
    return Ids.sha256(issuer + "\n" + subject);
  }

  private static Optional<AccountRow> find(Tx tx, String externalId) {
    return tx.first(
        AccountRow.class, "SELECT a FROM Account a WHERE a.externalId = ?1", externalId);
  }

  /**
   * Makes the account at the first sign-in, and gives it today's role and groups. With no role, it
   * loses its sign-ins and tokens.
   */
  public Actor signIn(
      String issuer, String subject, String name, Optional<Role> role, Optional<Groups> groups) {
    String externalId = idOf(issuer, subject);
    Account account =
        database
            .<Optional<Account>>write(
                tx -> {
                  Optional<AccountRow> known = find(tx, externalId);
                  if (role.isEmpty()) {
                    known.ifPresent(row -> Credentials.endAll(tx, row.toRecord().id()));
                  }
                  return role.map(
                      given ->
                          assign(
                              tx,
                              known.orElseGet(() -> add(tx, externalId, name, given)),
                              given,
                              groups));
                })
            .orElseThrow(() -> Problem.of(Problem.Kind.FORBIDDEN, "sign-in.no-role"));
    if (account.disabled()) {
      throw Problem.of(Problem.Kind.FORBIDDEN, "sign-in.no-role");
    }
    return account.actor();
  }

  private static Account assign(Tx tx, AccountRow row, Role role, Optional<Groups> groups) {
    Account before = row.toRecord();
    row.assign(role);
    groups.ifPresent(row::setGroups);
    if (ActivityLog.recordChange(
        tx, Actor.SYSTEM.name(), before.subject(), before.flat(), row.toRecord().flat())) {
      EventLog.record(tx, EventType.ACCOUNT_UPDATED, before.id());
    }
    return row.toRecord();
  }

  private static AccountRow add(Tx tx, String externalId, String name, Role role) {
    String wanted =
        Text.shorten(Text.visible(name).replaceAll("[^\\p{L}\\p{M}\\p{N} ._@+'-]", "").strip(), 90);
    String free = wanted;
    for (int number = 2; free.isEmpty() || AccountRow.named(tx, free).isPresent(); number++) {
      free = (wanted + " (" + number + ")").strip();
    }
    AccountRow row = new AccountRow(tx, free, Passwords.NOBODY, role);
    row.belongTo(externalId);
    ActivityLog.record(tx, Actor.SYSTEM.name(), row.toRecord().subject(), Verb.CREATED);
    return tx.add(row);
  }
}
