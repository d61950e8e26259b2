package vitrine.media;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import vitrine.account.Actor;
import vitrine.account.Groups;
import vitrine.activity.UndoStep;
import vitrine.db.Database;
import vitrine.db.Paging;
import vitrine.imaging.Edits;
import vitrine.imaging.EditsJson;
import vitrine.json.Jsons;
import vitrine.problem.Require;
import vitrine.text.Ids;

/** Changes many files at once or not at all, and takes such a change back. */
public final class BulkFiles {
  /** What can be done. A move, a new name, a title and groups take a value. */
  public enum Action {
    MOVE,
    RENAME,
    TITLE,
    COPY,
    PUBLIC,
    CUSTOMERS,
    GROUPS,
    PRIVATE,
    TRASH,
    RESTORE,
    PURGE;

    public boolean takesValue() {
      return this == MOVE || this == RENAME || this == TITLE || this == GROUPS;
    }
  }

  private final Database database;
  private final Library library;
  private final FileTrash trash;
  private final PictureEditing pictureEditing;

  public BulkFiles(
      Database database, Library library, FileTrash trash, PictureEditing pictureEditing) {
    this.database = database;
    this.library = library;
    this.trash = trash;
    this.pictureEditing = pictureEditing;
  }

  /** Gives the id by which the change can be undone. */
  public String apply(Actor by, Action action, String value, List<String> ids) {
    return eachOf(
        ids,
        file ->
            switch (action) {
              case TRASH, RESTORE -> trash.setTrashed(by, file.id(), action == Action.TRASH);
              case PURGE -> {
                trash.purge(by, file.id());
                yield file;
              }
              case COPY -> library.copy(by, file.id());
              case MOVE -> library.patch(by, file.id(), FileChange.ofFolder(value));
              case TITLE -> library.patch(by, file.id(), FileChange.ofTitle(value));
              case RENAME ->
                  library.patch(
                      by,
                      file.id(),
                      FileChange.ofName(numbered(file.name(), value, ids.indexOf(file.id()) + 1)));
              case GROUPS ->
                  library.patch(
                      by, file.id(), FileChange.of(Visibility.CUSTOMERS, Groups.of(value)));
              case CUSTOMERS ->
                  library.patch(by, file.id(), FileChange.of(Visibility.CUSTOMERS, Groups.NONE));
              case PUBLIC, PRIVATE ->
                  library.patch(by, file.id(), FileChange.of(Visibility.valueOf(action.name())));
            });
  }

  /** Gives each picture these watermarks, and leaves its other edits. */
  public String watermark(Actor by, List<String> pictureIds, Edits marks, boolean closeOriginals) {
    return eachOf(
        pictureIds,
        file ->
            pictureEditing.revise(
                by,
                file.id(),
                present ->
                    new PictureEditing.Revision(
                        present.edits().withWatermarksOf(marks),
                        Optional.empty(),
                        closeOriginals)));
  }

  private String eachOf(List<String> ids, UnaryOperator<MediaFile> change) {
    String changeId = Ids.random();
    database.change(
        tx -> {
          for (String id : ids) {
            JsonObject before = values(library.get(id));
            MediaFile result = change.apply(library.get(id));
            // A copy is undone by moving it to the trash.
            UndoStep.record(
                tx,
                changeId,
                result.id(),
                result.id().equals(id) ? before : Jsons.object("trashed", true),
                values(result));
          }
        });
    return changeId;
  }

  private static String numbered(String old, String stem, int number) {
    return stem.isEmpty()
        ? ""
        : stem + (number == 1 ? "" : "_" + number) + old.substring(FileNames.stem(old).length());
  }

  private static JsonObject values(MediaFile file) {
    return Jsons.object(
        "trashed",
        file.trashed(),
        "name",
        file.name(),
        "title",
        file.title(),
        "folder",
        file.folder(),
        "visibility",
        file.visibilityChosen() ? file.visibility() : "",
        "groups",
        file.groups().stored(),
        "shareOriginal",
        file.shareOriginal(),
        "edits",
        EditsJson.write(file.edits()).toString());
  }

  public UndoStep.Outcome undo(Actor by, String changeId) {
    return database.write(
        tx ->
            UndoStep.undo(
                tx,
                changeId,
                Paging.MAX_SIZE,
                new UndoStep.Subjects() {
                  @Override
                  public Optional<JsonObject> valuesOf(String id) {
                    return library.find(id).map(BulkFiles::values);
                  }

                  @Override
                  public void restore(String id, JsonObject values) {
                    putBack(by, id, values);
                  }
                }));
  }

  private void putBack(Actor by, String id, JsonObject values) {
    boolean trashed = values.getBoolean("trashed", library.get(id).trashed());
    // Details change only outside the trash.
    trash.setTrashed(by, id, false);
    library.patch(
        by,
        id,
        FileChange.ofLabels(values.getString("name", null), values.getString("title", null), null));
    if (values.containsKey("folder")) {
      // Going back is no arrival, so the file does not take the folder's groups.
      library.change(
          by, id, (tx, row) -> row.moveTo(Folders.ensure(tx, values.getString("folder"))));
    }
    if (values.containsKey("edits")) {
      pictureEditing.edit(by, id, EditsJson.read(Jsons.parse(values.getString("edits"))));
    }
    if (values.containsKey("shareOriginal")) {
      library.change(by, id, (tx, row) -> row.setShareOriginal(values.getBoolean("shareOriginal")));
    }
    if (values.containsKey("groups")) {
      library.change(by, id, (tx, row) -> row.setGroups(Groups.read(values.getString("groups"))));
    }
    if (values.containsKey("visibility")) {
      String chosen = values.getString("visibility");
      library.change(
          by,
          id,
          (tx, row) -> {
            if (chosen.isEmpty()) {
              row.forgetChoice();
            } else {
              row.choose(Require.choice("visibility", chosen, Visibility.class));
            }
          });
    }
    trash.setTrashed(by, id, trashed);
  }

  /** The latest of the last day's bulk changes. */
  public List<UndoStep.Undoable> undoable() {
    return database.read(tx -> UndoStep.undoable(tx, 10));
  }
}
