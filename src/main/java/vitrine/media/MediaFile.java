package vitrine.media;

import jakarta.json.JsonObject;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import vitrine.account.Actor;
import vitrine.activity.Subject;
import vitrine.db.Where;
import vitrine.imaging.Edits;
import vitrine.imaging.EditsJson;
import vitrine.json.Jsons;
import vitrine.problem.Require;
import vitrine.text.Ids;
import vitrine.text.Text;

/** A file in the library. Its id and URL outlast every change of name, folder and content. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class MediaFile {
  @Id private String id;
  private long ordinal;
  private String name = "";
  private String nameKey = "";
  private String title = "";
  private String searchText = "";
  private String alt = "";
  private String folder = Folders.ROOT;
  @Embedded private Content content;

  @Enumerated(EnumType.STRING)
  private FileKind kind;

  @Enumerated(EnumType.STRING)
  private Visibility visibility = Visibility.PRIVATE;

  private boolean visibilityChosen;
  private boolean shareOriginal;
  private String edits = "{}";
  private String logoId = "";
  private String logoSha256 = "";
  private String uploadedBy;
  private long createdAt;
  private long contentAt;
  private long earlierContentAt;
  private long updatedAt;
  private long trashedAt;
  private boolean pending;
  private boolean retouched;
  private boolean demo;

  protected MediaFile() {}

  MediaFile(long ordinal, String name, Content content, String uploadedBy) {
    this.id = Ids.random();
    this.ordinal = ordinal;
    this.content = content.copy();
    this.kind = content.kind();
    this.uploadedBy = uploadedBy;
    createdAt = System.currentTimeMillis();
    contentAt = createdAt;
    updatedAt = createdAt;
    label(name, "");
  }

  final void label(String newName, String newTitle) {
    name = FileNames.clean(newName);
    nameKey = Text.shorten(Text.key(name), 255);
    title = Require.line("title", newTitle, 255);
    searchText = Text.shorten(Text.fold(name + " " + title), 600);
  }

  void describe(String text) {
    alt = Require.line("alt", text, 500);
  }

  void moveTo(String path) {
    folder = path;
  }

  void setShareOriginal(boolean share) {
    shareOriginal = share;
  }

  /** A file that someone has worked on is no longer a leftover of an unsaved form. */
  void touch() {
    updatedAt = System.currentTimeMillis();
    pending = false;
  }

  void setTrashed(boolean trashed) {
    trashedAt = trashed ? System.currentTimeMillis() : 0;
  }

  public void choose(Visibility chosen) {
    visibility = chosen;
    visibilityChosen = true;
  }

  /** Private again, until it is put to use. */
  void forgetChoice() {
    visibility = Visibility.PRIVATE;
    visibilityChosen = false;
  }

  /** Until a form that holds it is saved, the file is swept after a day. */
  public void markPending() {
    pending = true;
  }

  public void markDemo() {
    demo = true;
  }

  /** Whether a place on a product, or as the logo, would turn it public. */
  public boolean turnsPublic() {
    return !visibilityChosen;
  }

  /** Being put to use keeps a file, and makes it public unless someone chose otherwise. */
  void putToUse(boolean asDownload) {
    if (turnsPublic()) {
      choose(Visibility.PUBLIC);
    }
    shareOriginal |= asDownload && kind == FileKind.IMAGE;
    touch();
  }

  void edit(Edits changed, String logoContent) {
    Edits.Logo logo = changed.logo();
    edits = EditsJson.write(changed).toString();
    logoId = logo == null ? "" : logo.fileId();
    logoSha256 = logoContent;
    retouched = true;
  }

  /** Watermarks carry over to a new picture; a crop only to one of the same size. */
  void replaceContent(Content next, String by) {
    if (next.kind() != FileKind.IMAGE) {
      edit(Edits.NONE, "");
    } else if (!next.header().equals(content.header())) {
      edit(Edits.NONE.withWatermarksOf(edits()), logoSha256);
    }
    content = next.copy();
    kind = next.kind();
    uploadedBy = by;
    earlierContentAt = contentAt;
    contentAt = System.currentTimeMillis();
  }

  void dropPreview() {
    content = new Content(content.sha256(), content.size(), content.mediaType(), "");
    updatedAt = System.currentTimeMillis();
  }

  void copyDetailsOf(MediaFile other) {
    label(name, other.title);
    alt = other.alt;
    folder = other.folder;
    visibility = other.visibility;
    visibilityChosen = other.visibilityChosen;
    shareOriginal = other.shareOriginal;
    edit(other.edits(), other.logoSha256);
  }

  /** Whether the reader may know of the file and see its renditions. */
  public boolean isVisibleTo(Actor reader) {
    return !trashed() && Visibility.openTo(reader).contains(visibility);
  }

  /**
   * Whether the reader may have its very bytes: a picture's can hold GPS data, and no watermark.
   */
  public boolean isDownloadableBy(Actor reader) {
    return isVisibleTo(reader) && (reader.staff() || kind != FileKind.IMAGE || shareOriginal);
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
    return new Where().and("f.trashedAt = 0 AND f.visibility IN ?", Visibility.openTo(reader));
  }

  public Edits edits() {
    return edited() ? EditsJson.read(Jsons.parse(edits)) : Edits.NONE;
  }

  public boolean edited() {
    return !edits.equals("{}");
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
            content.sha256() + logoSha256 + (edits.contains("{date}") ? day() : "") + edits)
        : content.sha256();
  }

  /** The {@code v=} of the file's renditions. */
  public String pictureVersion() {
    return pictureKey().substring(0, 12);
  }

  /** Whether the time of the content, to the second, tells it from the content before. */
  public boolean hasDistinctDate() {
    return earlierContentAt / 1000 != contentAt / 1000;
  }

  /** Whether its renditions have always been the same. */
  public boolean hasOnePicture() {
    return !retouched && earlierContentAt == 0;
  }

  JsonObject audited() {
    return Jsons.object(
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
        "shareOriginal",
        shareOriginal,
        "edits",
        edits,
        "sha256",
        content.sha256());
  }

  Subject subject() {
    return new Subject("file", id, name);
  }

  public String id() {
    return id;
  }

  public String name() {
    return name;
  }

  public String title() {
    return title;
  }

  public String shownName() {
    return title.isEmpty() ? name : title;
  }

  public String extension() {
    return FileNames.extension(name);
  }

  public String alt() {
    return alt;
  }

  public String folder() {
    return folder;
  }

  public Content content() {
    return content;
  }

  public FileKind kind() {
    return kind;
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

  public Visibility visibility() {
    return visibility;
  }

  public boolean visibilityChosen() {
    return visibilityChosen;
  }

  public boolean shareOriginal() {
    return shareOriginal;
  }

  public String uploadedBy() {
    return uploadedBy;
  }

  public Instant createdAt() {
    return Instant.ofEpochMilli(createdAt);
  }

  public Instant contentAt() {
    return Instant.ofEpochMilli(contentAt);
  }

  public Instant updatedAt() {
    return Instant.ofEpochMilli(updatedAt);
  }

  public boolean trashed() {
    return trashedAt != 0;
  }

  public boolean pending() {
    return pending;
  }
}
