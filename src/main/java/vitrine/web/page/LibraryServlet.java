package vitrine.web.page;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import vitrine.catalog.Product;
import vitrine.http.UrlText;
import vitrine.intake.Destination;
import vitrine.intake.Receipt;
import vitrine.media.BulkFiles;
import vitrine.media.Folders;
import vitrine.media.MediaFile;
import vitrine.problem.Message;
import vitrine.problem.Problem;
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
        Forms.posted(this::library, x -> fields -> bulk(BulkForm.of(x, PATH))));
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
    return PATH + exchange.target().substring(exchange.path().length());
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

  private void bulk(BulkForm form) throws IOException, ServletException {
    if (form.undoneBy(app.bulkFiles::undo)) {
      return;
    }
    List<String> ids = form.ids();
    if (form.action().matches("zip|watermark")) {
      String page = form.action().equals("zip") ? "/api/files.zip?" : "/admin/watermark?";
      form.exchange()
          .redirect(
              303,
              ids.stream()
                  .map(id -> "id=" + UrlText.encode(id))
                  .collect(Collectors.joining("&", page, "")));
      return;
    }
    BulkFiles.Action action = form.action(BulkFiles.Action.class);
    List<BulkForm.Item> items = ids.stream().map(id -> item(app.library.get(id), action)).toList();
    if (form.mustAsk(
        (action.takesValue() && form.value().isEmpty())
            || items.stream().anyMatch(item -> item.note() != null))) {
      form.ask(
          question(action, form.value(), ids.size()),
          Message.of("bulk_file_count", ids.size()),
          items);
      return;
    }
    String changeId = app.bulkFiles.apply(form.exchange().actor(), action, form.value(), ids);
    form.done(
        switch (action) {
          case TRASH -> Notice.of("files_moved_to_the_trash", ids.size());
          case RESTORE -> Notice.of("files_restored", ids.size());
          case PURGE -> Notice.of("files_deleted_for_good", ids.size());
          case COPY -> Notice.of("files_copied", ids.size());
          default -> Notice.of("files_changed", ids.size());
        },
        changeId);
  }

  private static Message question(BulkFiles.Action action, String value, int count) {
    if (action == BulkFiles.Action.RENAME && value.isEmpty()) {
      throw Problem.field("value", "is_required", "name");
    }
    return Message.of(
        switch (action) {
          case MOVE -> "ask_move";
          case RENAME -> "ask_rename";
          case TITLE -> value.isEmpty() ? "ask_remove_title" : "ask_set_title";
          case COPY -> "ask_copy";
          case PUBLIC -> "ask_show_to_everyone";
          case CUSTOMERS -> "ask_show_to_customers";
          case PRIVATE -> "ask_show_to_staff";
          case TRASH -> count == 1 ? "move_this_file_to_the_trash" : "move_the_ticked_items_to_the";
          case RESTORE -> "ask_restore";
          case PURGE -> "delete_the_ticked_items_for_good";
        },
        action == BulkFiles.Action.MOVE ? Folders.normal(value) : value);
  }

  /** A file on its way to the trash comes with the products that would lose it. */
  private BulkForm.Item item(MediaFile file, BulkFiles.Action action) {
    String products =
        action != BulkFiles.Action.TRASH
            ? ""
            : app.shelves.productsUsing(file).stream()
                .filter(product -> !product.trashed())
                .map(Product::name)
                .collect(Collectors.joining(", "));
    return new BulkForm.Item(
        file.id(), file.name(), products.isEmpty() ? null : Message.of("bulk_shown_by", products));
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
