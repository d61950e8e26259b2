package vitrine.importing.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.catalog.CategoryPaths;
import vitrine.importing.column.Vocabulary;
import vitrine.text.Text;

/**
 * How a sheet writes categories.
 *
 * @param isList whether a cell lists all of a product's categories, with commas between them
 * @param escapesCommas whether a comma within a name is known to have a backslash before it
 */
public record CategoryText(boolean isList, boolean escapesCommas, CategoryText.Levels levels) {
  /** One path, with {@code >} between its levels. */
  static final CategoryText PATH =
      new CategoryText(false, false, (item, cell) -> usualLevels(item));

  static final CategoryText LIST =
      new CategoryText(true, false, (item, cell) -> usualLevels(withoutEscapes(item)));

  static final CategoryText ESCAPED_LIST = new CategoryText(true, true, LIST.levels);

  // A comma before a space and a small letter is part of a name, as in "Forks, spades and hoes".
  private static final Pattern BETWEEN_PATHS = Pattern.compile("(?<!\\\\),(?! \\p{Ll})");

  /** Turns one item of a cell into a path with {@code >} between its levels, or into nothing. */
  interface Levels {
    String of(String item, String cell);
  }

  /**
   * The paths in a cell, without those that lie above another. The first is on the first branch.
   */
  public List<String> paths(String cell) {
    List<String> paths = new ArrayList<>();
    for (String item : isList ? List.of(BETWEEN_PATHS.split(cell, 100)) : List.of(cell)) {
      String path = CategoryPaths.normal(levels.of(item.strip(), cell));
      int above =
          IntStream.range(0, paths.size())
              .filter(i -> isWithin(path, paths.get(i)))
              .findFirst()
              .orElse(-1);
      if (above >= 0) {
        paths.set(above, path);
      } else if (!path.isEmpty() && paths.stream().noneMatch(other -> isWithin(other, path))) {
        paths.add(path);
      }
    }
    return paths;
  }

  /**
   * Whether a comma at which the cell is split may well be part of a name, as in {@code Tools >
   * Saws, Files}.
   *
   * @param otherCells some cells of the same column, whose first paths show which roots there are
   */
  public boolean mayBeMisread(String cell, List<String> otherCells) {
    List<String> items =
        isList && !escapesCommas ? List.of(BETWEEN_PATHS.split(cell, 100)) : List.of();
    return IntStream.range(1, items.size())
        .anyMatch(
            at -> {
              String root = rootOf(items.get(at));
              boolean isKnownRoot =
                  Stream.concat(
                          items.subList(0, at).stream(),
                          otherCells.stream().map(other -> other.split(",", 2)[0]))
                      .map(CategoryText::rootOf)
                      .anyMatch(root::equals);
              boolean hasConjunction =
                  Vocabulary.mentions("conjunctions", root) || root.contains(" & ");
              return items.get(at).startsWith(" ")
                  && !isKnownRoot
                  && (hasConjunction || mayGoOn(items, at));
            });
  }

  /** A cell that lists a root by itself, or two paths that end alike, is plainly a list. */
  private static boolean mayGoOn(List<String> items, int at) {
    String before = items.get(at - 1);
    boolean listsItsRoot = items.stream().map(String::strip).anyMatch(rootOf(before)::equals);
    return !listsItsRoot && !leafOf(before).equals(leafOf(items.get(at)));
  }

  private static String leafOf(String path) {
    return path.substring(path.lastIndexOf('>') + 1).strip();
  }

  private static String rootOf(String path) {
    return path.split(">", 2)[0].strip();
  }

  /** The same, for a shop that lists the root of its tree as a category. */
  CategoryText without(String root) {
    return new CategoryText(
        isList, escapesCommas, (item, cell) -> item.equals(root) ? "" : levels.of(item, cell));
  }

  private static boolean isWithin(String path, String outer) {
    return path.equals(outer) || path.startsWith(outer + CategoryPaths.LEVEL_SEPARATOR);
  }

  static String withoutEscapes(String item) {
    return item.replace("\\,", ",");
  }

  static String usualLevels(String item) {
    if (Vocabulary.Word.CATEGORY_ROOT.matches(item.split("/", 2)[0])) {
      return levelsBelowRoot(item);
    }
    // Each line is a level. Further lines may start another branch, and nothing marks where.
    return Text.block(item).lines().limit(2).collect(Collectors.joining(">"));
  }

  /** For a path that starts at a root, and has slashes between its levels. */
  static String levelsBelowRoot(String item) {
    return Arrays.stream(item.split("(?<!\\\\)/"))
        .skip(1)
        .map(level -> level.replace("\\/", "/"))
        .collect(Collectors.joining(">"));
  }
}
