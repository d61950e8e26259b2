package vitrine.web.admin;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.activity.ActivityLog;
import vitrine.db.Page;
import vitrine.demo.Demo;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.sharing.Download;
import vitrine.sharing.DownloadLog;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The two logs, and the demo. */
@SuppressWarnings("serial")
public final class SiteServlet extends RoutedServlet {

  private final DownloadLog downloadLog;
  private final Library library;
  private final Demo demo;

  public SiteServlet(ActivityLog activity, DownloadLog downloadLog, Library library, Demo demo) {
    super("/admin/*");

    this.downloadLog = downloadLog;
    this.library = library;
    this.demo = demo;

    get(
        "/admin/activity",
        Access.STAFF,
        x ->
            new View(x, "admin/activity")
                .with("results", activity.page(x.actor().admin(), x.query().paging(50)))
                .show());
    get("/admin/downloads", Access.STAFF, this::downloads);
    post("/admin/demo", Access.STAFF, this::demo);
  }

  private void downloads(Exchange exchange) throws IOException, ServletException {
    Page<Download> log = downloadLog.page(Optional.empty(), exchange.query().paging(50));
    List<DownloadLog.Totals> totals = downloadLog.totals(Optional.empty(), 20);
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
            library.all(ids).stream().collect(Collectors.toMap(MediaFile::id, file -> file)))
        .show();
  }

  private void demo(Exchange exchange) throws IOException {
    boolean remove = exchange.body().form().fields().get("action").equals("remove");
    if (remove) {
      demo.remove(exchange.actor());
    } else {
      demo.load(exchange.actor());
    }
    Notice.of(remove ? "demo.removed" : "demo.loaded").showAt(exchange, ProductTableServlet.PATH);
  }
}
