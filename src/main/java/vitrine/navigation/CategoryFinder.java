package vitrine.navigation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vitrine.catalog.CategoryLevel;
import vitrine.catalog.CategoryPaths;
import vitrine.categorypage.CategoryMove;
import vitrine.text.Text;

/**
 * Finds the category that an address names, in any of the site's languages, and also by a path that
 * it had before.
 *
 * @param tree the categories that the reader may see
 * @param spellings give the slugs of each language, the reader's first
 * @param moves the newest first
 */
record CategoryFinder(CategoryMap tree, List<CategoryMap> spellings, List<CategoryMove> moves) {
  private static final int MAX_TRIES = 200;

  /** The category that has the address now. */
  Optional<String> present(List<String> slugs) {
    return below("", slugs);
  }

  private Optional<String> below(String parent, List<String> slugs) {
    if (slugs.isEmpty()) {
      return tree.find(parent).map(CategoryMap.Entry::path);
    }
    String slug = slugs.get(0);
    List<String> paths = tree.below(parent).stream().map(CategoryMap.Entry::path).toList();
    return Stream.concat(
            spellings.stream()
                .flatMap(map -> paths.stream().filter(path -> map.slugOf(path).equals(slug))),
            paths.stream().filter(path -> fits(slug, CategoryPaths.nameOf(path))))
        .distinct()
        .flatMap(path -> below(path, slugs.subList(1, slugs.size())).stream())
        .findFirst();
  }

  private boolean fits(String slug, String name) {
    return spellings.stream().anyMatch(map -> map.fits(slug, name));
  }

  /** A path whose first levels are known by name, and the rest only by their slugs. */
  private record Trace(String path, List<String> slugs) {}

  /**
   * The category that has the address, or had it before it was moved. A move is also followed
   * backwards, since it may have been undone.
   */
  Optional<String> presentOrFormer(List<String> slugs) {
    Deque<Trace> open = new ArrayDeque<>(List.of(new Trace("", slugs)));
    Set<Trace> seen = new HashSet<>(open);
    while (!open.isEmpty() && seen.size() < MAX_TRIES) {
      Trace trace = open.remove();
      Optional<String> found = below(trace.path(), trace.slugs());
      if (found.isPresent()) {
        return found;
      }
      Stream.concat(
              moves.stream().flatMap(move -> follow(trace, move.from(), move.to()).stream()),
              moves.stream().flatMap(move -> follow(trace, move.to(), move.from()).stream()))
          .filter(seen::add)
          .forEach(open::add);
    }
    return Optional.empty();
  }

  private Optional<Trace> follow(Trace trace, String from, String to) {
    List<CategoryLevel> known = CategoryLevel.trail(trace.path());
    List<CategoryLevel> moved = CategoryLevel.trail(from);
    if (moved.size() > known.size() + trace.slugs().size()) {
      return Optional.empty();
    }
    String path = trace.path();
    for (int depth = 0; depth < moved.size(); depth++) {
      String name = moved.get(depth).name();
      boolean isKnown = depth < known.size();
      if (isKnown
          ? !Text.key(name).equals(Text.key(known.get(depth).name()))
          : !fits(trace.slugs().get(depth - known.size()), name)) {
        return Optional.empty();
      }
      path = isKnown ? path : CategoryPaths.join(path, name);
    }
    return Optional.of(
        new Trace(
            CategoryPaths.moved(path, from, to),
            trace.slugs().subList(Math.max(0, moved.size() - known.size()), trace.slugs().size())));
  }
}
