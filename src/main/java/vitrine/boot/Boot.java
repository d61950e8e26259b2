package vitrine.boot;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.ServletRegistration;
import java.io.IOException;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.config.SettingException;
import vitrine.config.Settings;
import vitrine.db.Connections;
import vitrine.job.Job;
import vitrine.job.Threads;
import vitrine.operations.Sweeper;
import vitrine.text.Ids;
import vitrine.web.App;
import vitrine.web.RoutedServlet;
import vitrine.web.Zips;
import vitrine.web.api.AccountApi;
import vitrine.web.api.FileApi;
import vitrine.web.api.ProductApi;
import vitrine.web.api.SiteApi;
import vitrine.web.download.ExportServlet;
import vitrine.web.download.FileServlet;
import vitrine.web.download.ImageServlet;
import vitrine.web.download.Sender;
import vitrine.web.page.AccountServlet;
import vitrine.web.page.AssetServlet;
import vitrine.web.page.CrawlerServlet;
import vitrine.web.page.EditorServlet;
import vitrine.web.page.FilePageServlet;
import vitrine.web.page.ImportServlet;
import vitrine.web.page.LibraryServlet;
import vitrine.web.page.ProductFormServlet;
import vitrine.web.page.ProductTableServlet;
import vitrine.web.page.SiteServlet;
import vitrine.web.page.StoreServlet;
import vitrine.web.page.UsersServlet;
import vitrine.web.page.ViewFunctions;
import vitrine.web.upload.TusServlet;
import vitrine.web.upload.UploadServlet;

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
      App app = App.open(Settings.fromProcess(), Clock.systemDefaultZone());
      running = app;
      prepare(app);
      register(app, event.getServletContext());
      schedule(app);
      LOG.info(
          "Data in "
              + app.settings.dataDir()
              + "; database "
              + (app.database.isDerby() ? "Derby" : "PostgreSQL")
              + ", store "
              + app.settings.storage().store()
              + ", image decoder "
              + app.decoders.engine());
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

  /** Every servlet, and so every route. */
  public static List<RoutedServlet> servlets(App app, AssetServlet assets) {
    Sender sender = app.closing(new Sender(app));
    Zips zips = new Zips(app);
    return List.of(
        assets,
        new FileServlet(app, sender),
        new ImageServlet(app, sender),
        new ExportServlet(app),
        new UploadServlet(app),
        new TusServlet(app),
        new ProductApi(app),
        new FileApi(app, zips),
        new AccountApi(app),
        new SiteApi(app),
        new StoreServlet(app, zips),
        new CrawlerServlet(app),
        new AccountServlet(app),
        new ProductTableServlet(app),
        new ProductFormServlet(app),
        new LibraryServlet(app),
        new FilePageServlet(app),
        new EditorServlet(app),
        new ImportServlet(app),
        new UsersServlet(app),
        new SiteServlet(app));
  }

  private static void register(App app, ServletContext context) throws IOException {
    AssetServlet assets = new AssetServlet(app, context);
    ViewFunctions.install(context, assets.prefix(), app.words);
    registerCompiledPages(context, "/WEB-INF/views/");
    for (RoutedServlet servlet : servlets(app, assets)) {
      ServletRegistration.Dynamic registration =
          context.addServlet(servlet.getClass().getSimpleName(), servlet);
      registration.setAsyncSupported(true);
      Set<String> taken = registration.addMapping(servlet.mappings().toArray(String[]::new));
      if (!taken.isEmpty()) {
        throw new IllegalStateException("Another servlet has " + taken);
      }
    }
  }

  /** The jar brings its pages compiled. Any other server compiles each when it is first shown. */
  private static void registerCompiledPages(ServletContext context, String folder) {
    for (String path : context.getResourcePaths(folder)) {
      String compiled = "vitrine/pages" + path.replace("-", "_002d").replace(".", "_");
      if (path.endsWith("/")) {
        registerCompiledPages(context, path);
      } else if (Boot.class.getResource("/" + compiled + ".class") != null) {
        context.addServlet(path, compiled.replace('/', '.')).addMapping(path);
      }
    }
  }

  private static void schedule(App app) {
    ScheduledExecutorService timer = Executors.newScheduledThreadPool(2, Threads.named("timer"));
    app.closing((AutoCloseable) () -> Threads.stop(timer));
    Threads.repeat(timer, Duration.ofSeconds(1), Duration.ofSeconds(1), app.downloadLog::flush);
    Threads.repeat(timer, FIRST_SWEEP, Sweeper.INTERVAL, app.sweeper::sweepLocal);
    app.jobs.repeat(Job.SWEEP, FIRST_SWEEP, Sweeper.INTERVAL);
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
