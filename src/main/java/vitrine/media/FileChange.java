package vitrine.media;

import jakarta.json.JsonValue;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vitrine.account.Groups;
import vitrine.document.content.DocumentType;

/** The details of a file that are to change. */
public record FileChange(
    @Nullable String name,
    @Nullable String title,
    @Nullable String folder,
    @Nullable String alt,
    @Nullable Visibility visibility,
    @Nullable Boolean shareOriginal,
    @Nullable JsonValue translations,
    FileChange.Document document,
    @Nullable Groups groups) {
  /** What staff choose in place of the guess. A type that is given and empty means none. */
  public record Document(
      boolean typeGiven, Optional<DocumentType> type, Optional<List<String>> languages) {
    static final Document SAME = new Document(false, Optional.empty(), Optional.empty());
  }

  static FileChange ofLabels(
      @Nullable String name, @Nullable String title, @Nullable String folder) {
    return new FileChange(name, title, folder, null, null, null, null, Document.SAME, null);
  }

  public static FileChange ofName(String name) {
    return ofLabels(name, null, null);
  }

  static FileChange ofTitle(String title) {
    return ofLabels(null, title, null);
  }

  static FileChange ofFolder(String folder) {
    return ofLabels(null, null, folder);
  }

  public static FileChange of(Visibility visibility) {
    return new FileChange(null, null, null, null, visibility, null, null, Document.SAME, null);
  }

  public static FileChange of(Optional<String> alt, Optional<DocumentType> type) {
    return new FileChange(
        null,
        null,
        null,
        alt.orElse(null),
        null,
        null,
        null,
        new Document(type.isPresent(), type, Optional.empty()),
        null);
  }

  public static FileChange of(Visibility visibility, Groups groups) {
    return new FileChange(null, null, null, null, visibility, null, null, Document.SAME, groups);
  }
}
