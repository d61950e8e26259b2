package vitrine.support;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import vitrine.account.Actor;
import vitrine.account.Role;
import vitrine.boot.App;
import vitrine.catalog.details.ProductChange;
import vitrine.catalog.details.ProductJson;
import vitrine.config.Settings;
import vitrine.event.EventLog;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.job.Job;
import vitrine.json.Jsons;
import vitrine.media.MediaFile;
import vitrine.operations.Sweeper;

/** Tests of the use cases on a real Derby and a real store, with no server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class InProcess {
  protected static final Actor STAFF = new Actor(1, "tester", Role.ADMIN);

  protected final MovableClock clock = new MovableClock();
  protected App app;

  public static App open(Map<String, String> settings) throws IOException {
    return open(settings, new MovableClock());
  }

  public static App open(Map<String, String> settings, Clock clock) throws IOException {
    Logger.getLogger("").setLevel(Level.WARNING);
    Map<String, String> all =
        new HashMap<>(Map.of("VITRINE_DATA_DIR", Programs.folder("app").toString()));
    all.putAll(settings);
    return App.open(Settings.from(all::get), clock);
  }

  protected Map<String, String> settings() throws IOException {
    return Map.of();
  }

  @BeforeAll
  void openApp() throws IOException {
    app = open(settings(), clock);
  }

  @AfterAll
  void closeApp() {
    app.close();
  }

  protected MediaFile upload(String name, byte[] bytes, Map<String, String> options) {
    return upload(app, name, bytes, options);
  }

  public static MediaFile upload(App app, String name, byte[] bytes, Map<String, String> options) {
    return Programs.unchecked(
        () -> {
          try (Intake.Batch batch = app.intake.begin(STAFF, Destination.of(options))) {
            batch.add(name, new ByteArrayInputStream(bytes));
            return batch.commit().files().get(0);
          }
        });
  }

  protected void deleteAllProducts() {
    app.database.change(
        tx -> {
          tx.execute("DELETE FROM Product p");
          EventLog.startAnew(tx);
        });
  }

  protected void purge(MediaFile file) {
    app.fileTrash.setTrashed(STAFF, file.id(), true);
    app.fileTrash.purge(STAFF, file.id());
  }

  /** A change to a product, from the names and values of its JSON. */
  protected static ProductChange change(Object... namesAndValues) {
    return ProductJson.read(Jsons.object(namesAndValues));
  }

  /** Sweeps as if that much time had passed. */
  protected void sweepIn(Duration time) {
    clock.skip(time);
    try {
      app.jobs.repeat(Job.SWEEP, Duration.ZERO, Sweeper.INTERVAL);
      app.sweeper.sweepLocal();
      app.jobRunner.finish(Job.SWEEP);
    } finally {
      clock.skip(time.negated());
    }
  }
}
