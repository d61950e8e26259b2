package vitrine.listing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.catalog.CategoryPaths;
import vitrine.text.Text;

/** A category with those directly below it. Its count includes theirs. */
public record CategoryTree(String name, String path, long count, List<CategoryTree> children) {
  /** The top categories, from all of them in their order. */
  public static List<CategoryTree> of(List<Refinements.Count> all) {
    return below(
        "",
        all.stream()
            .collect(
                Collectors.groupingBy(
                    category -> Text.key(CategoryPaths.parentOf(category.value())))));
  }

  private static List<CategoryTree> below(
      String parent, Map<String, List<Refinements.Count>> byParent) {
    return byParent.getOrDefault(Text.key(parent), List.of()).stream()
        .map(
            category ->
                new CategoryTree(
                    CategoryPaths.nameOf(category.value()),
                    category.value(),
                    category.count(),
                    below(category.value(), byParent)))
        .toList();
  }

  /** Itself, and then all below it. */
  public Stream<CategoryTree> flattened() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(CategoryTree::flattened));
  }

  public long depth() {
    return path.chars().filter(c -> c == '>').count();
  }
}
