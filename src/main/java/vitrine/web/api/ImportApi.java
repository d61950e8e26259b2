package vitrine.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import java.io.IOException;
import vitrine.importing.ImportPictures;
import vitrine.importing.Imports;
import vitrine.importing.SheetImport;
import vitrine.importing.plan.ImportOptions;
import vitrine.importing.plan.Report;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;

/** Takes a spreadsheet, and answers with its report. */
@SuppressWarnings("serial")
public final class ImportApi extends RoutedServlet {

  private final Imports imports;
  private final ImportPictures pictures;

  public ImportApi(Imports imports, ImportPictures pictures) {
    super("/api/imports/*");
    this.pictures = pictures;
    this.imports = imports;
    post("/api/imports", Access.STAFF, this::importSheet);
    get("/api/imports/{id}", Access.STAFF, this::sendState);
    delete(
        "/api/imports/{id}",
        Access.STAFF,
        x -> {
          pictures.cancel(imports.get(x.segment("id")));
          x.reply().noContent();
        });
    post(
        "/api/imports/{id}/retry",
        Access.STAFF,
        x -> {
          pictures.retry(imports.get(x.segment("id")));
          sendState(x);
        });
  }

  private void sendState(Exchange exchange) throws IOException {
    SheetImport sheet = imports.get(exchange.segment("id"));
    ImportPictures.Progress progress = pictures.of(sheet);
    exchange
        .reply()
        .send(
            Jsons.object(
                "id",
                sheet.id(),
                "state",
                progress.state(),
                "ended",
                progress.ended(),
                "failure",
                progress.failure().isEmpty() ? null : progress.failure(),
                "pictures",
                Jsons.object(
                    "waiting",
                    progress.waiting(),
                    "fetched",
                    progress.fetched(),
                    "failedCount",
                    progress.failedCount(),
                    "failed",
                    progress.failed().stream()
                        .map(
                            failure ->
                                Jsons.object("url", failure.url(), "reason", failure.reason()))
                        .toList())));
  }

  private void importSheet(Exchange exchange) throws IOException {
    if (exchange.body().mediaType().startsWith("multipart/")) {
      throw Problem.of(Problem.Kind.WRONG_TYPE, "import.needs-bare-body");
    }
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
    if (report.allows(options)) {
      exchange.reply().send(report.toJson(exchange.words()));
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
              "code",
              "import.refused",
              "detail",
              exchange
                  .words()
                  .text(Message.of("import.refused", report.errors().get(0).message())));
      exchange.reply().send(422, "application/problem+json", problem.toString().getBytes(UTF_8));
    }
  }
}
