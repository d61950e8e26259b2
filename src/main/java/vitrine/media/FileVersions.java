package vitrine.media;

import java.time.Instant;
import java.util.List;
import vitrine.account.Actor;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.problem.Problem;

/** Replaces a file's content, and keeps what it had before. */
public final class FileVersions {
  private final Database database;
  private final Library library;

  public FileVersions(Database database, Library library) {
    this.database = database;
    this.library = library;
  }

  /** The name keeps its stem, and its extension follows the content. */
  public MediaFile replace(Actor by, String id, Content content, String sentName) {
    return library.change(
        by,
        id,
        (tx, row) -> {
          MediaFile file = row.toRecord();
          if (content.sha256().equals(file.content().sha256())) {
            return;
          }
          if (content.kind() != FileKind.IMAGE) {
            PictureEditing.requireNoLogo(tx, file);
          }
          if (content.kind() != file.kind()
              && !(file.kind() == FileKind.DOCUMENT
                  && content.mediaType().equals(file.content().mediaType()))
              && library.holders.hold(tx, id)) {
            throw Problem.conflict("file.replace.wrong-kind");
          }
          tx.add(new FileVersionRow(tx.nextId(FileVersionRow.class), file));
          row.label(
              Extensions.following(file.name(), file.content(), content, sentName), file.title());
          row.replaceContent(tx, content, by.name());
          for (MediaFileRow marked :
              tx.list(MediaFileRow.class, "SELECT f FROM MediaFile f WHERE f.logoId = ?1", id)) {
            marked.edit(marked.toRecord().edits(), content.sha256());
            library.touch(tx, marked.toRecord().id());
          }
        });
  }

  /** Makes a release the present content. */
  public void serveRelease(
      Actor by, String id, Content content, String name, String label, Instant at) {
    database.change(
        tx -> {
          replace(by, id, content, name);
          Library.row(tx, id).showRelease(label, at);
        });
  }

  /** Tells caches and other systems that one of the file's releases has changed. */
  public void releasesChanged(Tx tx, String id, boolean presentIsWithdrawn) {
    Library.row(tx, id).stampReleases(presentIsWithdrawn);
    library.touch(tx, id);
  }

  /** Newest first. */
  public List<FileVersion> of(MediaFile file) {
    return database
        .read(
            tx ->
                tx.list(
                    FileVersionRow.class,
                    "SELECT v FROM FileVersion v WHERE v.fileId = ?1 ORDER BY v.id DESC",
                    file.id()))
        .stream()
        .map(FileVersionRow::toRecord)
        .toList();
  }

  public FileVersion get(String fileId, long id) {
    return database
        .read(tx -> tx.find(FileVersionRow.class, id))
        .map(FileVersionRow::toRecord)
        .filter(version -> version.fileId().equals(fileId))
        .orElseThrow(Problem::notFound);
  }

  public MediaFile restore(Actor by, String fileId, long id) {
    return database.write(tx -> replace(by, fileId, get(fileId, id).content(), ""));
  }
}
