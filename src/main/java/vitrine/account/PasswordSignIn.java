package vitrine.account;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import vitrine.config.SettingNetwork;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.db.Where;
import vitrine.problem.Problem;
import vitrine.text.Ids;
import vitrine.text.Text;

/**
 * Checks passwords, and slows down guessing. Failures count for a name at one address, for an
 * address, and for a name anywhere. The last does not apply at an address where the owner has
 * signed in before, so strangers cannot keep the owner out.
 */
public final class PasswordSignIn {
  static final Duration WINDOW = Duration.ofMinutes(15);
  private static final Duration MEMORY_OF_SUCCESS = Duration.ofDays(90);
  private static final int FREE_FOR_PAIR = 5;
  private static final int FREE_FOR_NAME = 20;
  private static final int FREE_FOR_ADDRESS = 30;
  private static final long MAX_WAIT_SECONDS = 300;
  private static final int MAX_WAITING = 32;

  private final Database database;
  // Hashing is slow on purpose. Taking turns leaves a core for pages, and makes the counts exact.
  private final Lock turn = new ReentrantLock(true);
  private final Semaphore waiting = new Semaphore(MAX_WAITING);

  public PasswordSignIn(Database database) {
    this.database = database;
  }

  /** The code counts only for a user with a second factor. */
  public Actor check(String name, String password, String code, String address) {
    return check(name, password, Optional.of(code), address);
  }

  private Actor check(String name, String password, Optional<String> code, String address) {
    if (!waiting.tryAcquire()) {
      throw tooMany(1);
    }
    turn.lock();
    try {
      return checkAlone(name, password, code, SettingNetwork.subscriberOf(address));
    } finally {
      turn.unlock();
      waiting.release();
    }
  }

  /** Asks a signed-in user for their password again, before a change that needs it. */
  public void confirm(Actor actor, String field, String password, String address) {
    confirm(actor, field, password, Optional.empty(), address);
  }

  /** The same, with their code too if one is asked for. */
  public void confirm(
      Actor actor, String field, String password, Optional<String> code, String address) {
    try {
      check(actor.name(), password, code, address);
    } catch (Problem e) {
      if (e.kind() != Problem.Kind.UNAUTHENTICATED) {
        throw e;
      }
      throw e.faults().isEmpty()
          ? Problem.field(field, "password.not-current")
          : Problem.fields(e.faults());
    }
  }

  private Actor checkAlone(String name, String password, Optional<String> code, String address) {
    String nameHash = nameHash(name);
    long wait = database.read(tx -> secondsToWait(tx, nameHash, address));
    if (wait > 0) {
      throw tooMany(wait);
    }
    Optional<AccountRow> account =
        database
            .read(tx -> AccountRow.named(tx, Text.shorten(name, 101)))
            .filter(found -> !found.toRecord().disabled());
    boolean right =
        Passwords.matches(password, account.map(AccountRow::passwordHash).orElse(Passwords.NOBODY));
    Optional<Account> known = account.filter(found -> right).map(AccountRow::toRecord);
    boolean guarded = known.filter(Account::secondFactor).isPresent();
    if (guarded && code.isEmpty()) {
      // A password alone must not clear the count of wrong codes.
      return known.orElseThrow().actor();
    }
    return database
        .<Optional<Actor>>write(
            tx -> {
              Optional<Account> passed =
                  known.filter(found -> !guarded || useCode(tx, found, code.orElseThrow()));
              if (passed.isPresent()) {
                tx.execute(
                    "DELETE FROM SignInAttempt a WHERE a.nameHash = ?1 AND a.address = ?2",
                    nameHash,
                    address);
              }
              tx.add(new SignInAttempt(nameHash, address, tx.now(), passed.isPresent()));
              return passed.map(found -> found.admitted(tx));
            })
        .orElseThrow(
            () ->
                guarded
                    ? Problem.of(
                            Problem.Kind.UNAUTHENTICATED,
                            code.orElseThrow().isBlank()
                                ? "second-factor.code.needed"
                                : "second-factor.code.wrong")
                        .on("code")
                    : Problem.of(Problem.Kind.UNAUTHENTICATED, "sign-in.wrong"));
  }

  private static boolean useCode(Tx tx, Account account, String code) {
    return tx.find(AccountRow.class, account.id())
        .filter(row -> row.toRecord().secondFactor() && row.useCode(tx, code))
        .isPresent();
  }

  private static long secondsToWait(Tx tx, String nameHash, String address) {
    long here =
        Math.max(
            secondsToWait(
                tx,
                new Where().and("a.nameHash = ? AND a.address = ?", nameHash, address),
                FREE_FOR_PAIR),
            secondsToWait(tx, new Where().and("a.address = ?", address), FREE_FOR_ADDRESS));
    boolean known =
        tx.count(
                "SELECT COUNT(a) FROM SignInAttempt a WHERE a.nameHash = ?1 AND a.address = ?2 AND"
                    + " a.succeeded = TRUE",
                nameHash,
                address)
            > 0;
    return known
        ? here
        : Math.max(
            here, secondsToWait(tx, new Where().and("a.nameHash = ?", nameHash), FREE_FOR_NAME));
  }

  private static long secondsToWait(Tx tx, Where where, int free) {
    long now = tx.now();
    where.and("a.succeeded = FALSE AND a.triedAt > ?", now - WINDOW.toMillis());
    List<Long> failures =
        tx.top(
            free + 10,
            Long.class,
            "SELECT a.triedAt FROM SignInAttempt a" + where.clause() + " ORDER BY a.triedAt DESC",
            where.values());
    if (failures.size() < free) {
      return 0;
    }
    long pause = Math.min(MAX_WAIT_SECONDS, 5L << (failures.size() - free));
    return Math.max(0, pause - (now - failures.get(0)) / 1000);
  }

  private static Problem tooMany(long seconds) {
    return Problem.of(Problem.Kind.TOO_MANY, "sign-in.too-many-attempts", seconds)
        .retryAfter(seconds);
  }

  private static String nameHash(String name) {
    return Ids.sha256(Text.key(name));
  }

  static void forgetFailures(Tx tx, String name) {
    tx.execute(
        "DELETE FROM SignInAttempt a WHERE a.nameHash = ?1 AND a.succeeded = FALSE",
        nameHash(name));
  }

  public void sweep(Instant now) {
    database.write(
        tx ->
            tx.execute(
                "DELETE FROM SignInAttempt a WHERE a.triedAt < ?1 OR (a.succeeded = FALSE AND"
                    + " a.triedAt < ?2)",
                now.minus(MEMORY_OF_SUCCESS).toEpochMilli(),
                now.minus(WINDOW).toEpochMilli()));
  }
}
