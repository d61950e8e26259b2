package vitrine.web.api;

import java.io.IOException;
import java.io.PushbackInputStream;
import vitrine.importing.source.Run;
import vitrine.importing.source.SourceFetcher;
import vitrine.importing.source.SourceRuns;
import vitrine.importing.source.Sources;
import vitrine.web.json.ApiJson;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;

/** Sources, and their runs. */
@SuppressWarnings("serial")
public final class SourceApi extends RoutedServlet {
  private static final String PATH = "/api/sources";

  private final Sources sources;
  private final SourceRuns runs;
  private final SourceFetcher fetcher;

  public SourceApi(Sources sources, SourceRuns runs, SourceFetcher fetcher) {
    super(PATH + "/*");
    this.sources = sources;
    this.runs = runs;
    this.fetcher = fetcher;
    get(
        PATH,
        Access.ADMIN,
        x -> x.reply().sendItems(sources.all(), source -> source.toJson(x.words())));
    post(
        PATH,
        Access.ADMIN,
        x -> x.reply().send(201, sources.create(x.actor(), x.body().json()).toJson(x.words())));
    get(
        PATH + "/{id}",
        Access.ADMIN,
        x -> x.reply().send(sources.get(x.number("id")).toJson(x.words())));
    patch(
        PATH + "/{id}",
        Access.ADMIN,
        x ->
            x.reply()
                .send(
                    sources.change(x.actor(), x.number("id"), x.body().json()).toJson(x.words())));
    delete(
        PATH + "/{id}",
        Access.ADMIN,
        x -> x.reply().noContentAfter(() -> sources.remove(x.actor(), x.number("id"))));
    get(
        PATH + "/{id}/runs",
        Access.STAFF,
        x ->
            x.reply()
                .send(
                    ApiJson.page(
                        sources.runsOf(x.number("id"), x.query().sizedPaging()),
                        run -> run.toJson(x.words()))));
    post(PATH + "/{id}/runs", Access.STAFF, this::run);
    get(PATH + "/{id}/runs/{run}/missing", Access.STAFF, this::sendMissing);
  }

  private void run(Exchange exchange) throws IOException {
    ImportAnswers.requireBareBody(exchange);
    long id = sources.get(exchange.number("id")).id();
    boolean dryRun = exchange.query().flag("dryRun");
    long length = exchange.request.getContentLengthLong();
    PushbackInputStream body = new PushbackInputStream(exchange.body().stream());
    boolean hasSheet = length > 0 || hasMore(body);
    ImportAnswers.sendRun(
        exchange,
        runs,
        hasSheet
            ? runs.run(exchange.actor(), id, body, length, dryRun)
            : fetcher.fetchNow(exchange.actor(), id, dryRun));
  }

  /** A body in chunks does not say beforehand whether it is empty. */
  private static boolean hasMore(PushbackInputStream body) throws IOException {
    int first = body.read();
    if (first >= 0) {
      body.unread(first);
    }
    return first >= 0;
  }

  private void sendMissing(Exchange exchange) throws IOException {
    Run run = sources.runOf(exchange.number("id"), exchange.segment("run"));
    exchange
        .reply()
        .send(
            ApiJson.page(
                runs.vanished(run.findings().vanished(), exchange.query().sizedPaging()),
                ImportAnswers::brief));
  }
}
