package vitrine.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import java.io.IOException;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.sheet.importing.Imports;
import vitrine.sheet.plan.ImportOptions;
import vitrine.sheet.plan.Report;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;

/** Takes a spreadsheet, and answers with its report. */
@SuppressWarnings("serial")
public final class ImportApi extends RoutedServlet {

  private final Imports imports;

  public ImportApi(Imports imports) {
    super("/api/imports");
    this.imports = imports;
    post("/api/imports", Access.STAFF, this::importSheet);
  }

  private void importSheet(Exchange exchange) throws IOException {
    if (exchange.mediaType().startsWith("multipart/")) {
      throw Problem.of(Problem.Kind.WRONG_TYPE, "import.needs-bare-body");
    }
    Params query = exchange.query();
    ImportOptions options =
        ImportOptions.of(query.all("map"), query::get, query.flag("skipErrors"));
    Report report =
        imports.importNow(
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
                  .text(Message.of("import.refused", report.errors().get(0).message())));
      exchange.send(422, "application/problem+json", problem.toString().getBytes(UTF_8));
    }
  }
}
