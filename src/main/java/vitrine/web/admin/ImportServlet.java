package vitrine.web.admin;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.MultipartConfig;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import vitrine.importing.ImportPictures;
import vitrine.importing.Imports;
import vitrine.importing.SheetImport;
import vitrine.importing.plan.ImportOptions;
import vitrine.importing.plan.Report;
import vitrine.problem.Problem;
import vitrine.web.form.FormUploads;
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
  private final ImportPictures pictures;

  public ImportServlet(Imports imports, ImportPictures pictures) {
    super(PATH + "/*");
    this.pictures = pictures;
    this.imports = imports;
    get(PATH, Access.STAFF, x -> start(x).show());
    post(
        PATH,
        Access.STAFF,
        FormLimits.ofFiles(Imports.MAX_SHEET_BYTES),
        FormPosts.posted(ImportServlet::start, x -> fields -> upload(x)));
    get(PATH + "/{id}", Access.STAFF, x -> step(x, new Params(Map.of())));
    post(
        PATH + "/{id}",
        Access.STAFF,
        new Route.FormHandler(x -> step(x, x.body().form().fields()), this::previewAgain));
    post(PATH + "/{id}/cancel", Access.STAFF, x -> steer(x, pictures::cancel));
    post(PATH + "/{id}/retry", Access.STAFF, x -> steer(x, pictures::retry));
  }

  private void steer(Exchange exchange, Consumer<SheetImport> action) {
    SheetImport sheet = imports.get(exchange.segment("id"));
    action.accept(sheet);
    exchange.reply().redirect(303, PATH + "/" + sheet.id());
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
      new View(exchange, "admin/import-progress")
          .with("sheet", job)
          .with("job", job.job())
          .with("pictures", pictures.of(job))
          .with("madePublic", imports.madePublicBy(job))
          .show();
      return;
    }
    // Choices for the columns of one worksheet mean nothing for another, whose preview comes first.
    if (fields.has("shownSheet") && !fields.get("sheet").equals(fields.get("shownSheet"))) {
      fields.fields().remove("map");
      fields.set("action", "preview");
    }
    ImportOptions options = ImportOptions.of(withChangedChoices(fields).fields());
    try {
      boolean importing = fields.get("action").equals("import");
      // Changing one column can change what another is taken for, and so can an upload what turns
      // public. The user must see either first.
      Predicate<Report> seen =
          found ->
              (options.mapping().isEmpty() || isAsShown(found, fields))
                  && fields.given("public").map(found.madePublicKey()::equals).orElse(true);
      Report report =
          importing
              ? imports.start(exchange.actor(), job, options, seen)
              : imports.preview(job, options);
      boolean confirming = importing && seen.test(report);
      if (confirming && report.allows(options)) {
        exchange.reply().redirect(303, PATH + "/" + job.id());
      } else {
        new View(exchange, "admin/import-preview")
            .with("job", job)
            .with("report", report)
            .with("form", fields)
            .with("chosen", changedChoices(fields))
            .with("refused", confirming)
            .with("shifted", importing && !isAsShown(report, fields) && !confirming)
            .with("morePublic", importing && isAsShown(report, fields) && !confirming)
            .show(confirming ? 422 : exchange.response.getStatus());
      }
    } catch (Problem e) {
      // A wrong encoding or an empty worksheet must leave the way open to another choice.
      if (options.encoding().isPresent() || !options.sheet().isEmpty()) {
        Notice.of("text.as-given", e.reason()).showAt(exchange, PATH + "/" + job.id());
      } else {
        start(exchange).showProblem(e);
      }
    }
  }

  /**
   * Only what the user changed is a choice. Guesses stay guesses, with their order and warnings.
   */
  private static List<String> changedChoices(Params fields) {
    return fields.all("map").stream()
        .filter(choice -> !fields.all("guessed").contains(choice))
        .toList();
  }

  private static boolean isAsShown(Report report, Params fields) {
    return report.columns().stream()
        .map(column -> "#" + column.number() + ":" + column.field())
        .toList()
        .equals(fields.all("map"));
  }

  private static Params withChangedChoices(Params fields) {
    Params chosen = new Params(new HashMap<>(fields.fields()));
    chosen.fields().put("map", changedChoices(fields));
    return chosen;
  }
}
