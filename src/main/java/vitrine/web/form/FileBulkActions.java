package vitrine.web.form;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import vitrine.account.Groups;
import vitrine.activity.UndoStep;
import vitrine.catalog.Product;
import vitrine.catalog.ProductMedia;
import vitrine.http.UrlText;
import vitrine.media.BulkFiles;
import vitrine.media.Folders;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.web.view.Notice;

/** What the library's bar does to the ticked files, and what it asks first. */
public final class FileBulkActions {

  private final BulkFiles bulkFiles;
  private final Library library;
  private final ProductMedia productMedia;

  public FileBulkActions(BulkFiles bulkFiles, Library library, ProductMedia productMedia) {
    this.bulkFiles = bulkFiles;
    this.library = library;
    this.productMedia = productMedia;
  }

  public void run(BulkForm form) throws IOException, ServletException {
    if (form.undoneBy(bulkFiles::undo)) {
      return;
    }
    List<String> ids = form.ids();
    if (form.action().matches("zip|watermark")) {
      String page = form.action().equals("zip") ? "/api/files.zip?" : "/admin/watermark?";
      form.exchange()
          .reply()
          .redirect(
              303,
              ids.stream()
                  .map(id -> "id=" + UrlText.encode(id))
                  .collect(Collectors.joining("&", page, "")));
      return;
    }
    BulkFiles.Action action = form.action(BulkFiles.Action.class);
    List<BulkForm.Item> items = ids.stream().map(id -> item(library.get(id), action)).toList();
    if (form.mustAsk(
        (action.takesValue() && form.value().isEmpty())
            || items.stream().anyMatch(item -> item.note() != null))) {
      form.ask(
          question(action, form.value(), ids.size()),
          Message.of("bulk.file-count", ids.size()),
          items);
      return;
    }
    String changeId = bulkFiles.apply(form.exchange().actor(), action, form.value(), ids);
    form.done(
        switch (action) {
          case TRASH -> Notice.of("bulk.files.trashed", ids.size());
          case RESTORE -> Notice.of("bulk.files.restored", ids.size());
          case PURGE -> Notice.of("bulk.files.purged", ids.size());
          case COPY -> Notice.of("bulk.files.copied", ids.size());
          default -> Notice.of("bulk.files.changed", ids.size());
        },
        changeId);
  }

  private static Message question(BulkFiles.Action action, String value, int count) {
    if (action == BulkFiles.Action.RENAME && value.isEmpty()) {
      throw Problem.field("value", "value.missing", "name");
    }
    if (action == BulkFiles.Action.GROUPS && !Groups.of(value).any()) {
      throw Problem.field("value", "value.missing", "groups");
    }
    return Message.of(
        switch (action) {
          case GROUPS -> "bulk.ask.show-to-groups";
          case MOVE -> "bulk.ask.move";
          case RENAME -> "bulk.ask.rename";
          case TITLE -> value.isEmpty() ? "bulk.ask.remove-title" : "bulk.ask.set-title";
          case COPY -> "bulk.ask.copy";
          case PUBLIC -> "bulk.ask.show-to-everyone";
          case CUSTOMERS -> "bulk.ask.show-to-customers";
          case PRIVATE -> "bulk.ask.show-to-staff";
          case TRASH -> count == 1 ? "file.trash-question" : "bulk.ask.trash";
          case RESTORE -> "bulk.ask.restore";
          case PURGE -> "bulk.ask.purge";
        },
        action == BulkFiles.Action.MOVE ? Folders.normal(value) : value);
  }

  /**
   * A file on its way out comes with the products that would lose it, and says if it has releases.
   */
  private BulkForm.Item item(MediaFile file, BulkFiles.Action action) {
    String products =
        action != BulkFiles.Action.TRASH
            ? ""
            : productMedia.productsUsing(file).stream()
                .filter(product -> !product.trashed())
                .map(Product::name)
                .collect(Collectors.joining(", "));
    List<Message> notes = new ArrayList<>();
    if (file.released().any()
        && (action == BulkFiles.Action.TRASH || action == BulkFiles.Action.PURGE)) {
      notes.add(Message.of("release.would-go"));
    }
    if (!products.isEmpty()) {
      notes.add(Message.of("bulk.shown-by", products));
    }
    return new BulkForm.Item(file.id(), file.name(), notes.isEmpty() ? null : Message.ofAll(notes));
  }

  public List<UndoStep.Undoable> undoable() {
    return bulkFiles.undoable();
  }
}
