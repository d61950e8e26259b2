package vitrine.media;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vitrine.account.Actor;
import vitrine.account.Groups;
import vitrine.activity.ActivityLog;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.json.Jsons;
import vitrine.problem.Problem;

/**
 * The groups of customers that a folder is for. Its files get them, and so does each file that
 * comes into it later.
 */
public final class FolderGroups {
  private static final int BATCH = 200;

  private final Database database;
  private final Library library;

  public FolderGroups(Database database, Library library) {
    this.database = database;
    this.library = library;
  }

  /** The folder's own, or else those of the nearest one above it that has any. */
  static Groups inEffect(Tx tx, String path) {
    Groups groups = Groups.NONE;
    for (String at = path;
        at.length() > 1 && !groups.any();
        at = at.substring(0, at.lastIndexOf('/'))) {
      groups = tx.find(Folder.class, at).map(Folder::groups).orElse(Groups.NONE);
    }
    return groups;
  }

  /** Those that folders have themselves, by their paths. */
  public Map<String, Groups> byPath() {
    return database
        .read(
            tx ->
                tx.list(
                    Object[].class,
                    "SELECT f.path, f.groupNames FROM Folder f WHERE f.groupNames <> ''"))
        .stream()
        .collect(Collectors.toMap(row -> (String) row[0], row -> Groups.read((String) row[1])));
  }

  /**
   * Gives them to the files in the folder and below it, but for those in a folder with groups of
   * its own. With no groups, the files stay as they are. If it is cut short, doing it again
   * completes it.
   */
  public void set(Actor by, String typedPath, Groups groups) {
    List<String> ids =
        database.write(
            tx -> {
              String path = Folders.spelled(tx, typedPath);
              Folder folder = tx.find(Folder.class, path).orElseThrow(Problem::notFound);
              ActivityLog.recordChange(
                  tx,
                  by.name(),
                  Folders.subject(path),
                  Jsons.object("groups", folder.groups().text()),
                  Jsons.object("groups", groups.text()));
              folder.setGroups(groups);
              return Folders.tree(tx, path).stream()
                  .filter(below -> groups.any() && inEffect(tx, below).equals(groups))
                  .flatMap(
                      below ->
                          tx
                              .list(
                                  String.class,
                                  "SELECT f.id FROM MediaFile f WHERE f.folder = ?1",
                                  below)
                              .stream())
                  .toList();
            });
    for (int from = 0; from < ids.size(); from += BATCH) {
      List<String> batch = ids.subList(from, Math.min(ids.size(), from + BATCH));
      database.change(
          tx ->
              batch.forEach(
                  id -> tx.find(MediaFileRow.class, id).ifPresent(row -> apply(tx, by, row))));
    }
  }

  /** A file in the trash gets them too, for when it comes back. */
  private void apply(Tx tx, Actor by, MediaFileRow row) {
    MediaFile file = row.toRecord();
    Groups groups = inEffect(tx, file.folder());
    if (file.trashed()) {
      row.follow(groups);
    } else {
      library.change(by, file.id(), (same, changing) -> changing.follow(groups));
    }
  }
}
