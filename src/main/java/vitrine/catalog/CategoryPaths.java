package vitrine.catalog;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.text.Text;

/** A category is a path of levels. A product has a main one, and may have more. */
public final class CategoryPaths {
  public static final String LEVEL_SEPARATOR = " > ";
  public static final int MAX_OF_A_PRODUCT = 20;

  private CategoryPaths() {}

  /** The path as it is stored. */
  public static String normal(String path) {
    return Arrays.stream(path.split(">", -1))
        .map(Text::line)
        .filter(level -> !level.isEmpty())
        .collect(Collectors.joining(LEVEL_SEPARATOR));
  }

  /** Several paths as they are stored, one a line. */
  static String normalLines(String paths) {
    return paths
        .lines()
        .map(CategoryPaths::normal)
        .filter(path -> !path.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** The last level of a path. */
  public static String nameOf(String path) {
    return path.substring(path.lastIndexOf('>') + 1).strip();
  }

  /** Empty for a category at the top. */
  public static String parentOf(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('>'))).strip();
  }

  /** The path of a level below a parent, which is empty at the top. */
  public static String join(String parent, String name) {
    return parent.isEmpty() ? name : parent + LEVEL_SEPARATOR + name;
  }

  /** What becomes of any path when a category moves. */
  public static String moved(String path, String from, String to) {
    return ProductRow.categoryKey(path).startsWith(ProductRow.categoryKey(from))
        ? Stream.concat(
                Stream.of(to),
                CategoryLevel.trail(path).stream()
                    .skip(CategoryLevel.trail(from).size())
                    .map(CategoryLevel::name))
            .collect(Collectors.joining(LEVEL_SEPARATOR))
        : path;
  }
}
