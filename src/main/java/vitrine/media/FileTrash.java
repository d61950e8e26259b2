package vitrine.media;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Removal;
import vitrine.activity.Verb;
import vitrine.blob.BlobRelease;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.problem.Problem;
import vitrine.site.SiteLooks;

/** Files on their way out. In the trash they keep their links to products, and their blobs. */
public final class FileTrash {
  private static final Duration PENDING_TIME = Duration.ofDays(1);
  private static final int BATCH = 100;

  private final Database database;
  private final Library library;

  public FileTrash(Database database, Library library) {
    this.database = database;
    this.library = library;
  }

  public MediaFile setTrashed(Actor by, String id, boolean trashed) {
    return database.write(
        tx -> {
          MediaFile file = library.get(id);
          if (file.trashed() != trashed) {
            if (trashed) {
              PictureEditing.requireNoLogo(tx, file);
            }
            Library.row(tx, id).setTrashed(tx, trashed);
            EventLog.record(tx, trashed ? EventType.FILE_DELETED : EventType.FILE_CREATED, id);
            library.touch(tx, id);
            Removal.track(tx, Removal.From.FILES, id, trashed, !trashed);
            ActivityLog.record(
                tx, by.name(), file.subject(), trashed ? Verb.TRASHED : Verb.RESTORED);
          }
          return library.get(id);
        });
  }

  /** Deletes a file in the trash for good. The sweep frees its blobs. */
  public void purge(Actor by, String id) {
    database.change(
        tx ->
            delete(
                tx,
                by,
                library.find(id).filter(MediaFile::trashed).orElseThrow(Problem::notFound)));
  }

  /** Deletes for good those of the demo's files that nothing else has come to use. */
  public void purgeDemo(Actor by) {
    database.change(
        tx -> {
          for (String id :
              tx.list(
                  String.class,
                  "SELECT f.id FROM MediaFile f WHERE f.demo = TRUE AND NOT EXISTS (SELECT m FROM"
                      + " MediaFile m WHERE m.logoId = f.id) AND NOT EXISTS (SELECT c FROM"
                      + " CategoryPage c WHERE c.imageId = f.id) AND f.id <> ?1 AND f.id <> ?2 AND"
                      + " f.id <> ?3",
                  SiteLooks.stored(tx).pictureIds().toArray())) {
            if (!library.holders.hold(tx, id)) {
              purge(by, setTrashed(by, id, true).id());
            }
          }
        });
  }

  /**
   * Deletes what has been in the trash for too long, and uploads whose form was never saved.
   * Releases go only by hand.
   */
  public void sweep(Instant now, Duration trashTime) {
    deleteAll("f.trashedAt > 0 AND f.trashedAt < ?1 AND f.releaseStamp = ''", now.minus(trashTime));
    deleteAll(
        "f.pending = TRUE AND f.trashedAt = 0 AND f.createdAt < ?1 AND NOT EXISTS (SELECT m FROM"
            + " MediaFile m WHERE m.logoId = f.id)",
        now.minus(PENDING_TIME));
  }

  private void deleteAll(String condition, Instant before) {
    Function<Tx, List<MediaFile>> due =
        tx ->
            tx
                .top(
                    BATCH,
                    MediaFileRow.class,
                    "SELECT f FROM MediaFile f WHERE " + condition,
                    before.toEpochMilli())
                .stream()
                .map(MediaFileRow::toRecord)
                .toList();
    while (!database.read(due).isEmpty()) {
      database.change(tx -> due.apply(tx).forEach(file -> delete(tx, Actor.SYSTEM, file)));
    }
  }

  private static void delete(Tx tx, Actor by, MediaFile file) {
    Removal.track(tx, Removal.From.FILES, file.id(), !file.trashed(), false);
    ActivityLog.record(tx, by.name(), file.subject(), Verb.DELETED);
    BlobRelease.record(tx, List.of(file.content().sha256()));
    for (String table : List.of("FileVersion", "FileRelease")) {
      BlobRelease.record(
          tx,
          tx.list(
              String.class,
              "SELECT v.content.sha256 FROM " + table + " v WHERE v.fileId = ?1",
              file.id()));
    }
    tx.remove(Library.row(tx, file.id()));
    EventLog.record(tx, EventType.FILE_DELETED, file.id());
  }
}
