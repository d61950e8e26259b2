package vitrine.media;

import java.util.List;
import vitrine.account.Actor;
import vitrine.base.Database;
import vitrine.base.Problem;

/** Replaces a file's content, and keeps what it had before. */
public final class Versions {
  private final Database database;
  private final Library library;

  public Versions(Database database, Library library) {
    this.database = database;
    this.library = library;
  }

  public MediaFile replace(Actor by, String id, Content content) {
    return library.change(
        by,
        id,
        (tx, file) -> {
          if (content.sha256().equals(file.content().sha256())) {
            return;
          }
          if (content.kind() != FileKind.IMAGE) {
            Retouching.requireNoLogo(tx, file);
          }
          tx.add(new FileVersion(tx.nextId(FileVersion.class), file));
          file.replaceContent(content, by.name());
          tx.execute(
              "UPDATE MediaFile f SET f.logoSha256 = ?1, f.updatedAt = ?2 WHERE f.logoId = ?3",
              content.sha256(),
              System.currentTimeMillis(),
              id);
        });
  }

  /** Newest first. */
  public List<FileVersion> of(MediaFile file) {
    return database.read(
        tx ->
            tx.list(
                FileVersion.class,
                "SELECT v FROM FileVersion v WHERE v.fileId = ?1 ORDER BY v.id DESC",
                file.id()));
  }

  public FileVersion get(String fileId, long id) {
    return database
        .read(tx -> tx.find(FileVersion.class, id))
        .filter(version -> version.fileId().equals(fileId))
        .orElseThrow(Problem::notFound);
  }

  public MediaFile restore(Actor by, String fileId, long id) {
    return database.write(tx -> replace(by, fileId, get(fileId, id).content()));
  }
}
