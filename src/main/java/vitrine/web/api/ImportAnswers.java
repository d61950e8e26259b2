package vitrine.web.api;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.BitSet;
import java.util.Optional;
import vitrine.catalog.Product;
import vitrine.db.Paging;
import vitrine.importing.plan.Report;
import vitrine.importing.source.Run;
import vitrine.importing.source.SourceRuns;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.web.routing.Exchange;

/** Sends the report of an import or of a source's run. */
final class ImportAnswers {
  private ImportAnswers() {}

  static void requireBareBody(Exchange exchange) {
    if (exchange.body().mediaType().startsWith("multipart/")) {
      throw Problem.of(Problem.Kind.WRONG_TYPE, "import.needs-bare-body");
    }
  }

  /** A sheet that is refused gets 422, with its report in the problem. */
  static void send(Exchange exchange, Report report, JsonObject more, boolean refused)
      throws IOException {
    JsonObject json = Jsons.join(report.toJson(exchange.words()), more);
    if (!refused) {
      exchange.reply().send(json);
      return;
    }
    Report.Note first = report.errors().get(0);
    Message detail =
        first.message().key().equals("source.fetch.failed")
            ? first.message()
            : Message.of("import.refused", first.message());
    JsonObject problem =
        Jsons.with(
            json,
            "type",
            "about:blank",
            "title",
            "invalid",
            "status",
            422,
            "code",
            detail.code(),
            "detail",
            exchange.words().text(detail));
    exchange.reply().send(422, "application/problem+json", Jsons.bytes(problem));
  }

  /** Waits for a run that has begun, and sends what it came to. */
  static void sendRun(Exchange exchange, SourceRuns runs, SourceRuns.Outcome begun)
      throws IOException {
    SourceRuns.Outcome outcome = runs.finish(begun);
    Optional<Run> run = outcome.run();
    BitSet vanished =
        run.filter(any -> outcome.sameFile())
            .map(held -> held.findings().vanished())
            .orElse(outcome.report().coverage().vanished());
    send(
        exchange,
        outcome.report(),
        Jsons.object(
            "id", run.map(Run::id).orElse(null),
            "state", run.map(Run::state).orElse(outcome.sameFile() ? Run.State.DONE : null),
            "sameFile", outcome.sameFile(),
            "reasons",
                run.stream()
                    .flatMap(found -> found.findings().reasons().stream())
                    .map(exchange.words()::text)
                    .toList(),
            "missing", vanished.cardinality(),
            "missingProducts",
                runs.vanished(vanished, new Paging(1, Paging.MAX_SIZE)).items().stream()
                    .map(ImportAnswers::brief)
                    .toList()),
        outcome.refused());
  }

  static JsonObject brief(Product product) {
    return Jsons.object(
        "id",
        product.id(),
        "sku",
        product.sku().isEmpty() ? null : product.sku(),
        "name",
        product.name());
  }
}
