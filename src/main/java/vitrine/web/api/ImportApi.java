package vitrine.web.api;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import vitrine.importing.ImportPictures;
import vitrine.importing.Imports;
import vitrine.importing.plan.ImportOptions;
import vitrine.importing.plan.Report;
import vitrine.importing.source.Run;
import vitrine.importing.source.SourceRuns;
import vitrine.importing.source.Sources;
import vitrine.json.Jsons;
import vitrine.language.Messages;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;

/** Takes a spreadsheet, and answers with its report. A source's run is an import too. */
@SuppressWarnings("serial")
public final class ImportApi extends RoutedServlet {
  private final Imports imports;
  private final ImportPictures pictures;
  private final Sources sources;
  private final SourceRuns runs;

  public ImportApi(Imports imports, ImportPictures pictures, Sources sources, SourceRuns runs) {
    super("/api/imports/*");
    this.pictures = pictures;
    this.imports = imports;
    this.sources = sources;
    this.runs = runs;
    post("/api/imports", Access.STAFF, this::importSheet);
    get("/api/imports/{id}", Access.STAFF, this::sendState);
    delete(
        "/api/imports/{id}",
        Access.STAFF,
        x -> x.reply().noContentAfter(() -> cancel(x.segment("id"))));
    post(
        "/api/imports/{id}/retry",
        Access.STAFF,
        x -> {
          pictures.retry(imports.get(x.segment("id")));
          sendState(x);
        });
    post(
        "/api/imports/{id}/approve",
        Access.STAFF,
        x -> ImportAnswers.sendRun(x, runs, runs.approve(x.actor(), x.segment("id"))));
  }

  private void cancel(String id) {
    if (sources.findRun(id).isPresent()) {
      runs.drop(id);
      imports.find(id).ifPresent(pictures::cancel);
    } else {
      pictures.cancel(imports.get(id));
    }
  }

  /** A run that never began, or that is older than a day, has no pictures to tell of. */
  private void sendState(Exchange exchange) throws IOException {
    String id = exchange.segment("id");
    Optional<Run> run = sources.findRun(id);
    Optional<ImportPictures.Progress> progress = imports.find(id).map(pictures::of);
    JsonObject state =
        progress
            .map(ImportApi::stateOf)
            .or(() -> run.map(found -> stateOf(found, exchange.words())))
            .orElseThrow(Problem::notFound);
    exchange
        .reply()
        .send(
            Jsons.with(
                Jsons.join(Jsons.object("id", id), state),
                "sourceId",
                run.map(Run::sourceId).orElse(null)));
  }

  private static JsonObject stateOf(ImportPictures.Progress progress) {
    return Jsons.object(
        "state",
        progress.state(),
        "ended",
        progress.ended(),
        "failure",
        progress.failure().isEmpty() ? null : progress.failure(),
        "pictures",
        pictureCounts(
            progress.waiting(), progress.fetched(), progress.failedCount(), progress.failed()));
  }

  private static JsonObject stateOf(Run run, Messages words) {
    List<Message> reasons = run.findings().reasons();
    return Jsons.object(
        "state",
        run.state(),
        "ended",
        !run.held(),
        "failure",
        reasons.isEmpty() ? null : words.text(Message.ofAll(reasons)),
        "pictures",
        pictureCounts(0, 0, 0, List.of()));
  }

  private static JsonObject pictureCounts(
      long waiting, long fetched, long failedCount, List<ImportPictures.Failure> failed) {
    return Jsons.object(
        "waiting",
        waiting,
        "fetched",
        fetched,
        "failedCount",
        failedCount,
        "failed",
        failed.stream()
            .map(failure -> Jsons.object("url", failure.url(), "reason", failure.reason()))
            .toList());
  }

  private void importSheet(Exchange exchange) throws IOException {
    ImportAnswers.requireBareBody(exchange);
    Params query = exchange.query();
    ImportOptions options =
        ImportOptions.of(
                query.setting("skipErrors", Boolean.toString(query.flag("skipErrors"))).fields())
            .fromProgram();
    Report report =
        imports.importNow(
            exchange.actor(),
            exchange.body().stream(),
            exchange.request.getContentLengthLong(),
            options,
            query.flag("dryRun"));
    ImportAnswers.send(exchange, report, JsonValue.EMPTY_JSON_OBJECT, !report.allows(options));
  }
}
