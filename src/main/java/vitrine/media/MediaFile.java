package vitrine.media;

import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.account.Groups;
import vitrine.activity.Subject;
import vitrine.db.Where;
import vitrine.document.content.DocumentFacts;
import vitrine.imaging.Edits;
import vitrine.imaging.EditsJson;
import vitrine.imaging.Format;
import vitrine.json.Jsons;
import vitrine.language.Translations;
import vitrine.problem.Problem;
import vitrine.text.Ids;
import vitrine.text.Text;

/** A file in the library. Its id and URL outlast every change of name, folder and content. */
public record MediaFile(
    String id,
    String name,
    String title,
    String alt,
    Translations translations,
    String folder,
    Content content,
    FileKind kind,
    Visibility visibility,
    boolean visibilityChosen,
    boolean shareOriginal,
    String editsJson,
    String logoSha256,
    boolean retouched,
    String uploadedBy,
    Instant createdAt,
    Instant contentAt,
    Instant earlierContentAt,
    Instant updatedAt,
    boolean trashed,
    boolean pending,
    MediaFile.Released released,
    DocumentFacts facts,
    Groups groups) {
  /**
   * What the file's row knows of its releases.
   *
   * @param label that of the present content, or empty
   * @param withdrawn whether that release is withdrawn, with none to take its place
   * @param stamp changes whenever any of its releases does, and is empty while it has none
   */
  public record Released(String label, Instant at, boolean withdrawn, String stamp) {
    public boolean any() {
      return !stamp.isEmpty();
    }
  }

  public static final Translations.Field ALT = new Translations.Field("alt", 500, false);

  /** Whether a place on a product, or as the logo, would turn it public. */
  public boolean turnsPublic() {
    return !visibilityChosen && !cameraFile();
  }

  /** Whether it is a raw file or a side file, which turns public only by someone's choice. */
  public boolean cameraFile() {
    return CameraFiles.include(name, content);
  }

  /** Whether it is only for the customers in its groups. Those count for no other visibility. */
  public boolean forGroups() {
    return visibility == Visibility.CUSTOMERS && groups.any();
  }

  /** Whether the reader may know of the file and see its renditions. */
  public boolean isVisibleTo(Actor reader) {
    return isMeantFor(reader) && (reader.staff() || !released.withdrawn());
  }

  private boolean isMeantFor(Actor reader) {
    boolean forOthers = forGroups() && !reader.staff() && !groups.shareOneWith(reader.groups());
    return !trashed() && Visibility.openTo(reader).contains(visibility) && !forOthers;
  }

  /**
   * Whether the reader may have its very bytes: a picture's can hold GPS data, and no watermark.
   */
  public boolean isDownloadableBy(Actor reader) {
    return isVisibleTo(reader) && opensTo(reader);
  }

  /** As {@link #isDownloadableBy}, whatever has become of the present content. */
  public boolean opensTo(Actor reader) {
    return isMeantFor(reader) && (reader.staff() || kind != FileKind.IMAGE || shareOriginal);
  }

  /** Throws a Problem if the present content is a withdrawn release. */
  public MediaFile requireNotWithdrawn() {
    if (released.withdrawn()) {
      throw Problem.of(Problem.Kind.GONE, "release.gone", released.label());
    }
    return this;
  }

  /** {@link #isDownloadableBy} as a condition on the files that a query calls {@code f}. */
  public static Where downloadableBy(Actor reader) {
    Where where = visibleTo(reader);
    return reader.staff()
        ? where
        : where.and("(f.kind <> ? OR f.shareOriginal = TRUE)", FileKind.IMAGE);
  }

  /** {@link #isVisibleTo} as a condition on the files that a query calls {@code f}. */
  public static Where visibleTo(Actor reader) {
    Where where =
        new Where().and("f.trashedAt = 0 AND f.visibility IN ?", Visibility.openTo(reader));
    if (reader.signedIn() && !reader.staff()) {
      List<String> keys = reader.groups().keys();
      where.and(
          "(f.visibility = ? OR f.groupKeys = ''"
              + " OR f.groupKeys LIKE ?".repeat(keys.size())
              + ")",
          Stream.concat(Stream.of(Visibility.PUBLIC), keys.stream().map(key -> "%" + key + "%"))
              .toArray());
    }
    return reader.staff() ? where : where.and("f.withdrawn = FALSE");
  }

  public Edits edits() {
    return edited() ? EditsJson.read(Jsons.parse(editsJson)) : Edits.NONE;
  }

  public boolean edited() {
    return !editsJson.equals("{}");
  }

  /** The day that <code>{date}</code> stands for. */
  public LocalDate day() {
    return content.takenOn().orElseGet(() -> LocalDate.ofInstant(contentAt(), ZoneOffset.UTC));
  }

  /** The {@code v=} of the file's bytes. */
  public String contentVersion() {
    return content.sha256().substring(0, 12);
  }

  /** Names all that the renditions are made from. */
  public String pictureKey() {
    return edited()
        ? Ids.sha256(
            content.sha256() + logoSha256 + (editsJson.contains("{date}") ? day() : "") + editsJson)
        : content.sha256();
  }

  /** Names what it looks like as the logo of a watermark: turned and cropped, but not marked. */
  String logoKey() {
    Edits shape = edits().withoutWatermarks();
    return shape.equals(Edits.NONE)
        ? content.sha256()
        : Ids.sha256(content.sha256() + EditsJson.write(shape));
  }

  /** The {@code v=} of the file's renditions. */
  public String pictureVersion() {
    return pictureKey().substring(0, 12);
  }

  /** Whether the time of the content, to the second, tells it from the content before. */
  public boolean hasDistinctDate() {
    return earlierContentAt.getEpochSecond() != contentAt.getEpochSecond();
  }

  /** Whether its renditions have always been the same. */
  public boolean hasOnePicture() {
    return !retouched && earlierContentAt.equals(Instant.EPOCH);
  }

  JsonObject audited() {
    return Jsons.with(
        translations.flat(),
        "name",
        name,
        "title",
        title,
        "alt",
        alt,
        "folder",
        folder,
        "visibility",
        visibility,
        "groups",
        groups.text(),
        "shareOriginal",
        shareOriginal,
        "documentType",
        facts.type(),
        "languages",
        String.join(", ", facts.languages()),
        "edits",
        editsJson,
        "sha256",
        content.sha256());
  }

  public Subject subject() {
    return new Subject("file", id, name);
  }

  public String shownName() {
    return title.isEmpty() ? name : title;
  }

  public String extension() {
    return FileNames.extension(name);
  }

  public boolean picture() {
    return kind == FileKind.IMAGE;
  }

  public boolean video() {
    return kind == FileKind.VIDEO;
  }

  public boolean hasPreview() {
    return content.header().isPresent();
  }

  /** Who can have it now and why, as the last part of the keys that say so. */
  public String access() {
    if (pending) {
      return "pending";
    }
    if (forGroups()) {
      return "groups";
    }
    if (visibilityChosen) {
      return Text.label(visibility);
    }
    return cameraFile() ? "camera" : "unused";
  }

  /** As people call it, such as PDF or JPEG. */
  public String typeName() {
    return Format.ofType(content.mediaType())
        .map(Format::name)
        .orElse(extension().toUpperCase(Locale.ROOT));
  }
}
