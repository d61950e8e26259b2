package vitrine.web.admin;

import jakarta.servlet.ServletException;
import java.io.IOException;
import vitrine.importing.source.Sources;
import vitrine.job.Job;
import vitrine.job.Jobs;
import vitrine.mail.Outbox;
import vitrine.operations.IntegrityCheck;
import vitrine.operations.Metrics;
import vitrine.operations.NodeStatus;
import vitrine.search.SearchIndex;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.Notice;
import vitrine.web.view.View;
import vitrine.webhook.Webhook;
import vitrine.webhook.Webhooks;

/** This node's figures, the jobs, and the check of the store. */
@SuppressWarnings("serial")
public final class StatusServlet extends RoutedServlet {

  private final Metrics metrics;
  private final NodeStatus node;
  private final SearchIndex index;
  private final Jobs jobs;
  private final Webhooks webhooks;
  private final Sources sources;
  private final Outbox outbox;
  private final IntegrityCheck check;

  public StatusServlet(
      Metrics metrics,
      NodeStatus node,
      Jobs jobs,
      IntegrityCheck check,
      SearchIndex index,
      Webhooks webhooks,
      Sources sources,
      Outbox outbox) {
    super("/admin/status", "/admin/check", "/admin/jobs/*");
    this.metrics = metrics;
    this.node = node;
    this.index = index;
    this.jobs = jobs;
    this.webhooks = webhooks;
    this.sources = sources;
    this.outbox = outbox;
    this.check = check;
    get("/admin/status", Access.STAFF, this::status);
    post("/admin/jobs/{id}/cancel", Access.STAFF, this::cancelJob);
    post("/admin/check", Access.ADMIN, this::startCheck);
  }

  private void status(Exchange exchange) throws IOException, ServletException {
    new View(exchange, "admin/status")
        .with("figures", metrics.figures())
        .with("engine", node.imageEngine())
        .with("oldServer", node.runsOnPayara6())
        .with("heapTrouble", node.heapTrouble().orElse(null))
        .with("database", node.databaseProduct())
        .with("store", exchange.settings().storage().store())
        .with("troubled", webhooks.all().stream().filter(Webhook::needsALook).toList())
        .with("troubledRuns", sources.needingALook())
        .with("mail", outbox.state())
        .with("jobs", jobs.recent())
        .with("index", index.state())
        .with("checking", check.running())
        .with("report", check.latest())
        .show();
  }

  private void cancelJob(Exchange exchange) {
    Job job = jobs.cancel(exchange.segment("id"));
    Notice.of("job.cancelled", job.done(), job.total()).showAt(exchange, "/admin/status");
  }

  private void startCheck(Exchange exchange) {
    check.start();
    Notice.of("status.check.started").showAt(exchange, "/admin/status");
  }
}
