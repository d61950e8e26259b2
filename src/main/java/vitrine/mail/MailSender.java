package vitrine.mail;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import vitrine.config.MailSettings;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.job.Job;
import vitrine.job.JobRun;
import vitrine.job.Jobs;
import vitrine.problem.Problem;

/** The job that sends what is due. After a kill, the mail that was on its way is sent again. */
public final class MailSender {
  public static final String JOB = "mail";
  private static final int MOST_PUT_OFF_AT_ONCE = 500;

  private final Database database;
  private final Optional<MailSettings> settings;
  private final Function<WaitingMail, Optional<Letter>> writer;

  /** The writer gives no letter if there is no longer anything to tell, or nobody to tell it to. */
  public MailSender(
      Database database, Settings settings, Function<WaitingMail, Optional<Letter>> writer) {
    this.database = database;
    this.settings = settings.mail();
    this.writer = writer;
  }

  /** Adds the job if mail is due and there is none, and says whether it did. */
  public boolean request() {
    Predicate<Tx> wanted =
        tx -> !Outbox.due(tx, 1).isEmpty() && Jobs.find(tx, JOB).map(Job::ended).orElse(true);
    return settings.isPresent()
        && database.read(wanted::test)
        && database.write(
            tx -> {
              boolean stillWanted = wanted.test(tx);
              if (stillWanted) {
                Jobs.addAgain(tx, JOB, JOB, "", 0);
              }
              return stillWanted;
            });
  }

  public void run(JobRun run) {
    long done = run.job().done();
    for (Optional<WaitingMail> next = next(); next.isPresent(); next = next()) {
      done += send(run, next.get(), done) ? 1 : 0;
    }
  }

  private Optional<WaitingMail> next() {
    return settings.flatMap(
        any ->
            database.read(
                tx -> Outbox.due(tx, 1).stream().findFirst().map(WaitingMailRow::toRecord)));
  }

  /** Says whether the mail is dealt with. */
  private boolean send(JobRun run, WaitingMail mail, long done) {
    database.change(run::requireHeld);
    try {
      Optional<Letter> letter = writer.apply(mail);
      if (letter.isPresent()) {
        server().send(letter.get());
      }
    } catch (MailFailure failure) {
      database.change(tx -> putOff(tx, mail, failure));
      return false;
    }
    database.change(tx -> tx.find(WaitingMailRow.class, mail.id()).ifPresent(tx::remove));
    database.change(tx -> run.progress(tx, done + 1, done + 1));
    return true;
  }

  /** A server that is away is not asked again for each mail. */
  private static void putOff(Tx tx, WaitingMail mail, MailFailure failure) {
    List<WaitingMailRow> rows =
        failure.reach() == MailFailure.Reach.ALL_MAIL
            ? Outbox.due(tx, MOST_PUT_OFF_AT_ONCE)
            : tx.find(WaitingMailRow.class, mail.id()).stream().toList();
    rows.forEach(row -> row.putOff(tx, failure));
  }

  private SmtpServer server() {
    return new SmtpServer(settings.orElseThrow(() -> Problem.conflict("mail.no-server")));
  }

  /**
   * Sends a letter now, also while mail is paused. Throws a Problem with the server's words if that
   * fails.
   */
  public void sendNow(Letter letter) {
    try {
      server().send(letter);
    } catch (MailFailure e) {
      throw Problem.conflict("mail.failed", e.reason());
    }
  }
}
