package vitrine.intake;

import java.util.List;
import vitrine.media.Content;

/**
 * A file that has passed its checks and waits for the rest of its batch.
 *
 * @param folders those that it was in where it came from, outermost first
 */
record CheckedFile(String name, List<String> folders, Content content) {
  static List<String> foldersOf(String path) {
    List<String> parts = List.of(path.split("[/\\\\]", -1));
    return parts.subList(0, parts.size() - 1);
  }
}
