package vitrine.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import vitrine.activity.Activity;
import vitrine.job.Job;
import vitrine.json.Jsons;
import vitrine.operations.Metrics;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.sheet.importing.ImportOptions;
import vitrine.sheet.importing.Report;
import vitrine.site.SiteLook;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.Changes;
import vitrine.web.Exchange;
import vitrine.web.Params;
import vitrine.web.Representations;
import vitrine.web.RoutedServlet;
import vitrine.web.View;

/**
 * The rest of the API: health, imports, activity, the site's look, the demo and the node's state.
 */
@SuppressWarnings("serial")
public final class SiteApi extends RoutedServlet {
  public SiteApi(App app) {
    super(app, "/api/*");
    route("GET", "/api/health", Access.ANYONE, this::health);
    route(
        "GET",
        "/api/openapi.json",
        Access.ANYONE,
        x ->
            x.send(
                Jsons.with(
                    ApiDescription.json(),
                    "servers",
                    List.of(Jsons.object("url", x.links().published(x.links().root() + "/"))))));
    route(
        "GET",
        "/api/docs",
        Access.ANYONE,
        x -> new View(x, "api").with("api", ApiDescription.outline()).show());
    route("POST", "/api/imports", Access.STAFF, this::importSheet);
    route(
        "GET",
        "/api/activity",
        Access.STAFF,
        x ->
            x.send(
                Representations.page(
                    app.activity.page(x.actor().admin(), ProductApi.paging(x)),
                    SiteApi::activity)));
    route("GET", "/api/site", Access.STAFF, x -> x.send(app.branding.current().toJson()));
    route("PATCH", "/api/site", Access.ADMIN, this::changeLook);
    route("POST", "/api/demo", Access.STAFF, this::loadDemo);
    route(
        "DELETE",
        "/api/demo",
        Access.STAFF,
        x -> FileApi.done(x, () -> app.demo.remove(x.actor())));
    route("GET", "/api/status", Access.STAFF, this::status);
    route(
        "POST",
        "/api/jobs/{id}/cancel",
        Access.STAFF,
        x -> x.send(job(app.jobs.cancel(x.segment("id")))));
    route(
        "GET",
        "/api/metrics",
        Access.ADMIN,
        x ->
            x.send(
                200,
                "text/plain;version=0.0.4;charset=utf-8",
                app.metrics.prometheusText(x.words()).getBytes(UTF_8)));
    route("GET", "/api/check", Access.ADMIN, x -> x.send(check()));
    route("POST", "/api/check", Access.ADMIN, this::startCheck);
  }

  private void health(Exchange exchange) throws IOException {
    app.requireHealthy();
    exchange.send(Jsons.object("status", "ok"));
  }

  private void importSheet(Exchange exchange) throws IOException {
    if (exchange.mediaType().startsWith("multipart/")) {
      throw Problem.of(Problem.Kind.WRONG_TYPE, "send_the_spreadsheets_own_bytes_as");
    }
    Params query = exchange.query();
    ImportOptions options =
        ImportOptions.of(query.all("map"), query.get("decimal"), query.flag("skipErrors"));
    Report report =
        app.imports.importNow(
            exchange.actor(),
            exchange.body(),
            exchange.request.getContentLengthLong(),
            options,
            query.flag("dryRun"));
    if (report.allows(options)) {
      exchange.send(report.toJson(exchange.words()));
    } else {
      JsonObject problem =
          Jsons.with(
              report.toJson(exchange.words()),
              "type",
              "about:blank",
              "title",
              "invalid",
              "status",
              422,
              "detail",
              exchange
                  .words()
                  .text(
                      Message.of(
                          "nothing_was_changed_because_the_sheet",
                          report.errors().get(0).message())));
      exchange.send(422, "application/problem+json", problem.toString().getBytes(UTF_8));
    }
  }

  private void loadDemo(Exchange exchange) throws IOException {
    app.demo.load(exchange.actor());
    exchange.noContent();
  }

  private void status(Exchange exchange) throws IOException {
    exchange.send(
        Jsons.object(
            "imageEngine",
            app.decoders.engine(),
            "jobs",
            app.jobs.recent().stream().map(SiteApi::job).toList(),
            "figures",
            app.metrics.figures().stream()
                .collect(Collectors.toMap(Metrics.Figure::name, Metrics.Figure::value))));
  }

  private void startCheck(Exchange exchange) throws IOException {
    app.check.start();
    exchange.send(202, check());
  }

  private JsonObject check() {
    return Jsons.with(app.check.latest().toJson(), "running", app.check.running());
  }

  private static JsonObject activity(Activity entry) {
    return Jsons.object(
        "at",
        entry.at(),
        "user",
        entry.actor(),
        "action",
        entry.verb(),
        "kind",
        entry.subject().kind(),
        "id",
        entry.subject().id(),
        "name",
        entry.subject().name(),
        "changes",
        entry.changes().stream()
            .map(
                change ->
                    Jsons.object("field", change.field(), "from", change.from(), "to", change.to()))
            .toList());
  }

  private void changeLook(Exchange exchange) throws IOException {
    SiteLook.Change change = Changes.look(exchange.json());
    exchange.send(app.branding.change(exchange.actor(), present -> change).look().toJson());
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
