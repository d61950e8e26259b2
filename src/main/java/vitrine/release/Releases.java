package vitrine.release;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.db.Database;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.db.Tx;
import vitrine.db.Where;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.media.Content;
import vitrine.media.FileChange;
import vitrine.media.FileVersions;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;

/** Publishes and withdraws releases, and keeps the file's present content in step with them. */
public final class Releases {
  private final Database database;
  private final Library library;
  private final FileVersions versions;
  private final ReadCache<List<String>, Optional<Release>> byLabel;

  public Releases(Database database, EventLog events, Library library, FileVersions versions) {
    this.database = database;
    this.library = library;
    this.versions = versions;
    this.byLabel = events.cache(500, EventType.Topic.FILE);
  }

  public Optional<Release> find(String fileId, String label) {
    return Release.isLabel(label)
        ? byLabel.get(
            List.of(fileId, label), tx -> row(tx, fileId, label).map(ReleaseRow::toRecord))
        : Optional.empty();
  }

  /** Throws a Problem if it is unknown or withdrawn. */
  public Release offered(MediaFile file, String label) {
    Release release = find(file.id(), label).orElseThrow(Problem::notFound);
    if (release.withdrawn()) {
      throw Problem.of(Problem.Kind.GONE, "release.gone", label);
    }
    return release;
  }

  /** The last one published that is neither a prerelease nor withdrawn. */
  public Optional<Release> latest(MediaFile file) {
    return database
        .read(
            tx ->
                tx.first(
                    ReleaseRow.class,
                    "SELECT r FROM FileRelease r WHERE r.fileId = ?1 AND r.prerelease = FALSE AND"
                        + " r.withdrawn = FALSE ORDER BY r.id DESC",
                    file.id()))
        .map(ReleaseRow::toRecord);
  }

  /** Newest first. */
  public Page<Release> of(MediaFile file, Paging paging) {
    return database
        .read(
            tx ->
                tx.page(
                    ReleaseRow.class,
                    new Where().and("e.fileId = ?", file.id()),
                    "e.id DESC",
                    paging))
        .map(ReleaseRow::toRecord);
  }

  /** Throws a Problem if the label already names content that fails the test. */
  public void requireFreeOr(String fileId, String label, Predicate<Content> maybeSame) {
    if (find(fileId, label).filter(taken -> !maybeSame.test(taken.content())).isPresent()) {
      throw Problem.conflict("release.label.taken", label).on("release");
    }
  }

  /**
   * Takes content that is in the store. The same bytes under the same label again change nothing
   * but the notes, if they bring any.
   */
  public MediaFile publish(
      Actor by, String fileId, Release.Terms terms, String name, Content content) {
    return database.write(
        tx -> {
          MediaFile file = library.visibleTo(by, fileId);
          requireFreeOr(fileId, terms.label(), taken -> taken.sha256().equals(content.sha256()));
          if (find(fileId, terms.label()).isPresent()) {
            change(
                by,
                fileId,
                terms.label(),
                new Release.Change(
                    Optional.of(terms.notes()).filter(notes -> !notes.isEmpty()),
                    Optional.empty(),
                    Optional.empty()));
            return library.get(fileId);
          }
          // Any release may have to take another's place.
          if (file.released().any() && content.kind() != file.kind()) {
            throw Problem.conflict("release.wrong-kind");
          }
          Release release = tx.add(new ReleaseRow(tx, fileId, terms, name, content)).toRecord();
          // A file that starts with a prerelease has no other content to give.
          if (release.stable() || (!file.released().any() && hasBytesOf(file, release))) {
            serve(by, release);
          }
          announce(tx, by, JsonValue.EMPTY_JSON_OBJECT, release);
          EventLog.record(tx, EventType.RELEASE_PUBLISHED, release.subjectId());
          return library.get(fileId);
        });
  }

  public Release change(Actor by, String fileId, String label, Release.Change change) {
    return database.write(
        tx -> {
          MediaFile file = library.visibleTo(by, fileId);
          ReleaseRow row =
              Optional.of(label)
                  .filter(Release::isLabel)
                  .flatMap(valid -> row(tx, fileId, valid))
                  .orElseThrow(Problem::notFound);
          Release before = row.toRecord();
          row.revise(change);
          Release after = row.toRecord();
          if (!after.audited().equals(before.audited())) {
            row.touch(tx);
            follow(by, file, before, after);
            announce(tx, by, before.audited(), after);
          }
          if (after.withdrawn() != before.withdrawn() || (after.stable() && !before.stable())) {
            EventLog.record(
                tx,
                after.withdrawn() ? EventType.RELEASE_WITHDRAWN : EventType.RELEASE_PUBLISHED,
                after.subjectId());
          }
          return after;
        });
  }

  /** The present content moves when its release steps back, and when another becomes the latest. */
  private void follow(Actor by, MediaFile file, Release before, Release after) {
    boolean served =
        file.released().label().isEmpty()
            ? hasBytesOf(file, after)
            : file.released().label().equals(after.label());
    boolean stepsBack =
        (after.withdrawn() && !before.withdrawn()) || (before.stable() && !after.stable());
    Optional<Release> latest = latest(file);
    if (served && stepsBack) {
      serve(by, latest.orElse(after));
    } else if (after.stable() && !before.stable()) {
      latest
          .filter(newest -> newest.label().equals(after.label()))
          .ifPresent(newest -> serve(by, newest));
    }
  }

  private static boolean hasBytesOf(MediaFile file, Release release) {
    return file.content().sha256().equals(release.content().sha256());
  }

  /** A file that is named as its release is, such as fw-1.0.bin, takes the next one's name too. */
  private void serve(Actor by, Release release) {
    MediaFile file = library.get(release.fileId());
    if (find(file.id(), file.released().label())
        .filter(present -> present.name().equals(file.name()))
        .isPresent()) {
      library.patch(by, file.id(), FileChange.ofName(release.name()));
    }
    versions.serveRelease(
        by,
        release.fileId(),
        release.content(),
        release.name(),
        release.label(),
        release.releasedAt());
  }

  private void announce(Tx tx, Actor by, JsonObject before, Release release) {
    MediaFile file = library.get(release.fileId());
    ActivityLog.recordChange(tx, by.name(), file.subject(), before, release.audited());
    versions.releasesChanged(
        tx,
        file.id(),
        find(file.id(), file.released().label()).filter(Release::withdrawn).isPresent());
  }

  private static Optional<ReleaseRow> row(Tx tx, String fileId, String label) {
    return tx.first(
        ReleaseRow.class,
        "SELECT r FROM FileRelease r WHERE r.fileId = ?1 AND r.label = ?2",
        fileId,
        label);
  }
}
