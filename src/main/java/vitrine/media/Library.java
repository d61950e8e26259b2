package vitrine.media;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Verb;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.json.JsonFields;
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
  }

  private static final Pattern ID = Pattern.compile("[\\w-]{22}");

  final Holders holders;
  private final Database database;
  private final Messages words;
  private final List<String> allowedExtensions;
  private final ReadCache<String, Optional<MediaFile>> cache;

  public Library(
      Database database, Messages words, EventLog events, Settings settings, Holders holders) {
    this.holders = holders;
    this.database = database;
    this.words = words;
    this.allowedExtensions = settings.uploads().allowedExtensions();
    this.cache = events.cache(5000, EventType.Topic.FILE);
  }

  /** Any file, also one in the trash. For staff. */
  public Optional<MediaFile> find(String id) {
    return ID.matcher(id).matches()
        ? cache.get(id, tx -> tx.find(MediaFile.class, id))
        : Optional.empty();
  }

  public MediaFile get(String id) {
    return find(id).orElseThrow(Problem::notFound);
  }

  public MediaFile visibleTo(Actor reader, String id) {
    return find(id).filter(file -> file.isVisibleTo(reader)).orElseThrow(Problem::notFound);
  }

  public MediaFile downloadableBy(Actor reader, String id) {
    return find(id).filter(file -> file.isDownloadableBy(reader)).orElseThrow(Problem::notFound);
  }

  /** Those of the files that exist outside the trash, in the order of their ids. */
  public List<MediaFile> all(List<String> ids) {
    List<String> plausible = ids.stream().filter(id -> id.length() == 22).distinct().toList();
    Map<String, MediaFile> found = new HashMap<>();
    database
        .read(
            tx ->
                tx.among(plausible, MediaFile.class, "SELECT f FROM MediaFile f WHERE f.id IN ?1"))
        .forEach(file -> found.put(file.id(), file));
    return plausible.stream()
        .map(found::get)
        .filter(file -> file != null && !file.trashed())
        .toList();
  }

  /** Adds the row for content that is in the store. */
  public static MediaFile add(Tx tx, Actor by, String name, Content content, String folder) {
    MediaFile file = tx.add(new MediaFile(tx.nextId(MediaFile.class), name, content, by.name()));
    file.moveTo(Folders.ensure(tx, folder));
    ActivityLog.record(tx, by.name(), file.subject(), Verb.CREATED);
    EventLog.record(tx, EventType.FILE_CREATED, file.id());
    return file;
  }

  /** Applies a change to a file outside the trash, and records it. */
  MediaFile change(Actor by, String id, BiConsumer<Tx, MediaFile> change) {
    return database.write(
        tx -> {
          MediaFile file = visibleTo(by, id);
          JsonObject before = file.audited();
          change.accept(tx, file);
          if (ActivityLog.recordChange(tx, by.name(), file.subject(), before, file.audited())) {
            touch(tx, file);
          }
          return file;
        });
  }

  void touch(Tx tx, MediaFile file) {
    file.touch();
    announce(tx, List.of(file.id()));
  }

  /** Tells caches and other systems that these files, and so their products, have changed. */
  void announce(Tx tx, List<String> ids) {
    ids.forEach(id -> EventLog.record(tx, EventType.FILE_UPDATED, id));
    holders.touch(tx, ids);
  }

  /** Keeps a pending file, and makes it public unless someone has chosen who may see it. */
  public void putToUse(Actor by, String id, boolean asDownload) {
    change(
        by,
        id,
        (tx, file) -> {
          if (file.pending()) {
            touch(tx, file);
          }
          file.putToUse(asDownload);
        });
  }

  /** Keeps a pending file, and changes nothing else. */
  public MediaFile keep(Actor by, String id) {
    return change(
        by,
        id,
        (tx, file) -> {
          if (file.pending()) {
            touch(tx, file);
          }
        });
  }

  public MediaFile patch(Actor by, String id, JsonValue patch) {
    JsonFields fields =
        JsonFields.of(patch, "name", "title", "folder", "alt", "visibility", "shareOriginal");
    return change(
        by,
        id,
        (tx, file) -> {
          String name =
              fields.has("name") ? FileNames.clean(fields.requiredText("name")) : file.name();
          if (!name.equals(file.name())) {
            FileNames.requireAllowed(name, allowedExtensions);
          }
          file.label(name, fields.patchedText("title").orElse(file.title()));
          fields.patchedText("folder").ifPresent(path -> file.moveTo(Folders.ensure(tx, path)));
          fields.patchedText("alt").ifPresent(file::describe);
          fields.choice("visibility", Visibility.class).ifPresent(file::choose);
          fields.flag("shareOriginal").ifPresent(file::setShareOriginal);
        });
  }

  /** Leaves the documents with this content as plain downloads, on every node and for good. */
  public void dropPreviews(String sha256) {
    database.change(
        tx -> {
          for (MediaFile file :
              tx.list(
                  MediaFile.class,
                  "SELECT f FROM MediaFile f WHERE f.content.sha256 = ?1",
                  sha256)) {
            file.dropPreview();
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
                  words.text(Message.of("copy", Text.shorten(stem, 170)))
                      + original.name().substring(stem.length()),
                  original.content(),
                  original.folder());
          copy.copyDetailsOf(original);
          return copy;
        });
  }
}
