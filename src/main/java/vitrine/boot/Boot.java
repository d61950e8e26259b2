package vitrine.boot;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.io.IOException;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.config.SettingException;
import vitrine.config.Settings;
import vitrine.db.Connections;
import vitrine.document.DocumentReader;
import vitrine.job.Job;
import vitrine.job.Threads;
import vitrine.mail.MailSender;
import vitrine.operations.Sweeper;
import vitrine.site.Formats;
import vitrine.text.Ids;

/** Opens the application, gives the server its servlets, and closes everything at the end. */
public final class Boot implements ServletContextListener {
  /** Tells the jar's launcher how the start went: empty for well, or else why not. */
  private static final String OUTCOME = "vitrine.start.failure";

  private static final Duration FIRST_SWEEP = Duration.ofSeconds(4);
  private static final Logger LOG = Logger.getLogger(Boot.class.getName());

  private @Nullable App running;

  @Override
  public void contextInitialized(ServletContextEvent event) {
    try {
      App app = App.open(Settings.fromProcess(), Clock.system(ZoneId.systemDefault()));
      running = app;
      // Payara closes the WAR's jars once this method returns. A thread that was reading ICU's data
      // just then would leave the formats unusable until a restart.
      Formats.of(app.looks.site());
      prepare(app);
      Servlets.register(app, event.getServletContext());
      schedule(app);
      LOG.info(
          "Data in "
              + app.settings.dataDir()
              + "; database "
              + app.node.databaseProduct()
              + ", store "
              + app.settings.storage().store()
              + ", image decoder "
              + app.node.imageEngine());
      System.setProperty(OUTCOME, "");
    } catch (IOException | RuntimeException e) {
      System.setProperty(
          OUTCOME, e instanceof SettingException ? String.valueOf(e.getMessage()) : e.toString());
      contextDestroyed(event);
      throw new IllegalStateException("Vitrine cannot start: " + e.getMessage(), e);
    }
  }

  private static void prepare(App app) throws IOException {
    Optional<String> storeTrouble = Commands.examineStore(app);
    storeTrouble.ifPresent(LOG::warning);
    String chosen = app.settings.security().adminPassword();
    String password = chosen.isEmpty() ? Ids.random() : chosen;
    if (app.accounts.createFirstAdmin(password) && chosen.isEmpty()) {
      // Past the logger, so that it goes to the console and into no log file of ours.
      System.out.println(
          "Sign in as admin with the password " + password + " (shown only this once)");
    }
    if (app.settings.demo() && storeTrouble.isEmpty() && app.catalog.isEmpty()) {
      app.demo.load(Actor.SYSTEM);
    }
  }

  private static void schedule(App app) {
    ScheduledExecutorService timer = Executors.newScheduledThreadPool(2, Threads.named("timer"));
    app.closing((AutoCloseable) () -> Threads.stop(timer));
    Threads.repeat(timer, Duration.ofSeconds(1), Duration.ofSeconds(1), app.downloadLog::flush);
    Threads.repeat(timer, FIRST_SWEEP, Sweeper.INTERVAL, app.sweeper::sweepLocal);
    app.jobs.repeat(Job.SWEEP, FIRST_SWEEP, Sweeper.INTERVAL);
    Threads.repeat(timer, Duration.ofSeconds(10), Duration.ofSeconds(10), app.searchLog::flush);
    Threads.repeat(timer, Duration.ofSeconds(2), Duration.ofSeconds(10), app.filterLog::flush);
    Threads.repeat(
        timer, Duration.ofSeconds(10), Duration.ofSeconds(10), app.website.missed()::flush);
    Threads.repeat(
        timer,
        Duration.ofSeconds(1),
        Duration.ofSeconds(1),
        () -> {
          if (app.documentReader.request()) {
            app.jobRunner.startDue(DocumentReader.JOB);
          }
        });
    Threads.repeat(
        timer,
        Duration.ofSeconds(1),
        Duration.ofSeconds(1),
        () -> app.webhookSender.request().forEach(app.jobRunner::startDue));
    Threads.repeat(
        timer,
        Duration.ofSeconds(5),
        Duration.ofSeconds(5),
        () -> app.sourceFetcher.request().forEach(app.jobRunner::startDue));
    Threads.repeat(
        timer,
        Duration.ofSeconds(1),
        Duration.ofSeconds(1),
        () -> {
          if (app.mail.sender().request()) {
            app.jobRunner.startDue(MailSender.JOB);
          }
        });
    // On a thread of its own, since the others wait for the database.
    ScheduledExecutorService watcher = Executors.newScheduledThreadPool(1, Threads.named("heap"));
    app.closing((AutoCloseable) () -> Threads.stop(watcher));
    Threads.repeat(watcher, Duration.ofSeconds(5), Duration.ofSeconds(5), app.heap::look);
    app.index.start();
    app.passages.start();
    app.productKeys.request();
    app.database.spareTheDisk();
    app.jobRunner.start();
  }

  @Override
  public void contextDestroyed(ServletContextEvent event) {
    App app = running;
    running = null;
    if (app != null) {
      app.close();
    }
    Connections.stopEmbeddedEngine();
    // The JDK's list of drivers would keep this WAR's classes loaded after a redeploy.
    for (Driver driver : Collections.list(DriverManager.getDrivers())) {
      try {
        if (driver.getClass().getClassLoader() == Boot.class.getClassLoader()) {
          DriverManager.deregisterDriver(driver);
        }
      } catch (SQLException e) {
        LOG.log(Level.FINE, "A driver stays registered", e);
      }
    }
  }
}
