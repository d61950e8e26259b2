package vitrine.media;

import jakarta.json.JsonValue;
import org.jspecify.annotations.Nullable;

/** The details of a file that are to change. */
public record FileChange(
    @Nullable String name,
    @Nullable String title,
    @Nullable String folder,
    @Nullable String alt,
    @Nullable Visibility visibility,
    @Nullable Boolean shareOriginal,
    @Nullable JsonValue translations) {
  static FileChange ofName(String name) {
    return new FileChange(name, null, null, null, null, null, null);
  }

  static FileChange ofTitle(String title) {
    return new FileChange(null, title, null, null, null, null, null);
  }

  static FileChange ofFolder(String folder) {
    return new FileChange(null, null, folder, null, null, null, null);
  }

  public static FileChange of(Visibility visibility) {
    return new FileChange(null, null, null, null, visibility, null, null);
  }
}
