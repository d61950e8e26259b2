package vitrine.media;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Subject;
import vitrine.activity.Verb;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.db.Where;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.text.Text;

/** The library's folders. They only sort files: no URL depends on them. */
public final class Folders {
  public static final String ROOT = "/";
  private static final int MAX_LENGTH = 255;

  private final Database database;
  private final Library library;

  public Folders(Database database, Library library) {
    this.library = library;
    this.database = database;
  }

  /** The stored form of a path: {@code /a/b}, or {@code /}. */
  public static String normal(String path) {
    List<String> names =
        Arrays.stream(path.split("[/\\\\]", -1))
            .map(Text::line)
            .filter(name -> !name.isEmpty() && !name.equals("."))
            .toList();
    if (names.contains("..")) {
      throw Problem.field("folder", "folder.bad-name");
    }
    return Require.line("folder", ROOT + String.join("/", names), MAX_LENGTH);
  }

  /** Makes the folder and those above it where they are missing. */
  static String ensure(Tx tx, String path) {
    return add(tx, spelled(tx, path));
  }

  /** The stored form, with each level that exists in another letter case written as it is there. */
  public static String spelled(Tx tx, String path) {
    String normal = normal(path);
    if (normal.equals(ROOT) || tx.find(Folder.class, normal).isPresent()) {
      return normal;
    }
    String key = Text.key(normal) + "/";
    return tx.list(String.class, "SELECT f.path FROM Folder f ORDER BY f.path").stream()
        .filter(known -> key.startsWith(Text.key(known) + "/"))
        .max(Comparator.comparingInt(Folders::depth))
        .map(
            known ->
                normal(
                    known
                        + "/"
                        + Arrays.stream(normal.split("/", -1))
                            .skip(depth(known) + 1L)
                            .collect(Collectors.joining("/"))))
        .orElse(normal);
  }

  private static int depth(String path) {
    return (int) path.chars().filter(c -> c == '/').count();
  }

  private static String add(Tx tx, String normal) {
    for (String at = normal;
        at.length() > 1 && tx.find(Folder.class, at).isEmpty();
        at = at.substring(0, at.lastIndexOf('/'))) {
      tx.add(new Folder(at));
    }
    return normal;
  }

  public List<String> all() {
    return database.read(
        tx -> tx.list(String.class, "SELECT f.path FROM Folder f ORDER BY f.path"));
  }

  public String create(Actor by, String path) {
    if (normal(path).equals(ROOT)) {
      throw Problem.field("folder", "value.missing", "folder");
    }
    return database.write(
        tx -> {
          if (tx.find(Folder.class, spelled(tx, path)).isEmpty()) {
            ActivityLog.record(tx, by.name(), subject(normal(path)), Verb.CREATED);
          }
          return ensure(tx, path);
        });
  }

  /** Renames or moves a folder with all that is in it. */
  public String move(Actor by, String path, String newPath) {
    return database.write(
        tx -> {
          String from = spelled(tx, path);
          // A folder can be given another letter case.
          String to =
              spelled(tx, newPath).equals(from)
                  ? from.substring(0, from.lastIndexOf('/'))
                      + normal(newPath).substring(normal(newPath).lastIndexOf('/'))
                  : spelled(tx, newPath);
          if (to.startsWith(from + "/")) {
            throw Problem.field("folder", "folder.into-itself");
          }
          List<String> tree = tree(tx, from);
          if (to.equals(from)) {
            return to;
          }
          if (to.equals(ROOT) || tx.find(Folder.class, to).isPresent()) {
            throw Problem.conflict("folder.exists", to);
          }
          for (String old : tree) {
            empty(tx, old, add(tx, normal(to + old.substring(from.length()))));
          }
          ActivityLog.recordChange(
              tx, by.name(), subject(to), Jsons.object("path", from), Jsons.object("path", to));
          return to;
        });
  }

  /** Deletes a folder and those in it. Their files move to the folder above, so none is lost. */
  public String delete(Actor by, String path) {
    String folder = database.read(tx -> spelled(tx, path));
    String parent = normal(folder.substring(0, folder.lastIndexOf('/')));
    database.change(
        tx -> {
          tree(tx, folder).forEach(old -> empty(tx, old, parent));
          ActivityLog.record(tx, by.name(), subject(folder), Verb.DELETED);
        });
    return parent;
  }

  private static Subject subject(String path) {
    return new Subject("folder", "", path);
  }

  public void deleteIfEmpty(String path) {
    database.change(
        tx ->
            tx.execute(
                "DELETE FROM Folder d WHERE d.path = ?1 AND NOT EXISTS (SELECT f FROM MediaFile f"
                    + " WHERE f.folder = ?1) AND NOT EXISTS (SELECT e FROM Folder e WHERE e.path"
                    + " LIKE ?2)",
                path,
                path + "/%"));
  }

  private static List<String> tree(Tx tx, String path) {
    if (tx.find(Folder.class, path).isEmpty()) {
      throw Problem.notFound();
    }
    Where below = new Where().startsWith("f.path", path + "/");
    return Stream.concat(
            Stream.of(path),
            tx
                .list(String.class, "SELECT f.path FROM Folder f" + below.clause(), below.values())
                .stream())
        .toList();
  }

  private void empty(Tx tx, String old, String into) {
    library.announce(
        tx,
        tx.list(
            String.class,
            "SELECT f.id FROM MediaFile f WHERE f.folder = ?1 AND f.trashedAt = 0",
            old));
    tx.execute(
        "UPDATE MediaFile f SET f.folder = ?1, f.updatedAt = ?2 WHERE f.folder = ?3",
        into,
        tx.now(),
        old);
    tx.execute("DELETE FROM Folder f WHERE f.path = ?1", old);
  }
}
