package vitrine.importing.shop;

import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Optional;
import vitrine.document.content.DocumentType;
import vitrine.importing.column.SheetValues;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.media.FileChange;
import vitrine.media.FileKind;
import vitrine.media.MediaFile;
import vitrine.text.Text;

/**
 * A picture or a document that a row names, and what the row says of it.
 *
 * @param name a name, a path or a URL. In a plan's step, it can be the id of a file in the library
 * @param document whether it is named as a download, and not for the gallery
 * @param alt a picture's alternative text, or empty
 */
public record NamedFile(String name, boolean document, Optional<DocumentType> type, String alt) {
  public static NamedFile picture(String name) {
    return new NamedFile(name, false, Optional.empty(), "");
  }

  static List<NamedFile> pictures(String cell) {
    return SheetValues.files(cell).stream().map(NamedFile::picture).toList();
  }

  NamedFile withAlt(String text) {
    return new NamedFile(
        name, document, type, Text.shorten(Text.line(text), MediaFile.ALT.limit()).strip());
  }

  public NamedFile named(String other) {
    return new NamedFile(other, document, type, alt);
  }

  /** A document is never taken for a picture. */
  public boolean canBe(MediaFile file) {
    return document || file.kind() != FileKind.DOCUMENT;
  }

  /**
   * The alternative text and the type, as far as the file has none of its own. It is empty if there
   * is nothing to add.
   */
  public Optional<FileChange> additionsTo(MediaFile file) {
    Optional<String> newAlt =
        Optional.of(alt).filter(text -> !text.isEmpty() && file.alt().isEmpty());
    Optional<DocumentType> newType =
        type.filter(any -> file.kind() == FileKind.DOCUMENT && file.facts().type() == null);
    return newAlt.isEmpty() && newType.isEmpty()
        ? Optional.empty()
        : Optional.of(FileChange.of(newAlt, newType));
  }

  /** A plain picture is just its name, as in the plans of release 2. */
  public JsonValue toJson() {
    return equals(picture(name))
        ? Jsons.value(name)
        : Jsons.object("name", name, "document", document, "type", type.orElse(null), "alt", alt);
  }

  public static NamedFile read(JsonValue json) {
    if (json instanceof JsonString name) {
      return picture(name.getString());
    }
    JsonFields fields = JsonFields.of(json, "name", "document", "type", "alt");
    return new NamedFile(
        fields.requiredText("name"),
        fields.flag("document").orElse(false),
        fields.choice("type", DocumentType.class),
        fields.text("alt").orElse(""));
  }
}
