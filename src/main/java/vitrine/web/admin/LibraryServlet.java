package vitrine.web.admin;

import jakarta.servlet.ServletException;
import java.io.IOException;
import vitrine.config.Settings;
import vitrine.http.UrlText;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.intake.Receipt;
import vitrine.media.Folders;
import vitrine.problem.Message;
import vitrine.search.files.FileFinder;
import vitrine.web.form.BulkForm;
import vitrine.web.form.FileBulkActions;
import vitrine.web.form.FormUploads;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.ListFilters;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The library: its list, uploads without a script, folders, and actions on many files. */
@SuppressWarnings("serial")
public final class LibraryServlet extends RoutedServlet {
  static final String PATH = "/admin/library";

  private final FileFinder files;
  private final Folders folders;
  private final Intake intake;

  public LibraryServlet(
      FileBulkActions bulkActions, FileFinder files, Folders folders, Intake intake) {
    super(PATH + "/*");

    this.files = files;
    this.folders = folders;
    this.intake = intake;
    get(PATH, Access.STAFF, x -> library(x).show());
    post(
        PATH + "/upload",
        Access.STAFF,
        FormPosts.posted(this::library, x -> fields -> upload(x, fields)));
    post(
        PATH + "/bulk",
        Access.STAFF,
        FormPosts.posted(this::library, x -> fields -> bulkActions.run(BulkForm.of(x, PATH))));
    post(
        PATH + "/folders",
        Access.STAFF,
        FormPosts.posted(this::library, x -> fields -> folder(x, fields)));
  }

  private View library(Exchange exchange) {
    return new View(exchange, "admin/library")
        .with(
            "results",
            files.library(
                ListFilters.files(exchange.query()).withoutQuery(),
                ListFilters.text(exchange.query(), "q"),
                exchange.query().paging(60)))
        .with("folders", folders.all())
        .with("trashDays", exchange.settings().uploads().trashTime().toDays());
  }

  private static String here(Exchange exchange) {
    return PATH + exchange.target().substring(exchange.path().length());
  }

  private void upload(Exchange exchange, Params fields) throws IOException, ServletException {
    Receipt receipt = FormUploads.receive(intake, exchange, Destination.of(fields::get));
    if (receipt.unmatched().isEmpty() && receipt.madePublic().isEmpty()) {
      Notice.of("file.uploaded", receipt.files().size()).showAt(exchange, here(exchange));
    } else {
      library(exchange)
          .with("unmatched", receipt.unmatched())
          .with(
              "summary",
              fields.get("match").isEmpty()
                  ? null
                  : Message.of(
                      "script.upload-summary",
                      0,
                      receipt.unmatched().size(),
                      receipt.files().size() - receipt.unmatched().size()))
          .with("madePublic", receipt.madePublic())
          .show();
    }
  }

  private void folder(Exchange exchange, Params fields) {
    String open = exchange.query().get("folder");
    String shown =
        switch (fields.get("action")) {
          case "delete" -> folders.delete(exchange.actor(), open);
          case "move" -> folders.move(exchange.actor(), open, fields.get("path"));
          default -> folders.create(exchange.actor(), open + "/" + fields.get("newFolder"));
        };
    Notice.of(fields.get("action").equals("delete") ? "folder.deleted" : "folder.ready", shown)
        .showAt(exchange, PATH + "?folder=" + UrlText.encode(shown));
  }

  @Override
  public long maxFormFileBytes(Settings settings) {
    return settings.uploads().maxFileBytes();
  }
}
