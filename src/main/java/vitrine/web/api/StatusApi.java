package vitrine.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import vitrine.importing.source.Run;
import vitrine.importing.source.Sources;
import vitrine.job.Job;
import vitrine.job.Jobs;
import vitrine.json.Jsons;
import vitrine.mail.Outbox;
import vitrine.operations.IntegrityCheck;
import vitrine.operations.Metrics;
import vitrine.operations.NodeStatus;
import vitrine.search.SearchIndex;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;
import vitrine.webhook.Webhook;
import vitrine.webhook.Webhooks;

/** Health, this node's figures, the jobs, and the check of the store. */
@SuppressWarnings("serial")
public final class StatusApi extends RoutedServlet {

  private final Jobs jobs;
  private final Webhooks webhooks;
  private final Sources sources;
  private final Outbox outbox;
  private final Metrics metrics;
  private final NodeStatus node;
  private final SearchIndex index;
  private final IntegrityCheck check;

  public StatusApi(
      Jobs jobs,
      Metrics metrics,
      NodeStatus node,
      IntegrityCheck check,
      SearchIndex index,
      Webhooks webhooks,
      Sources sources,
      Outbox outbox) {
    super("/api/health", "/api/status", "/api/metrics", "/api/check", "/api/jobs/*");
    this.jobs = jobs;
    this.webhooks = webhooks;
    this.sources = sources;
    this.outbox = outbox;
    this.metrics = metrics;
    this.node = node;
    this.index = index;
    this.check = check;
    get("/api/health", Access.ANYONE, this::health);
    get("/api/status", Access.STAFF, this::status);
    post(
        "/api/jobs/{id}/cancel",
        Access.STAFF,
        x -> x.reply().send(job(jobs.cancel(x.segment("id")))));
    get(
        "/api/metrics",
        Access.ADMIN,
        x ->
            x.reply()
                .send(
                    200,
                    "text/plain;version=0.0.4;charset=utf-8",
                    metrics.prometheusText(x.words()).getBytes(UTF_8)));
    get("/api/check", Access.ADMIN, x -> x.reply().send(check()));
    post("/api/check", Access.ADMIN, this::startCheck);
  }

  private void health(Exchange exchange) throws IOException {
    node.requireHealthy();
    exchange.reply().send(Jsons.object("status", "ok"));
  }

  private void status(Exchange exchange) throws IOException {
    List<Run> troubled = sources.needingALook();
    exchange
        .reply()
        .send(
            Jsons.object(
                "searchReady",
                index.state().ready(),
                "pausedWebhooks",
                webhooks.all().stream().filter(Webhook::paused).count(),
                "heldImports",
                troubled.stream().filter(Run::held).count(),
                "failedImports",
                troubled.stream().filter(run -> !run.held()).count(),
                "mail",
                outbox.state().toJson(),
                "heapWarning",
                node.heapTrouble().map(exchange.words()::text).orElse(null),
                "imageEngine",
                node.imageEngine(),
                "jobs",
                jobs.recent().stream().map(StatusApi::job).toList(),
                "figures",
                metrics.figures().stream()
                    .collect(Collectors.toMap(Metrics.Figure::name, Metrics.Figure::value))));
  }

  private void startCheck(Exchange exchange) throws IOException {
    check.start();
    exchange.reply().send(202, check());
  }

  private JsonObject check() {
    return Jsons.with(check.latest().toJson(), "running", check.running());
  }

  private static JsonObject job(Job job) {
    return Jsons.object(
        "id",
        job.id(),
        "kind",
        job.kind(),
        "title",
        job.title(),
        "status",
        job.status(),
        "done",
        job.done(),
        "total",
        job.total(),
        "failure",
        job.failure().isEmpty() ? null : job.failure(),
        "dueAt",
        job.ended() ? null : job.dueAt(),
        "endedAt",
        job.endedAt());
  }
}
