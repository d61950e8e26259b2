package vitrine.web.admin;

import jakarta.servlet.annotation.MultipartConfig;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vitrine.account.Groups;
import vitrine.activity.Summaries;
import vitrine.catalog.ProductMedia;
import vitrine.http.UrlText;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.intake.Namesakes;
import vitrine.intake.Receipt;
import vitrine.language.Messages;
import vitrine.media.FileVersions;
import vitrine.media.FolderGroups;
import vitrine.media.FolderMoves;
import vitrine.media.Folders;
import vitrine.media.MediaFile;
import vitrine.problem.Message;
import vitrine.search.FileSearch;
import vitrine.text.Text;
import vitrine.web.filter.ListFilters;
import vitrine.web.form.BulkForm;
import vitrine.web.form.FileBulkActions;
import vitrine.web.form.FormUploads;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.FormLimits;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The library: its list, uploads without a script, folders, and actions on many files. */
@SuppressWarnings("serial")
@MultipartConfig(
    maxRequestSize = FormLimits.MAX_PARSED_BYTES,
    maxFileSize = FormLimits.MAX_PARSED_BYTES,
    fileSizeThreshold = FormLimits.MAX_PART_IN_MEMORY)
public final class LibraryServlet extends RoutedServlet {
  static final String PATH = "/admin/library";

  private final FileSearch files;
  private final FileBulkActions bulkActions;
  private final Folders folders;
  private final FolderMoves moves;
  private final FolderGroups groups;
  private final Intake intake;
  private final Namesakes namesakes;
  private final FileVersions versions;
  private final Summaries summaries;

  public LibraryServlet(
      FileBulkActions bulkActions,
      FileSearch files,
      Folders folders,
      FolderMoves moves,
      FolderGroups groups,
      Intake intake,
      Namesakes namesakes,
      FileVersions versions,
      Summaries summaries) {
    super(PATH + "/*");

    this.files = files;
    this.folders = folders;
    this.moves = moves;
    this.groups = groups;
    this.bulkActions = bulkActions;
    this.intake = intake;
    this.namesakes = namesakes;
    this.versions = versions;
    this.summaries = summaries;
    get(PATH, Access.STAFF, x -> library(x).show());
    post(
        PATH + "/upload",
        Access.STAFF,
        FormLimits.UPLOADS,
        FormPosts.posted(this::library, x -> fields -> upload(x, fields)));
    post(
        PATH + "/bulk",
        Access.STAFF,
        FormPosts.posted(this::library, x -> fields -> bulkActions.run(BulkForm.of(x, PATH))));
    post(
        PATH + "/namesakes",
        Access.STAFF,
        FormPosts.posted(this::library, x -> fields -> replaceNamesakes(x, fields)));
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
                ListFilters.files(exchange.query(), "q").withoutQuery(),
                ListFilters.text(exchange.query(), "q"),
                exchange.query().paging(60)))
        .with("folders", folders.all())
        .with("folderGroups", groups.byPath())
        .with("undoable", bulkActions.undoable())
        .with(
            "summary",
            new Params(exchange.query().given("summary").flatMap(summaries::find).orElse(Map.of())))
        .with("trashDays", exchange.settings().uploads().trashTime().toDays());
  }

  private static String here(Exchange exchange) {
    return PATH + exchange.target().substring(exchange.path().length());
  }

  private void upload(Exchange exchange, Params fields) throws IOException {
    Destination destination = Destination.of(fields::get);
    Receipt receipt = FormUploads.receive(intake, exchange, destination);
    if (destination.matchSku() || !receipt.madePublic().isEmpty()) {
      String id = summaries.keep(summaryOf(receipt, exchange.words()));
      exchange.reply().redirect(303, PATH + exchange.query().with("summary", id));
    } else {
      Notice.of("file.uploaded", receipt.files().size()).showAt(exchange, here(exchange));
    }
  }

  private static Map<String, List<String>> summaryOf(Receipt receipt, Messages words) {
    List<String> unmatched = new ArrayList<>(receipt.unmatched());
    unmatched.removeAll(Set.copyOf(receipt.keptPrivate()));
    Message counts =
        Message.of(
            "script.upload-summary",
            receipt.refused().size(),
            unmatched.size(),
            receipt.files().size() - receipt.unmatched().size());
    return Map.of(
        "counts",
        List.of(words.text(counts)),
        "refused",
        receipt.refused().stream().map(entry -> words.text(entry.reason())).toList(),
        "unmatched",
        unmatched,
        "keptPrivate",
        receipt.keptPrivate(),
        "madePublic",
        receipt.madePublic(),
        "namesakeId",
        ProductMedia.ids(receipt.namesakes()),
        "namesakeName",
        receipt.namesakes().stream().map(MediaFile::name).toList());
  }

  private void replaceNamesakes(Exchange exchange, Params fields) {
    List<MediaFile> replaced = namesakes.replaceEarlier(exchange.actor(), fields.all("id"));
    List<String> uncropped =
        replaced.stream().filter(versions::lostEdits).map(MediaFile::name).toList();
    Notice notice = Notice.of("upload.namesakes.replaced", replaced.size());
    if (!uncropped.isEmpty()) {
      notice =
          notice
              .and(
                  Message.of(
                      "text.about-thing",
                      Text.shorten(String.join(", ", uncropped), 500),
                      Message.of("file.edits-dropped")))
              .asWarning();
    }
    notice.showAt(exchange, here(exchange));
  }

  private void folder(Exchange exchange, Params fields) {
    String open = exchange.query().get("folder");
    if (fields.get("action").equals("groups")) {
      groups.set(exchange.actor(), open, Groups.of(fields.get("groups")));
      Notice.of("form.saved", open).showAt(exchange, PATH + "?folder=" + UrlText.encode(open));
      return;
    }
    FolderMoves.Started done =
        switch (fields.get("action")) {
          case "delete" -> moves.delete(exchange.actor(), open);
          case "move" -> moves.move(exchange.actor(), open, fields.get("path"));
          default ->
              new FolderMoves.Started(
                  folders.create(exchange.actor(), open + "/" + fields.get("newFolder")),
                  Optional.empty());
        };
    String key = fields.get("action").equals("delete") ? "folder.deleted" : "folder.ready";
    Notice.of(done.jobId().isPresent() ? "folder.moving" : key, done.path())
        .showAt(exchange, PATH + "?folder=" + UrlText.encode(done.path()));
  }
}
