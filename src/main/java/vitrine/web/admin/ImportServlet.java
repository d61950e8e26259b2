package vitrine.web.admin;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.MultipartConfig;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Optional;
import java.util.function.Consumer;
import vitrine.importing.ImportPictures;
import vitrine.importing.Imports;
import vitrine.importing.SheetImport;
import vitrine.importing.plan.ImportOptions;
import vitrine.importing.plan.Report;
import vitrine.importing.source.Source;
import vitrine.importing.source.Sources;
import vitrine.json.Jsons;
import vitrine.media.FileNames;
import vitrine.operations.SiteSetup;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.web.form.FormUploads;
import vitrine.web.form.ImportForm;
import vitrine.web.json.JsonChanges;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Form;
import vitrine.web.routing.FormLimits;
import vitrine.web.routing.Params;
import vitrine.web.routing.Route;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The import's three steps: upload, preview, and progress. */
@SuppressWarnings("serial")
@MultipartConfig(
    maxRequestSize = FormLimits.MAX_PARSED_BYTES,
    maxFileSize = FormLimits.MAX_PARSED_BYTES,
    fileSizeThreshold = FormLimits.MAX_PART_IN_MEMORY)
public final class ImportServlet extends RoutedServlet {
  private static final String PATH = "/admin/import";

  private final Imports imports;
  private final SiteSetup setup;
  private final Sources sources;
  private final ImportPictures pictures;

  public ImportServlet(Imports imports, ImportPictures pictures, SiteSetup setup, Sources sources) {
    super(PATH + "/*");
    this.setup = setup;
    this.sources = sources;
    this.pictures = pictures;
    this.imports = imports;
    get(PATH, Access.STAFF, x -> start(x).show());
    post(
        PATH,
        Access.STAFF,
        FormLimits.ofFiles(Imports.MAX_SHEET_BYTES),
        FormPosts.posted(ImportServlet::start, x -> fields -> upload(x)));
    get(PATH + "/{id}", Access.STAFF, x -> step(x, new Params(new HashMap<>())));
    post(
        PATH + "/{id}",
        Access.STAFF,
        ImportForm.LIMITS,
        new Route.FormHandler(x -> step(x, x.body().form().fields()), this::previewAgain));
    post(
        PATH + "/{id}/source",
        Access.STAFF,
        FormPosts.posted(x -> progress(x, confirmed(x)), x -> fields -> saveAsSource(x, fields)));
    post(PATH + "/{id}/cancel", Access.STAFF, x -> steer(x, pictures::cancel));
    post(PATH + "/{id}/retry", Access.STAFF, x -> steer(x, pictures::retry));
  }

  private void steer(Exchange exchange, Consumer<SheetImport> action) {
    SheetImport sheet = imports.get(exchange.segment("id"));
    action.accept(sheet);
    exchange.reply().redirect(303, PATH + "/" + sheet.id());
  }

  private SheetImport confirmed(Exchange exchange) {
    return imports
        .find(exchange.segment("id"))
        .filter(SheetImport::confirmed)
        .orElseThrow(Problem::notFound);
  }

  private void saveAsSource(Exchange exchange, Params fields) {
    Source source =
        sources.saveImport(exchange.actor(), confirmed(exchange).id(), fields.get("name"));
    Notice.of("source.saved", source.name()).showAt(exchange, SourceServlet.pathOf(source));
  }

  private static View start(Exchange exchange) {
    return new View(exchange, "admin/import");
  }

  private void upload(Exchange exchange) throws IOException {
    Form.Upload part =
        exchange.body().form().files().stream().findFirst().orElseThrow(FormUploads::noFile);
    try (InputStream in = part.open()) {
      exchange
          .reply()
          .redirect(
              303,
              PATH + "/" + imports.receive(exchange.actor(), part.name(), in, part.size()).id());
    }
  }

  private void previewAgain(Exchange exchange) throws IOException, ServletException {
    exchange.body().form().fields().set("action", "preview");
    step(exchange, exchange.body().form().fields());
  }

  private void step(Exchange exchange, Params fields) throws IOException, ServletException {
    SheetImport job = imports.get(exchange.segment("id"));
    if (job.confirmed()) {
      progress(exchange, job).show();
      return;
    }
    ImportForm form = new ImportForm(fields);
    form.dropChoicesOfOtherSheet();
    try {
      Optional<Problem> mistyped = takeChoices(exchange, form);
      if (mistyped.isPresent()) {
        preview(exchange, job, form, imports.preview(job, form.withoutTexts().options()))
            .showProblem(mistyped.get());
      } else {
        importOrPreview(exchange, job, form);
      }
    } catch (Problem e) {
      // A wrong encoding or an empty worksheet must leave the way open to another choice.
      if (fields.given("encoding").or(() -> fields.given("sheet")).isPresent()) {
        Notice.of("text.as-given", e.reason()).showAt(exchange, PATH + "/" + job.id());
      } else {
        start(exchange).showProblem(e);
      }
    }
  }

  /**
   * Gives what is wrong with them. More decimals are a setting of the whole site, and so are an
   * admin's to allow.
   */
  private Optional<Problem> takeChoices(Exchange exchange, ImportForm form) {
    try {
      form.options();
      int decimals = form.fields().number("priceDecimals", 0);
      if (exchange.actor().admin() && decimals > exchange.site().priceDecimals()) {
        setup.change(
            exchange.actor(), present -> JsonChanges.site(Jsons.object("priceDecimals", decimals)));
      }
      return Optional.empty();
    } catch (Problem e) {
      return Optional.of(e);
    }
  }

  private void importOrPreview(Exchange exchange, SheetImport job, ImportForm form)
      throws IOException, ServletException {
    ImportOptions options = form.options();
    boolean importing = form.isImporting();
    Report report =
        importing
            ? imports.start(exchange.actor(), job, options, form::hasSeen)
            : imports.preview(job, options);
    boolean confirming = importing && form.hasSeen(report);
    if (confirming && report.allows(options)) {
      exchange.reply().redirect(303, PATH + "/" + job.id());
    } else if (form.offerNamesFromSkus(report)) {
      preview(exchange, job, form, imports.preview(job, form.options())).show();
    } else {
      preview(exchange, job, form, report)
          .with("refused", confirming)
          .with("shifted", importing && !form.showsColumnsOf(report) && !confirming)
          .with("morePublic", importing && form.showsColumnsOf(report) && !confirming)
          .show(confirming ? 422 : exchange.response.getStatus());
    }
  }

  private View preview(Exchange exchange, SheetImport job, ImportForm form, Report report) {
    return new View(exchange, "admin/import-preview")
        .with("job", job)
        .with("report", report)
        .with("form", form.fields())
        .with("chosen", form.chosen());
  }

  private View progress(Exchange exchange, SheetImport job) {
    return new View(exchange, "admin/import-progress")
        .with("sheet", job)
        .with("job", job.job())
        .with("pictures", pictures.of(job))
        .with("madePublic", imports.madePublicBy(job))
        .with("run", sources.findRun(job.id()).orElse(null))
        .with("sourceName", Text.shorten(FileNames.stem(job.name()), 100));
  }
}
