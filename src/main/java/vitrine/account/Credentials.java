package vitrine.account;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/** Issues, recognises and revokes sign-ins and tokens. */
public final class Credentials {
  private static final Duration FRESH_TIME = Duration.ofMinutes(10);

  /** A new credential, with the secret that is shown this once. */
  public record Issued(Credential credential, String secret) {}

  /** Who presents a credential. */
  public record Holder(Actor actor, Credential credential) {}

  private final Database database;
  private final Duration signInTime;
  private final Clock clock;
  private final ReadCache<String, Optional<Holder>> holders;

  public Credentials(Database database, EventLog events, Settings settings, Clock clock) {
    this.clock = clock;
    this.database = database;
    this.signInTime = settings.security().signInTime();
    this.holders = events.cache(2000, EventType.Topic.ACCOUNT, EventType.Topic.SITE);
  }

  public Issued signIn(Actor actor) {
    return issue(
        actor,
        Credential.Kind.SIGN_IN,
        new Credential.Terms("", Scope.ALL, Optional.of(signInTime)));
  }

  public Issued createToken(Actor actor, Credential.Terms terms) {
    if (database.read(tx -> Accounts.row(tx, actor.id()).toRecord().admitted(tx)).held()) {
      throw SecondFactors.required();
    }
    return issue(actor, Credential.Kind.TOKEN, terms);
  }

  private Issued issue(Actor actor, Credential.Kind kind, Credential.Terms terms) {
    String secret = Ids.random() + Ids.random();
    return new Issued(
        database
            .write(tx -> tx.add(new CredentialRow(tx, secret, actor.id(), kind, terms)))
            .toRecord(),
        secret);
  }

  public Optional<Holder> recognise(Credential.Kind kind, String secret) {
    String hash = Ids.sha256(secret);
    return holders
        .get(kind + hash, tx -> holder(tx, kind, hash))
        .filter(holder -> isValid(holder.credential()));
  }

  /**
   * Whether this sign-in was made in the last few minutes, which stands in for a password that the
   * user lacks.
   */
  public boolean isFresh(String secret) {
    return recognise(Credential.Kind.SIGN_IN, secret)
        .filter(holder -> holder.credential().createdAt().plus(FRESH_TIME).isAfter(clock.instant()))
        .isPresent();
  }

  private boolean isValid(Credential credential) {
    Instant end = credential.expiresAt();
    return end == null || end.isAfter(clock.instant());
  }

  private static Optional<Holder> holder(Tx tx, Credential.Kind kind, String hash) {
    return tx.first(
            CredentialRow.class,
            "SELECT c FROM Credential c WHERE c.secretHash = ?1 AND c.kind = ?2",
            hash,
            kind)
        .flatMap(
            credential ->
                tx.find(AccountRow.class, credential.accountId())
                    .map(AccountRow::toRecord)
                    .filter(account -> !account.disabled())
                    .map(
                        account ->
                            new Holder(
                                kind == Credential.Kind.TOKEN
                                    ? account.actor()
                                    : account.admitted(tx),
                                credential.toRecord())));
  }

  public List<Credential> tokensOf(Actor actor) {
    return database
        .read(
            tx ->
                tx.list(
                    CredentialRow.class,
                    "SELECT c FROM Credential c WHERE c.accountId = ?1 AND c.kind = ?2 ORDER BY"
                        + " c.id DESC",
                    actor.id(),
                    Credential.Kind.TOKEN))
        .stream()
        .map(CredentialRow::toRecord)
        .filter(this::isValid)
        .toList();
  }

  public void revokeToken(Actor actor, long id) {
    if (database.write(
            tx ->
                end(
                    tx,
                    "c.id = ?1 AND c.accountId = ?2 AND c.kind = ?3",
                    id,
                    actor.id(),
                    Credential.Kind.TOKEN))
        == 0) {
      throw Problem.notFound();
    }
  }

  public void signOut(String secret) {
    database.change(tx -> end(tx, "c.secretHash = ?1", Ids.sha256(secret)));
  }

  static void endSignIns(Tx tx, long accountId, String keptSecret) {
    end(
        tx,
        "c.accountId = ?1 AND c.kind = ?2 AND c.secretHash <> ?3",
        accountId,
        Credential.Kind.SIGN_IN,
        Ids.sha256(keptSecret));
  }

  static void endAll(Tx tx, long accountId) {
    end(tx, "c.accountId = ?1", accountId);
  }

  private static int end(Tx tx, String condition, Object... values) {
    EventLog.record(tx, EventType.ACCOUNT_UPDATED, "");
    return tx.execute("DELETE FROM Credential c WHERE " + condition, values);
  }

  public void sweep(Instant now) {
    database.write(
        tx -> tx.execute("DELETE FROM Credential c WHERE c.expiresAt < ?1", now.toEpochMilli()));
  }
}
