package vitrine.web.admin;

import jakarta.json.JsonObject;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.MultipartConfig;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import vitrine.importing.Imports;
import vitrine.importing.plan.Report;
import vitrine.importing.source.Run;
import vitrine.importing.source.Source;
import vitrine.importing.source.SourceFetcher;
import vitrine.importing.source.SourceRuns;
import vitrine.importing.source.Sources;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.web.form.FormUploads;
import vitrine.web.form.SourceForm;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Form;
import vitrine.web.routing.FormLimits;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The pages of sources and their runs. Editors run a source, and admins also change it. */
@SuppressWarnings("serial")
@MultipartConfig(
    maxRequestSize = FormLimits.MAX_PARSED_BYTES,
    maxFileSize = FormLimits.MAX_PARSED_BYTES,
    fileSizeThreshold = FormLimits.MAX_PART_IN_MEMORY)
public final class SourceServlet extends RoutedServlet {
  static final String PATH = "/admin/sources";
  private static final int PER_PAGE = 50;

  private final Sources sources;
  private final SourceRuns runs;
  private final SourceFetcher fetcher;
  private final Imports imports;

  public SourceServlet(Sources sources, SourceRuns runs, SourceFetcher fetcher, Imports imports) {
    super(PATH + "/*");
    this.sources = sources;
    this.runs = runs;
    this.fetcher = fetcher;
    this.imports = imports;
    get(PATH, Access.STAFF, x -> list(x).show());
    post(PATH, Access.ADMIN, FormPosts.posted(this::list, x -> fields -> create(x, fields)));
    get(PATH + "/{id}", Access.STAFF, x -> page(x).show());
    post(
        PATH + "/{id}",
        Access.ADMIN,
        FormPosts.posted(this::page, x -> fields -> change(x, fields)));
    post(
        PATH + "/{id}/runs",
        Access.STAFF,
        FormLimits.ofFiles(Imports.MAX_SHEET_BYTES),
        this::runOrShowProblem);
    get(PATH + "/{id}/runs/{run}", Access.STAFF, x -> runPage(x).show());
    post(
        PATH + "/{id}/runs/{run}",
        Access.STAFF,
        FormPosts.posted(this::runPage, x -> fields -> decide(x, fields)));
  }

  static String pathOf(Source source) {
    return PATH + "/" + source.id();
  }

  private static String pathOf(Run run) {
    return PATH + "/" + run.sourceId() + "/runs/" + run.id();
  }

  private View list(Exchange exchange) {
    return new View(exchange, "admin/sources").with("sources", sources.all());
  }

  private void create(Exchange exchange, Params fields) {
    exchange
        .reply()
        .redirect(303, pathOf(sources.create(exchange.actor(), fields.toJson("name", "url"))));
  }

  private View page(Exchange exchange) {
    Source source = sources.get(exchange.number("id"));
    Params stored = SourceForm.of(source.settings());
    return new View(exchange, "admin/source")
        .with("source", source)
        .with("form", stored)
        .with("stored", stored)
        .with("names", SourceForm.OPENED)
        .with("protectable", SourceForm.protectable(exchange.words()))
        .with("results", sources.runsOf(source.id(), exchange.query().paging(PER_PAGE)));
  }

  private void change(Exchange exchange, Params fields) {
    Source source = sources.get(exchange.number("id"));
    String action = fields.get("action");
    if (action.equals("remove")) {
      sources.remove(exchange.actor(), source.id());
      Notice.of("source.removed", source.name()).showAt(exchange, PATH);
      return;
    }
    JsonObject patch =
        action.matches("pause|resume")
            ? Jsons.object("paused", action.equals("pause"))
            : SourceForm.patchOf(exchange, fields, source.settings());
    Notice.of("form.saved", sources.change(exchange.actor(), source.id(), patch).name())
        .showAt(exchange, pathOf(source));
  }

  /** The page has the form of settings too, which must not be filled with this one's fields. */
  private void runOrShowProblem(Exchange exchange) throws IOException, ServletException {
    Source source = sources.get(exchange.number("id"));
    try {
      SourceRuns.Outcome outcome = run(exchange, source);
      if (outcome.run().isPresent()) {
        exchange.reply().redirect(303, pathOf(outcome.run().get()));
      } else {
        Notice.of("source.same-file").showAt(exchange, pathOf(source));
      }
    } catch (Problem e) {
      page(exchange).showProblem(e);
    }
  }

  private SourceRuns.Outcome run(Exchange exchange, Source source) throws IOException {
    Form form = exchange.body().form();
    if (form.fields().get("action").equals("fetch")) {
      return fetcher.fetchNow(exchange.actor(), source.id(), false);
    }
    Form.Upload part = form.files().stream().findFirst().orElseThrow(FormUploads::noFile);
    try (InputStream in = part.open()) {
      return runs.run(exchange.actor(), source.id(), in, part.size(), false);
    }
  }

  /** A held run shows what it would do now, since the catalogue may have changed. */
  private View runPage(Exchange exchange) throws IOException {
    Run run = sources.runOf(exchange.number("id"), exchange.segment("run"));
    View view =
        new View(exchange, "admin/source-run").with("run", run).with("found", run.findings());
    BitSet vanished = run.findings().vanished();
    if (run.held()) {
      try {
        Report report = runs.previewHeld(run.id());
        view.with("found", report).with("preview", report);
        vanished = report.coverage().vanished();
      } catch (Problem e) {
        view.with("problem", e);
      }
    }
    return view.with("missing", sources.get(run.sourceId()).settings().missing())
        .with("results", runs.vanished(vanished, exchange.query().paging(PER_PAGE)))
        .with("hasProgress", imports.find(run.id()).isPresent());
  }

  private void decide(Exchange exchange, Params fields) throws IOException {
    Run run = sources.runOf(exchange.number("id"), exchange.segment("run"));
    String action =
        Require.choice("action", fields.get("action"), List.of("approve", "drop"), word -> word);
    if (action.equals("drop")) {
      if (!List.of(Run.State.HELD, Run.State.DROPPED, Run.State.FAILED).contains(run.state())) {
        throw Problem.conflict("source.run.not-held");
      }
      runs.drop(run.id());
    } else if (runs.approve(exchange.actor(), run.id()).refused()) {
      throw Problem.invalid("source.approve.refused");
    }
    exchange.reply().redirect(303, pathOf(run));
  }
}
