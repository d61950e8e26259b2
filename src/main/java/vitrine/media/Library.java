package vitrine.media;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.account.Groups;
import vitrine.activity.ActivityLog;
import vitrine.activity.Verb;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.document.content.DocumentFacts;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.language.Messages;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Finds files for those who may see them, and changes their details. */
public final class Library {
  /** What the library needs to know of the things that hold its files. */
  public interface Holders {
    boolean hold(Tx tx, String fileId);

    /** Tells them that the files have changed, so that systems which copy them hear of it. */
    void touch(Tx tx, Collection<String> fileIds);

    /** The same in the event log alone. */
    void announce(Tx tx, String fileId);
  }

  private static final Pattern ID = Pattern.compile("[\\w-]{22}");

  final Holders holders;
  private final Database database;
  private final Supplier<Messages> words;
  private final List<String> allowedExtensions;
  private final ReadCache<String, Optional<MediaFile>> cache;

  public Library(
      Database database,
      Supplier<Messages> words,
      EventLog events,
      Settings settings,
      Holders holders) {
    this.holders = holders;
    this.database = database;
    this.words = words;
    this.allowedExtensions = settings.uploads().allowedExtensions();
    this.cache = events.cache(5000, EventType.Topic.FILE);
  }

  /** Any file, also one in the trash. For staff. */
  public Optional<MediaFile> find(String id) {
    return ID.matcher(id).matches()
        ? cache.get(id, tx -> tx.find(MediaFileRow.class, id).map(MediaFileRow::toRecord))
        : Optional.empty();
  }

  public MediaFile get(String id) {
    return find(id).orElseThrow(Problem::notFound);
  }

  public MediaFile visibleTo(Actor reader, String id) {
    return find(id).filter(file -> file.isVisibleTo(reader)).orElseThrow(Problem::notFound);
  }

  public MediaFile downloadableBy(Actor reader, String id) {
    MediaFile file = openTo(reader, id);
    return reader.staff() ? file : file.requireNotWithdrawn();
  }

  /** A file whose releases the reader may have. */
  public MediaFile openTo(Actor reader, String id) {
    return find(id).filter(file -> file.opensTo(reader)).orElseThrow(Problem::notFound);
  }

  /** Those of the files that exist outside the trash, in the order of their ids. */
  public List<MediaFile> all(List<String> ids) {
    Map<String, MediaFile> found = byId(ids);
    return ids.stream().distinct().flatMap(id -> Stream.ofNullable(found.get(id))).toList();
  }

  /** Those of the files that exist outside the trash. */
  public Map<String, MediaFile> byId(List<String> ids) {
    return where("f.id", ids.stream().filter(id -> id.length() == 22).distinct().toList()).stream()
        .filter(file -> !file.trashed())
        .collect(Collectors.toMap(MediaFile::id, file -> file));
  }

  /** The files with these names in any case, those in the trash included. */
  public List<MediaFile> named(Collection<String> names) {
    return where("f.nameKey", names.stream().map(Text::key).distinct().toList());
  }

  /** The files whose present content is this blob, those in the trash included. */
  public List<MediaFile> withContent(String sha256) {
    return where("f.content.sha256", List.of(sha256));
  }

  private List<MediaFile> where(String field, List<String> values) {
    return database
        .read(
            tx ->
                tx.among(
                    values,
                    MediaFileRow.class,
                    "SELECT f FROM MediaFile f WHERE " + field + " IN ?1"))
        .stream()
        .map(MediaFileRow::toRecord)
        .toList();
  }

  static MediaFileRow row(Tx tx, String id) {
    return tx.find(MediaFileRow.class, id).orElseThrow(Problem::notFound);
  }

  /**
   * Adds the row for content that is in the store. A pending file waits for its form to be saved.
   */
  public static MediaFile add(
      Tx tx,
      Actor by,
      String name,
      Content content,
      String folder,
      Optional<Visibility> visibility,
      boolean pending) {
    MediaFileRow row = tx.add(new MediaFileRow(tx, name, content, by.name()));
    row.moveTo(Folders.ensure(tx, folder));
    row.follow(FolderGroups.inEffect(tx, row.toRecord().folder()));
    visibility.ifPresent(row::choose);
    if (pending) {
      row.markPending();
    }
    MediaFile file = row.toRecord();
    ActivityLog.record(tx, by.name(), file.subject(), Verb.CREATED);
    EventLog.record(tx, EventType.FILE_CREATED, file.id());
    return file;
  }

  /** Applies a change to a file outside the trash, and records it. */
  MediaFile change(Actor by, String id, BiConsumer<Tx, MediaFileRow> change) {
    return database.write(
        tx -> {
          MediaFile before = visibleTo(by, id);
          MediaFileRow row = row(tx, id);
          change.accept(tx, row);
          MediaFile after = row.toRecord();
          if (!after.logoKey().equals(before.logoKey())) {
            redrawMarkedWith(tx, after);
          }
          if (ActivityLog.recordChange(
                  tx, by.name(), after.subject(), before.audited(), after.audited())
              || before.visibilityChosen() != after.visibilityChosen()) {
            touch(tx, id);
          }
          return row.toRecord();
        });
  }

  private void redrawMarkedWith(Tx tx, MediaFile logo) {
    for (MediaFileRow marked :
        tx.list(MediaFileRow.class, "SELECT f FROM MediaFile f WHERE f.logoId = ?1", logo.id())) {
      marked.edit(marked.toRecord().edits(), logo.logoKey());
      touch(tx, marked.toRecord().id());
    }
  }

  void touch(Tx tx, String id) {
    row(tx, id).touch(tx);
    announce(tx, List.of(id));
  }

  /** Tells caches and other systems that these files, and so their products, have changed. */
  void announce(Tx tx, List<String> ids) {
    ids.forEach(id -> EventLog.record(tx, EventType.FILE_UPDATED, id));
    holders.touch(tx, ids);
  }

  /** Keeps a pending file, and makes it public unless someone has chosen who may see it. */
  public void putToUse(Actor by, String id, boolean asDownload) {
    change(by, keep(by, id).id(), (tx, row) -> row.putToUse(asDownload));
  }

  /** Keeps a pending file, and changes nothing else. */
  public MediaFile keep(Actor by, String id) {
    return change(
        by,
        id,
        (tx, row) -> {
          if (row.toRecord().pending()) {
            touch(tx, id);
          }
        });
  }

  public MediaFile patch(Actor by, String id, FileChange change) {
    return revise(by, id, present -> change);
  }

  /** The change is worked out from the present file, within the write. */
  public MediaFile revise(Actor by, String id, Function<MediaFile, FileChange> changing) {
    return change(
        by,
        id,
        (tx, row) -> {
          MediaFile file = row.toRecord();
          FileChange change = changing.apply(file);
          String name = requireNonNullElse(change.name(), file.name());
          if (name.isBlank()) {
            throw Problem.field("name", "value.missing", "name");
          }
          String whole = Extensions.renamed(file.name(), name, file.content().mediaType());
          if (!whole.equals(file.name())) {
            FileNames.requireAllowed(whole, allowedExtensions);
          }
          row.label(whole, requireNonNullElse(change.title(), file.title()));
          Optional.ofNullable(change.folder())
              .ifPresent(path -> row.moveTo(Folders.ensure(tx, path)));
          Optional.ofNullable(change.alt()).ifPresent(row::describe);
          Optional.ofNullable(change.translations()).ifPresent(row::translate);
          Optional.ofNullable(change.visibility()).ifPresent(row::choose);
          Optional.ofNullable(change.groups()).ifPresent(row::setGroups);
          followGroups(tx, row, file);
          Optional.ofNullable(change.shareOriginal()).ifPresent(row::setShareOriginal);
          if (change.document().typeGiven()) {
            row.chooseType(change.document().type());
          }
          change.document().languages().ifPresent(row::chooseLanguages);
        });
  }

  /**
   * Naming groups makes a file one for customers, and a new folder gives it that folder's groups. A
   * change that also makes it public or private has the last word.
   */
  private static void followGroups(Tx tx, MediaFileRow row, MediaFile before) {
    MediaFile after = row.toRecord();
    if (after.visibility() != before.visibility() && after.visibility() != Visibility.CUSTOMERS) {
      return;
    }
    if (!after.groups().equals(before.groups())) {
      row.follow(after.groups());
    } else if (!after.folder().equals(before.folder())) {
      row.follow(FolderGroups.inEffect(tx, after.folder()));
    }
  }

  /** Makes it a file for these groups of customers, unless it is kept for staff. */
  public MediaFile keepFor(Actor by, String id, Groups groups) {
    return change(by, id, (tx, row) -> row.follow(groups));
  }

  /** For bytes that are uploaded to a folder, and that the library has already. */
  public MediaFile takeGroupsOf(Actor by, String id, String folder) {
    return change(
        by, id, (tx, row) -> row.follow(FolderGroups.inEffect(tx, Folders.spelled(tx, folder))));
  }

  /** The documents whose content is yet to be read. */
  public List<MediaFile> unexamined(int limit) {
    // With one state at a time, the query names a single range of the index.
    String inState = "SELECT f FROM MediaFile f WHERE f.kind = ?1 AND f.examination = ?2";
    return database.read(
        tx ->
            Stream.of(MediaFileRow.Examination.NEVER, MediaFileRow.Examination.DUE)
                .flatMap(
                    state ->
                        tx
                            .top(limit, MediaFileRow.class, inState, FileKind.DOCUMENT, state)
                            .stream())
                .limit(limit)
                .map(MediaFileRow::toRecord)
                .toList());
  }

  /** Takes in what a file's content says, unless it has got other content meanwhile. */
  public void examined(Tx tx, MediaFile file, DocumentFacts fromContent) {
    tx.find(MediaFileRow.class, file.id())
        .filter(row -> row.toRecord().content().sha256().equals(file.content().sha256()))
        .ifPresent(
            row -> {
              boolean first = row.wasNeverExamined();
              if (!row.examined(fromContent) || row.toRecord().trashed()) {
                EventLog.record(tx, EventType.FILE_EXAMINED, file.id());
              } else if (first) {
                // An upgrade leaves the times of all files and products as they were.
                EventLog.record(tx, EventType.FILE_UPDATED, file.id());
                holders.announce(tx, file.id());
              } else {
                row.stamp(tx);
                announce(tx, List.of(file.id()));
              }
            });
  }

  /** Has every document read again, as after a restore, which brings no text. */
  public static void examineAllAgain(Tx tx) {
    tx.execute(
        "UPDATE MediaFile f SET f.examination = ?1 WHERE f.examination = ?2",
        MediaFileRow.Examination.DUE,
        MediaFileRow.Examination.DONE);
  }

  /** Marks files as the demo's, so that they go with it. */
  public void markDemo(List<MediaFile> files) {
    database.change(tx -> files.forEach(file -> row(tx, file.id()).markDemo()));
  }

  /** Leaves the documents with this content as plain downloads, on every node and for good. */
  public void dropPreviews(String sha256) {
    database.change(
        tx -> {
          for (MediaFile file : withContent(sha256)) {
            row(tx, file.id()).dropPreview(tx);
            announce(tx, List.of(file.id()));
          }
        });
  }

  /** A second file with the same bytes, which are stored once. */
  public MediaFile copy(Actor by, String id) {
    return database.write(
        tx -> {
          MediaFile original = visibleTo(by, id);
          String stem = FileNames.stem(original.name());
          MediaFile copy =
              add(
                  tx,
                  by,
                  words.get().text(Message.of("product.name-of-copy", Text.shorten(stem, 170)))
                      + original.name().substring(stem.length()),
                  original.content(),
                  original.folder(),
                  Optional.empty(),
                  false);
          row(tx, copy.id()).copyDetailsOf(row(tx, id));
          if (original.released().withdrawn()) {
            // The copy has no releases, so nothing else would keep those bytes from visitors.
            row(tx, copy.id()).choose(Visibility.PRIVATE);
          }
          return get(copy.id());
        });
  }
}
