package vitrine.web.page;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import vitrine.account.Actor;
import vitrine.base.Jsons;
import vitrine.base.Problem;
import vitrine.http.UrlText;
import vitrine.intake.Destination;
import vitrine.intake.Receipt;
import vitrine.media.FileNames;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.Exchange;
import vitrine.web.Filters;
import vitrine.web.Notice;
import vitrine.web.Params;
import vitrine.web.RoutedServlet;
import vitrine.web.View;

/** The library: its list, uploads without a script, folders, and actions on many files. */
@SuppressWarnings("serial")
public final class LibraryServlet extends RoutedServlet {
  static final String PATH = "/admin/library";

  public LibraryServlet(App app) {
    super(app, PATH + "/*");
    route("GET", PATH, Access.STAFF, x -> library(x).show());
    route(
        "POST",
        PATH + "/upload",
        Access.STAFF,
        Forms.posted(this::library, x -> fields -> upload(x, fields)));
    route(
        "POST",
        PATH + "/bulk",
        Access.STAFF,
        Forms.posted(this::library, x -> fields -> bulk(x, fields)));
    route(
        "POST",
        PATH + "/folders",
        Access.STAFF,
        Forms.posted(this::library, x -> fields -> folder(x, fields)));
  }

  private View library(Exchange exchange) {
    return new View(exchange, "admin/library")
        .with(
            "results", app.files.page(Filters.files(exchange.query()), exchange.query().paging(60)))
        .with("folders", app.folders.all())
        .with("trashDays", app.settings.uploads().trashTime().toDays());
  }

  private static String here(Exchange exchange) {
    return PATH
        + (exchange.query().has("action")
            ? ""
            : exchange.target().substring(exchange.path().length()));
  }

  private void upload(Exchange exchange, Params fields) throws IOException, ServletException {
    Receipt receipt = Forms.upload(app, exchange, Destination.of(fields::get));
    if (receipt.unmatched().isEmpty() && receipt.madePublic().isEmpty()) {
      Notice.of("files_uploaded", receipt.files().size()).showAt(exchange, here(exchange));
    } else {
      library(exchange)
          .with("unmatched", receipt.unmatched())
          .with("madePublic", receipt.madePublic())
          .show();
    }
  }

  private void bulk(Exchange exchange, Params fields) throws IOException {
    List<String> ids = Forms.selection(exchange);
    String action = Forms.action(exchange);
    if (action.equals("zip") || action.equals("watermark")) {
      exchange.redirect(
          303,
          ids.stream()
              .map(id -> "id=" + UrlText.encode(id))
              .collect(
                  Collectors.joining(
                      "&", action.equals("zip") ? "/api/files.zip?" : "/admin/watermark?", "")));
      return;
    }
    Consumer<String> change = change(exchange.actor(), action, fields.get("value"));
    app.database.change(tx -> ids.forEach(change));
    Notice notice =
        switch (action) {
          case "trash" ->
              Notice.of("files_moved_to_the_trash", ids.size())
                  .undoneBy(Forms.undoPath("library", ids));
          case "restore" -> Notice.of("files_restored", ids.size());
          case "purge" -> Notice.of("files_deleted_for_good", ids.size());
          case "copy" -> Notice.of("files_copied", ids.size());
          default -> Notice.of("files_changed", ids.size());
        };
    notice.showAt(exchange, here(exchange));
  }

  private Consumer<String> change(Actor by, String action, String value) {
    AtomicInteger number = new AtomicInteger();
    return switch (action) {
      case "trash", "restore" -> id -> app.fileTrash.setTrashed(by, id, action.equals("trash"));
      case "purge" -> id -> app.fileTrash.purge(by, id);
      case "copy" -> id -> app.library.copy(by, id);
      case "move" -> id -> app.library.patch(by, id, Jsons.object("folder", value));
      case "title" -> id -> app.library.patch(by, id, Jsons.object("title", value));
      case "rename" ->
          id ->
              app.library.patch(
                  by,
                  id,
                  Jsons.object(
                      "name",
                      value.isEmpty()
                          ? ""
                          : numbered(app.library.get(id).name(), value, number.incrementAndGet())));
      case "public", "customers", "private" ->
          id -> app.library.patch(by, id, Jsons.object("visibility", action));
      default -> throw Problem.invalid("choose_what_to_do_with_the");
    };
  }

  private static String numbered(String old, String stem, int number) {
    return stem + (number == 1 ? "" : "_" + number) + old.substring(FileNames.stem(old).length());
  }

  private void folder(Exchange exchange, Params fields) {
    String open = exchange.query().get("folder");
    String shown =
        switch (fields.get("action")) {
          case "delete" -> app.folders.delete(exchange.actor(), open);
          case "move" -> app.folders.move(exchange.actor(), open, fields.get("path"));
          default -> app.folders.create(exchange.actor(), open + "/" + fields.get("newFolder"));
        };
    Notice.of(
            fields.get("action").equals("delete")
                ? "the_folder_is_deleted_its_files"
                : "the_folder_is_ready",
            shown)
        .showAt(exchange, PATH + "?folder=" + UrlText.encode(shown));
  }

  @Override
  protected long maxFormFileBytes() {
    return app.settings.uploads().maxFileBytes();
  }
}
