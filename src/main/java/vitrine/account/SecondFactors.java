package vitrine.account;

import java.util.List;
import java.util.stream.Stream;
import vitrine.activity.ActivityLog;
import vitrine.activity.Subject;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.site.SiteLooks;

/** Sets up and takes away users' second factors. {@link PasswordSignIn} checks their codes. */
public final class SecondFactors {
  private static final int RECOVERY_CODES = 10;

  private final Database database;

  public SecondFactors(Database database) {
    this.database = database;
  }

  public static Problem required() {
    return Problem.of(Problem.Kind.FORBIDDEN, "second-factor.required");
  }

  /**
   * Takes a key with a code that proves the app has it, and gives the recovery codes. All sign-ins
   * end but the one with this secret.
   */
  public List<String> turnOn(Actor actor, String key, String code, String keptSecret) {
    if (!Totp.isKey(key)) {
      throw Problem.field("key", "second-factor.key.malformed");
    }
    List<String> codes =
        Stream.generate(() -> Totp.newKey().substring(0, 16).replaceAll("(.{4})(?!$)", "$1-"))
            .limit(RECOVERY_CODES)
            .toList();
    database.change(
        tx -> {
          AccountRow row = Accounts.row(tx, actor.id());
          if (row.toRecord().secondFactor()) {
            throw Problem.conflict("second-factor.is-on");
          }
          long step =
              Totp.stepOf(key, AccountRow.plain(code), tx.now())
                  .orElseThrow(() -> Problem.field("code", "second-factor.code.wrong"));
          set(tx, actor, row, key, step, codes);
          Credentials.endSignIns(tx, actor.id(), keptSecret);
        });
    return codes;
  }

  public void turnOff(Actor actor) {
    database.change(tx -> set(tx, actor, Accounts.row(tx, actor.id()), "", 0, List.of()));
  }

  /** The way back in for the operator. */
  public void reset(String name) {
    database.change(
        tx -> {
          set(
              tx,
              Actor.SYSTEM,
              AccountRow.named(tx, name).orElseThrow(() -> Problem.invalid("user.unknown", name)),
              "",
              0,
              List.of());
          PasswordSignIn.forgetFailures(tx, name);
        });
  }

  private static void set(
      Tx tx, Actor by, AccountRow row, String key, long step, List<String> codes) {
    Account before = row.toRecord();
    row.setSecondFactor(key, step, codes);
    ActivityLog.recordChange(
        tx, by.name(), before.subject(), before.toJson(), row.toRecord().toJson());
    EventLog.record(tx, EventType.ACCOUNT_UPDATED, before.id());
  }

  public boolean isRequired() {
    return database.read(SiteLooks::requiresSecondFactor);
  }

  public void setRequired(Actor by, boolean required) {
    database.change(
        tx -> {
          ActivityLog.recordChange(
              tx,
              by.name(),
              new Subject("user", "", "*"),
              Jsons.object("requireSecondFactor", isRequired()),
              Jsons.object("requireSecondFactor", required));
          SiteLooks.setRequireSecondFactor(tx, required);
        });
  }
}
