package vitrine.web.page;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vitrine.catalog.Shelves;
import vitrine.catalog.listing.FileSearch;
import vitrine.db.Paging;
import vitrine.imaging.Edits;
import vitrine.imaging.EditsJson;
import vitrine.json.Jsons;
import vitrine.media.FileKind;
import vitrine.media.MediaFile;
import vitrine.media.Retouching;
import vitrine.problem.Problem;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.EditsForm;
import vitrine.web.Exchange;
import vitrine.web.Notice;
import vitrine.web.Params;
import vitrine.web.RoutedServlet;
import vitrine.web.View;

/** The picture editor, and one watermark for many pictures. */
@SuppressWarnings("serial")
public final class EditorServlet extends RoutedServlet {
  private static final String PATH = "/admin/edit/";

  public EditorServlet(App app) {
    super(app, PATH + "*", "/admin/watermark");
    route("GET", PATH + "{id}", Access.STAFF, x -> editor(x).show());
    route(
        "POST",
        PATH + "{id}",
        Access.STAFF,
        Forms.posted(this::editor, x -> fields -> save(x, fields)));
    route("GET", "/admin/watermark", Access.STAFF, x -> watermarks(x).show());
    route(
        "POST",
        "/admin/watermark",
        Access.STAFF,
        Forms.posted(this::watermarks, x -> fields -> watermark(x, fields)));
  }

  private View editor(Exchange exchange) {
    MediaFile file = app.library.visibleTo(exchange.actor(), exchange.segment("id"));
    app.retouching.check(file, Edits.NONE);
    return form(exchange, "admin/editor", file)
        .with("original", file.content().header().orElseThrow());
  }

  private List<MediaFile> pictures(Exchange exchange) {
    return app.library.all(exchange.query().all("id")).stream().filter(MediaFile::picture).toList();
  }

  private View watermarks(Exchange exchange) {
    List<MediaFile> pictures = pictures(exchange);
    if (pictures.isEmpty()) {
      throw Problem.invalid("only_pictures_can_be_edited");
    }
    return form(exchange, "admin/watermark", pictures.get(0)).with("pictures", pictures);
  }

  private View form(Exchange exchange, String name, MediaFile file) {
    Params fields = EditsForm.of(file.edits());
    fields.fields().put("alt", List.of(file.alt()));
    return new View(exchange, name)
        .with("file", file)
        .with("form", fields)
        .with("stored", asOpened(file))
        .with("logos", logos(app, fields.get("logo.fileId")));
  }

  /** The pictures to offer as a logo: the chosen one, those named like one, and the newest. */
  static List<MediaFile> logos(App app, String chosenId) {
    Stream<MediaFile> found =
        Stream.of("logo", "")
            .flatMap(
                query ->
                    app
                        .files
                        .page(
                            FileSearch.Filter.matching(query, Optional.of(FileKind.IMAGE)),
                            new Paging(1, 60))
                        .items()
                        .stream());
    Set<String> seen = new HashSet<>();
    return Stream.concat(
            app.library.all(List.of(chosenId, app.looks.current().logoId())).stream(), found)
        .filter(file -> seen.add(file.id()))
        .toList();
  }

  private static Params asOpened(MediaFile file) {
    return Params.of(Jsons.object("alt", file.alt(), "edits", EditsJson.write(file.edits())));
  }

  private void save(Exchange exchange, Params fields) {
    String id = exchange.segment("id");
    boolean revert = fields.get("action").equals("revert");
    MediaFile saved =
        app.retouching.revise(
            exchange.actor(),
            id,
            present -> {
              // A crop makes sense only with its own rotation, so the edits are merged as one.
              fields.set(
                  "edits",
                  EditsJson.write(revert ? Edits.NONE : EditsForm.read(fields)).toString());
              FormMerge merge = new FormMerge(fields, asOpened(present)).texts("edits", "alt");
              Edits edits = EditsJson.read(Jsons.parse(fields.raw("edits")));
              EditsForm.replaceIn(fields, edits);
              merge.requireNoClash(exchange);
              return new Retouching.Revision(edits, fields.all("alt").stream().findFirst());
            });
    app.renditions.prepare(saved);
    Notice.of(revert ? "the_picture_is_back_to_its" : "the_edits_are_saved_the_original")
        .showAt(exchange, PATH + id);
  }

  private void watermark(Exchange exchange, Params fields) {
    List<MediaFile> pictures = pictures(exchange);
    String changeId =
        app.bulkFiles.watermark(exchange.actor(), Shelves.ids(pictures), EditsForm.read(fields));
    pictures.forEach(app.renditions::prepare);
    Notice.of("files_changed", pictures.size())
        .undoneBy(BulkForm.undoPath(LibraryServlet.PATH, changeId))
        .showAt(exchange, LibraryServlet.PATH);
  }
}
