package vitrine.navigation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
 * @param moves the oldest first
 */
record CategoryFinder(CategoryMap tree, List<CategoryMap> spellings, List<CategoryMove> moves) {
  private static final int MAX_TRIES = 20;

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
   * The category that has the address, or else the last that had it, followed through all moves
   * since.
   */
  Optional<String> presentOrFormer(List<String> slugs) {
    Trace asked = new Trace("", slugs);
    return present(slugs)
        .or(
            () ->
                IntStream.iterate(moves.size() - 1, at -> at >= 0, at -> at - 1)
                    .filter(at -> follow(asked, moves.get(at)).isPresent())
                    .limit(MAX_TRIES)
                    .mapToObj(at -> afterAll(asked, moves.subList(at, moves.size())))
                    .flatMap(trace -> below(trace.path(), trace.slugs()).stream())
                    .findFirst());
  }

  private Trace afterAll(Trace start, List<CategoryMove> since) {
    Trace trace = start;
    for (CategoryMove move : since) {
      trace = follow(trace, move).orElse(trace);
    }
    return trace;
  }

  private Optional<Trace> follow(Trace trace, CategoryMove move) {
    List<CategoryLevel> known = CategoryLevel.trail(trace.path());
    List<CategoryLevel> moved = CategoryLevel.trail(move.from());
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
            CategoryPaths.moved(path, move.from(), move.to()),
            trace.slugs().subList(Math.max(0, moved.size() - known.size()), trace.slugs().size())));
  }
}
