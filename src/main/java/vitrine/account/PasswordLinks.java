package vitrine.account;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import vitrine.config.SettingNetwork;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.mail.Outbox;
import vitrine.mail.WaitingMail;
import vitrine.problem.Problem;
import vitrine.text.Emails;
import vitrine.text.Ids;
import vitrine.text.Text;

/**
 * Invitations and forgotten passwords. A link only sets the password, so signing in still takes the
 * second factor.
 */
public final class PasswordLinks {
  public static final Duration INVITATION_TIME = Duration.ofDays(2);
  public static final Duration RESET_TIME = Duration.ofMinutes(30);
  private static final int MOST_FOR_ONE_EMAIL = 3;
  private static final int MOST_FROM_ONE_ADDRESS = 10;
  private static final int MOST_WAITING = 200;

  /** A new link's secret, and whom it is for. */
  public record Issued(Account account, String secret) {}

  private final Database database;
  private final Accounts accounts;
  private final boolean available;

  public PasswordLinks(Database database, Accounts accounts, Settings settings) {
    this.database = database;
    this.accounts = accounts;
    available = settings.mailsLinks();
  }

  public boolean available() {
    return available;
  }

  /** Adds a user, and invites one who has no password. */
  public Account createOrInvite(Actor by, Account.New wanted) {
    if (wanted.password().isPresent()) {
      return accounts.create(by, wanted);
    }
    if (!available || wanted.email().isBlank()) {
      throw Problem.field("password", "value.missing", "password");
    }
    return database.write(tx -> invite(accounts.create(by, wanted).id()));
  }

  public Account invite(long id) {
    return database.write(
        tx -> {
          Account account = accounts.get(id);
          if (!available) {
            throw Problem.conflict("password-link.unavailable");
          }
          if (!canHaveOne(account)) {
            throw Problem.conflict("password-link.cannot-invite");
          }
          Outbox.add(tx, WaitingMail.Kind.INVITATION, id);
          return account;
        });
  }

  private static boolean canHaveOne(Account account) {
    return !account.email().isEmpty() && !account.disabled() && !account.external();
  }

  /**
   * Has a link mailed if the address is a user's. That is looked up only when the mail is sent, so
   * neither the answer nor its time tells.
   *
   * @param address the asker's on the network
   */
  public void requestReset(String typed, String address) {
    String email = Text.visible(typed).toLowerCase(Locale.ROOT);
    if (!Emails.isAddress(email)) {
      throw Problem.field("email", "user.email.malformed");
    }
    // They are noted like failed sign-ins, under hashes that no sign-in has.
    String asked = Ids.sha256("reset\n" + email);
    String from = Ids.sha256("reset\n" + SettingNetwork.subscriberOf(address));
    database.change(
        tx -> {
          String recent =
              "SELECT COUNT(a) FROM SignInAttempt a WHERE a.succeeded = FALSE AND a.triedAt > ?1";
          long since = tx.now() - PasswordSignIn.WINDOW.toMillis();
          if (tx.count(recent + " AND a.nameHash = ?2", since, asked) >= MOST_FOR_ONE_EMAIL
              || tx.count(recent + " AND a.address = ?2", since, from) >= MOST_FROM_ONE_ADDRESS
              || Outbox.count(tx, WaitingMail.Kind.PASSWORD_RESET) >= MOST_WAITING) {
            throw Problem.of(Problem.Kind.TOO_MANY, "password-link.too-many")
                .retryAfter(PasswordSignIn.WINDOW.toSeconds());
          }
          tx.add(new SignInAttempt(asked, from, tx.now(), false));
          Outbox.add(tx, WaitingMail.Kind.PASSWORD_RESET, email);
        });
  }

  public Optional<Issued> issueInvitation(long accountId) {
    return issue(tx -> tx.find(AccountRow.class, accountId), INVITATION_TIME);
  }

  public Optional<Issued> issueReset(String email) {
    return issue(tx -> AccountRow.withEmail(tx, email), RESET_TIME);
  }

  private Optional<Issued> issue(Function<Tx, Optional<AccountRow>> finding, Duration life) {
    String secret = Ids.random() + Ids.random();
    return database.write(
        tx ->
            finding
                .apply(tx)
                .map(AccountRow::toRecord)
                .filter(account -> available && canHaveOne(account))
                .map(
                    account -> {
                      tx.add(new PasswordLinkRow(tx, secret, account.id(), life));
                      return new Issued(account, secret);
                    }));
  }

  /**
   * Whom a link is for. Looking does not use it up, since mail programs open links by themselves.
   */
  public Account holderOf(String secret) {
    return database
        .read(
            tx -> PasswordLinkRow.holderOf(tx, secret).flatMap(id -> tx.find(AccountRow.class, id)))
        .map(AccountRow::toRecord)
        .filter(PasswordLinks::canHaveOne)
        .orElseThrow(() -> Problem.of(Problem.Kind.GONE, "password-link.gone"));
  }

  /** Sets the password, which ends the user's links and sign-ins. */
  public Account use(String secret, String password) {
    // Hashing is slow, and a stranger with no link must not make it happen.
    holderOf(secret);
    String hash = Passwords.hashNew(password);
    return database.write(
        tx -> {
          Account account = holderOf(secret);
          Accounts.replacePassword(tx, account.actor(), Accounts.row(tx, account.id()), hash, "");
          // Whoever reads the user's mail must not get fresh guesses at the second factor.
          if (!account.secondFactor()) {
            PasswordSignIn.forgetFailures(tx, account.name());
          }
          return account;
        });
  }

  public void sweep(Instant now) {
    database.change(
        tx -> tx.execute("DELETE FROM PasswordLink l WHERE l.expiresAt < ?1", now.toEpochMilli()));
  }
}
