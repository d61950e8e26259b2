package vitrine.web.page;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.db.Page;
import vitrine.intake.Destination;
import vitrine.job.Job;
import vitrine.media.MediaFile;
import vitrine.sharing.Download;
import vitrine.sharing.DownloadLog;
import vitrine.site.SiteLook;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.Changes;
import vitrine.web.Exchange;
import vitrine.web.Notice;
import vitrine.web.Params;
import vitrine.web.RoutedServlet;
import vitrine.web.View;

/**
 * The staff pages about the site as a whole: settings, status, activity, downloads and the demo.
 */
@SuppressWarnings("serial")
public final class SiteServlet extends RoutedServlet {
  private static final String[] LOOK = {"logoId", "accent", "footer", "enquiryEmail"};

  public SiteServlet(App app) {
    super(app, "/admin/*");
    route("GET", "/admin", Access.STAFF, x -> x.redirect(303, ProductTableServlet.PATH));
    route("GET", "/admin/", Access.STAFF, x -> x.redirect(303, ProductTableServlet.PATH));
    route(
        "GET",
        "/admin/activity",
        Access.STAFF,
        x ->
            new View(x, "admin/activity")
                .with("results", app.activity.page(x.actor().admin(), x.query().paging(50)))
                .show());
    route("GET", "/admin/downloads", Access.STAFF, this::downloads);
    route("GET", "/admin/settings", Access.ADMIN, x -> settings(x).show());
    route(
        "POST",
        "/admin/settings",
        Access.ADMIN,
        Forms.posted(this::settings, x -> fields -> saveSettings(x, fields)));
    route("GET", "/admin/status", Access.STAFF, this::status);
    route("POST", "/admin/jobs/{id}/cancel", Access.STAFF, this::cancelJob);
    route("POST", "/admin/check", Access.ADMIN, this::startCheck);
    route("POST", "/admin/demo", Access.STAFF, this::demo);
  }

  private void downloads(Exchange exchange) throws IOException, ServletException {
    Page<Download> log = app.downloadLog.page(Optional.empty(), exchange.query().paging(50));
    List<DownloadLog.Totals> totals = app.downloadLog.totals(Optional.empty(), 20);
    List<String> ids =
        Stream.concat(
                log.items().stream().map(Download::fileId),
                totals.stream().map(DownloadLog.Totals::fileId))
            .toList();
    new View(exchange, "admin/downloads")
        .with("log", log)
        .with("totals", totals)
        .with(
            "files",
            app.library.all(ids).stream().collect(Collectors.toMap(MediaFile::id, file -> file)))
        .show();
  }

  private View settings(Exchange exchange) {
    SiteLook look = app.looks.current();
    return new View(exchange, "admin/settings")
        .with("form", Params.of(look.toJson()))
        .with("stored", Params.of(look.toJson()))
        .with("logos", EditorServlet.logos(app, look.logoId()));
  }

  private void saveSettings(Exchange exchange, Params fields) throws IOException {
    if (!exchange.form().files().isEmpty()) {
      fields
          .fields()
          .put(
              "logoId",
              List.of(
                  Forms.upload(app, exchange, Destination.of(Map.of("pending", "true")))
                      .files()
                      .get(0)
                      .id()));
    }
    List<String> madePublic =
        app.branding
            .change(
                exchange.actor(),
                present -> {
                  new FormMerge(fields, Params.of(present.toJson()))
                      .texts(LOOK)
                      .requireNoClash(exchange);
                  return Changes.look(fields.toJson(LOOK));
                })
            .madePublic();
    Notice.of("the_settings_are_saved").withPublic(madePublic).showAt(exchange, "/admin/settings");
  }

  private void status(Exchange exchange) throws IOException, ServletException {
    new View(exchange, "admin/status")
        .with("figures", app.metrics.figures())
        .with("engine", app.decoders.engine())
        .with("database", app.database.isDerby() ? "Derby" : "PostgreSQL")
        .with("store", app.settings.storage().store())
        .with("jobs", app.jobs.recent())
        .with("checking", app.check.running())
        .with("report", app.check.latest())
        .show();
  }

  private void cancelJob(Exchange exchange) {
    Job job = app.jobs.cancel(exchange.segment("id"));
    Notice.of("job.cancelled", job.done(), job.total()).showAt(exchange, "/admin/status");
  }

  private void startCheck(Exchange exchange) {
    app.check.start();
    Notice.of("the_check_has_started").showAt(exchange, "/admin/status");
  }

  private void demo(Exchange exchange) throws IOException {
    boolean remove = exchange.form().fields().get("action").equals("remove");
    if (remove) {
      app.demo.remove(exchange.actor());
    } else {
      app.demo.load(exchange.actor());
    }
    Notice.of(remove ? "the_demo_is_removed" : "the_demo_is_loaded")
        .showAt(exchange, ProductTableServlet.PATH);
  }

  @Override
  protected long maxFormFileBytes() {
    return app.settings.uploads().maxFileBytes();
  }
}
