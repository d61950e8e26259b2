package vitrine.mail;

import jakarta.json.JsonObject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.json.Jsons;

/** The mail that waits, which all nodes share. */
public final class Outbox {
  private static final Duration KEPT = Duration.ofDays(30);

  /**
   * For the status page.
   *
   * @param configured whether the site has a mail server
   * @param failure why waiting mail has not gone out, or empty
   */
  public record State(boolean configured, boolean paused, long waiting, String failure) {
    public boolean needsALook() {
      return paused || !failure.isEmpty();
    }

    public JsonObject toJson() {
      return Jsons.object(
          "configured",
          configured,
          "paused",
          paused,
          "waiting",
          waiting,
          "failure",
          failure.isEmpty() ? null : failure);
    }
  }

  private final Database database;
  private final boolean configured;

  public Outbox(Database database, Settings settings) {
    this.database = database;
    configured = settings.mail().isPresent();
  }

  /**
   * Adds a mail in the transaction that gives cause for it. It takes the place of the same one, if
   * that still waits.
   */
  public static void add(Tx tx, WaitingMail.Kind kind, Object about) {
    tx.execute(
        "DELETE FROM WaitingMail m WHERE m.kind = ?1 AND m.about = ?2", kind, about.toString());
    tx.add(new WaitingMailRow(tx, kind, about.toString()));
  }

  public static long count(Tx tx, WaitingMail.Kind kind) {
    return tx.count("SELECT COUNT(m) FROM WaitingMail m WHERE m.kind = ?1", kind);
  }

  /** The oldest first, and none while mail is paused. */
  static List<WaitingMailRow> due(Tx tx, int limit) {
    return isPaused(tx)
        ? List.of()
        : tx.top(
            limit,
            WaitingMailRow.class,
            "SELECT m FROM WaitingMail m WHERE m.dueAt <= ?1 ORDER BY m.id",
            tx.now());
  }

  private static boolean isPaused(Tx tx) {
    return tx.find(MailPause.class, MailPause.ID).isPresent();
  }

  /** So that a test copy of a site writes to nobody. */
  public static void pauseRestored(Tx tx) {
    if (!isPaused(tx)) {
      tx.add(new MailPause());
    }
  }

  /** Ends a pause, and has all that waits tried at once. */
  public void resume() {
    database.change(
        tx -> {
          tx.find(MailPause.class, MailPause.ID).ifPresent(tx::remove);
          tx.execute("UPDATE WaitingMail m SET m.dueAt = ?1", tx.now());
        });
  }

  public State state() {
    return !configured
        ? new State(false, false, 0, "")
        : database.read(
            tx ->
                new State(
                    true,
                    isPaused(tx),
                    tx.count("SELECT COUNT(m) FROM WaitingMail m"),
                    tx.first(
                            String.class,
                            "SELECT m.failure FROM WaitingMail m WHERE m.failures > 0 ORDER BY"
                                + " m.dueAt")
                        .orElse("")));
  }

  /** A site with no mail server keeps nothing for one. */
  public void sweep(Instant now) {
    database.change(
        tx ->
            tx.execute(
                "DELETE FROM WaitingMail m WHERE m.createdAt <= ?1",
                (configured ? now.minus(KEPT) : now).toEpochMilli()));
  }
}
