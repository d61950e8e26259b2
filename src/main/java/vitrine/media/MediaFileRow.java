package vitrine.media;

import jakarta.json.JsonValue;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import vitrine.account.Groups;
import vitrine.db.Tx;
import vitrine.document.content.DocumentFacts;
import vitrine.document.content.DocumentGuess;
import vitrine.document.content.DocumentType;
import vitrine.imaging.Edits;
import vitrine.imaging.EditsJson;
import vitrine.imaging.Format;
import vitrine.language.Translations;
import vitrine.problem.Require;
import vitrine.text.Ids;
import vitrine.text.Text;

/** The stored form of {@link MediaFile}. */
@Entity(name = "MediaFile")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class MediaFileRow {
  /** Whether its content has had a say in its type and languages. */
  public enum Examination {
    /** Stored before files had either. */
    NEVER,
    DUE,
    DONE
  }

  @Id private String id;
  private long ordinal;
  private String name = "";
  private String nameKey = "";
  private String title = "";
  private String searchText = "";
  private String alt = "";
  private String translations = "";
  private String folder = Folders.ROOT;
  @Embedded private Content content;

  @Enumerated(EnumType.STRING)
  private FileKind kind;

  @Enumerated(EnumType.STRING)
  private Visibility visibility = Visibility.PRIVATE;

  private boolean visibilityChosen;
  private String groupNames = "";
  private String groupKeys = "";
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
  private String releaseLabel = "";
  private long releasedAt;
  private boolean withdrawn;
  private String releaseStamp = "";
  private String documentType = "";
  private boolean typeChosen;
  private String languages = "";
  private boolean languagesChosen;

  @Enumerated(EnumType.STRING)
  private Examination examination = Examination.DUE;

  protected MediaFileRow() {}

  MediaFileRow(Tx tx, String name, Content content, String uploadedBy) {
    this.id = Ids.random();
    this.ordinal = tx.nextId(MediaFileRow.class);
    this.content = content.copy();
    this.kind = content.kind();
    this.shareOriginal = isSvg();
    this.uploadedBy = uploadedBy;
    createdAt = tx.now();
    contentAt = createdAt;
    updatedAt = createdAt;
    label(name, "");
  }

  final void label(String newName, String newTitle) {
    boolean renamed = !name.equals(FileNames.clean(newName));
    name = FileNames.clean(newName);
    if (renamed) {
      examineAgain();
    }
    nameKey = Text.shorten(Text.key(name), 255);
    title = Require.line("title", newTitle, 255);
    searchText = Text.shorten(Text.fold(name + " " + title), 600);
  }

  private DocumentFacts facts() {
    return DocumentFacts.read(documentType, languages);
  }

  /** The name counts at once, and what the content said stands until that is read again. */
  private void examineAgain() {
    guess(facts());
    examination = Examination.DUE;
  }

  private void guess(DocumentFacts fromContent) {
    DocumentFacts guess =
        kind == FileKind.DOCUMENT
            ? DocumentGuess.ofName(FileNames.stem(name), FileNames.extension(name)).or(fromContent)
            : DocumentFacts.NONE;
    documentType = typeChosen ? documentType : guess.storedType();
    languages = languagesChosen ? languages : guess.storedLanguages();
  }

  /** Says whether that has changed anything. */
  boolean examined(DocumentFacts fromContent) {
    DocumentFacts before = facts();
    guess(fromContent);
    examination = Examination.DONE;
    return !before.equals(facts());
  }

  boolean wasNeverExamined() {
    return examination == Examination.NEVER;
  }

  void stamp(Tx tx) {
    updatedAt = tx.now();
  }

  void chooseType(Optional<DocumentType> type) {
    documentType = type.map(DocumentType::name).orElse("");
    typeChosen = true;
  }

  void chooseLanguages(List<String> tags) {
    languages = new DocumentFacts(null, DocumentFacts.checkedTags(tags)).storedLanguages();
    languagesChosen = true;
  }

  void describe(String text) {
    alt = Require.line("alt", text, MediaFile.ALT.limit());
  }

  void translate(JsonValue patch) {
    translations = Translations.read(translations).patched(patch, List.of(MediaFile.ALT)).stored();
  }

  void moveTo(String path) {
    folder = path;
  }

  void setShareOriginal(boolean share) {
    shareOriginal = share;
  }

  /** A file that someone has worked on is no longer a leftover of an unsaved form. */
  void touch(Tx tx) {
    updatedAt = tx.now();
    pending = false;
  }

  void setTrashed(Tx tx, boolean trashed) {
    trashedAt = trashed ? tx.now() : 0;
  }

  void choose(Visibility chosen) {
    visibility = chosen;
    visibilityChosen = true;
  }

  void setGroups(Groups groups) {
    groupNames = groups.stored();
    groupKeys = String.join(" ", groups.keys());
  }

  /** Takes on a folder's groups, if it has any. What is kept for staff stays so. */
  void follow(Groups ofFolder) {
    if (ofFolder.any()) {
      setGroups(ofFolder);
      if (visibility == Visibility.PUBLIC || toRecord().turnsPublic()) {
        choose(Visibility.CUSTOMERS);
      }
    }
  }

  /** Private again, until it is put to use. */
  void forgetChoice() {
    visibility = Visibility.PRIVATE;
    visibilityChosen = false;
  }

  /** Until a form that holds it is saved, the file is swept after a day. */
  void markPending() {
    pending = true;
  }

  void markDemo() {
    demo = true;
  }

  /** Being put to use makes a file public unless someone chose otherwise. */
  void putToUse(boolean asDownload) {
    if (toRecord().turnsPublic()) {
      choose(Visibility.PUBLIC);
    }
    // A watermark would be for nothing if a place among the downloads opened the original.
    shareOriginal |= asDownload && kind == FileKind.IMAGE && !toRecord().edits().hasWatermark();
  }

  /** The key is the {@linkplain MediaFile#logoKey logo's}, or empty if the edits have none. */
  void edit(Edits changed, String logoKey) {
    Edits.Logo logo = changed.logo();
    edits = EditsJson.write(changed).toString();
    logoId = logo == null ? "" : logo.fileId();
    logoSha256 = logoKey;
    retouched = true;
  }

  /**
   * Watermarks carry over to a new picture; the other edits only to one of the same upright size.
   */
  void replaceContent(Tx tx, Content next, String by) {
    if (next.kind() != FileKind.IMAGE) {
      edit(Edits.NONE, "");
    } else if (!next.hasUprightSizeOf(content)) {
      edit(Edits.NONE.withWatermarksOf(toRecord().edits()), logoSha256);
    }
    boolean wasDownload = kind != FileKind.IMAGE;
    content = next.copy();
    kind = next.kind();
    shareOriginal |= wasDownload && isSvg();
    uploadedBy = by;
    earlierContentAt = contentAt;
    contentAt = tx.now();
    showRelease("", Instant.EPOCH);
    examineAgain();
  }

  void showRelease(String label, Instant at) {
    releaseLabel = label;
    releasedAt = at.toEpochMilli();
    withdrawn = false;
  }

  /** Someone's own release must not go with the demo. */
  void stampReleases(boolean presentIsWithdrawn) {
    demo = false;
    withdrawn = presentIsWithdrawn;
    releaseStamp = Ids.random();
  }

  void dropPreview(Tx tx) {
    content = new Content(content.sha256(), content.size(), content.mediaType(), "");
    updatedAt = tx.now();
  }

  void copyDetailsOf(MediaFileRow original) {
    MediaFile other = original.toRecord();
    documentType = original.documentType;
    typeChosen = original.typeChosen;
    languages = original.languages;
    languagesChosen = original.languagesChosen;
    label(name, other.title());
    alt = other.alt();
    translations = other.translations().stored();
    visibility = other.visibility();
    visibilityChosen = other.visibilityChosen();
    shareOriginal = other.shareOriginal();
    setGroups(other.groups());
    edit(other.edits(), other.logoSha256());
  }

  public MediaFile toRecord() {
    return new MediaFile(
        id,
        name,
        title,
        alt,
        Translations.read(translations),
        folder,
        content,
        kind,
        visibility,
        visibilityChosen,
        shareOriginal,
        edits,
        logoSha256,
        retouched,
        uploadedBy,
        Instant.ofEpochMilli(createdAt),
        Instant.ofEpochMilli(contentAt),
        Instant.ofEpochMilli(earlierContentAt),
        Instant.ofEpochMilli(updatedAt),
        trashedAt != 0,
        pending,
        new MediaFile.Released(
            releaseLabel, Instant.ofEpochMilli(releasedAt), withdrawn, releaseStamp),
        facts(),
        Groups.read(groupNames));
  }

  /** An SVG holds no GPS data, and is often linked to as the file that it is. */
  private boolean isSvg() {
    return content.mediaType().equals(Format.SVG.mediaType());
  }
}
