package vitrine.navigation;

import com.ibm.icu.text.Collator;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.catalog.CategoryLevel;
import vitrine.catalog.CategoryPaths;
import vitrine.http.UrlText;
import vitrine.language.Shown;
import vitrine.listing.Refinements;
import vitrine.text.Ids;
import vitrine.text.Text;
import vitrine.translation.Translator;

/** A tree of categories in one language: in the owner's order, and each with its address. */
public final class CategoryMap {
  public static final String PATH = "/categories";

  /** A category that has products. Its count includes those of the categories below it. */
  public record Entry(String path, Shown name, long count) {}

  private final Translator translator;
  private final Map<String, Integer> positions;
  private final Map<String, List<Entry>> byParent;

  /**
   * For each parent that has been asked for, the key of the name that each slug below it stands
   * for.
   */
  private final Map<String, Map<String, String>> slugOwners = new ConcurrentHashMap<>();

  /** The categories come by the alphabet, and the positions by the keys of their paths. */
  CategoryMap(
      List<Refinements.Count> categories, Map<String, Integer> positions, Translator translator) {
    this.translator = translator;
    this.positions = positions;
    Collator alphabet = Collator.getInstance(translator.language().locale());
    byParent =
        categories.stream()
            .map(
                found ->
                    new Entry(
                        found.value(),
                        translator.word(CategoryPaths.nameOf(found.value())),
                        found.count()))
            .collect(
                Collectors.groupingBy(entry -> Text.key(CategoryPaths.parentOf(entry.path()))));
    Comparator<Entry> order = Comparator.comparing(entry -> positionOf(entry.path()));
    byParent
        .values()
        .forEach(
            entries ->
                entries.sort(
                    translator.language().isMain()
                        ? order
                        : order.thenComparing(entry -> entry.name().text(), alphabet)));
  }

  /** The categories directly below one, or the top ones for an empty path. */
  public List<Entry> below(String path) {
    return Collections.unmodifiableList(byParent.getOrDefault(Text.key(path), List.of()));
  }

  /**
   * Any items in the order of their categories' positions. Those with none stay in their order,
   * after the others.
   */
  public <T> List<T> sorted(List<T> items, Function<T, String> path) {
    return positions.isEmpty()
        ? items
        : items.stream()
            .sorted(Comparator.comparingInt(item -> positionOf(path.apply(item))))
            .toList();
  }

  private int positionOf(String path) {
    return positions.getOrDefault(Text.key(path), Integer.MAX_VALUE);
  }

  /**
   * The first level that offers a choice: the top one, unless all products are in one category with
   * several below it.
   */
  public List<Entry> firstChoice() {
    List<Entry> level = below("");
    while (level.size() == 1 && !below(level.get(0).path()).isEmpty()) {
      level = below(level.get(0).path());
    }
    return level;
  }

  /** All below a path, each before those below it. */
  public Stream<Entry> allBelow(String path) {
    return below(path).stream()
        .flatMap(entry -> Stream.concat(Stream.of(entry), allBelow(entry.path())));
  }

  public Optional<Entry> find(String path) {
    return below(CategoryPaths.parentOf(path)).stream()
        .filter(entry -> Text.key(entry.path()).equals(Text.key(path)))
        .findAny();
  }

  /** The path of any category's page, below the language's prefix. */
  public String addressOf(String path) {
    return CategoryLevel.trail(path).stream()
        .map(level -> "/" + UrlText.encode(slugOf(level.value())))
        .collect(Collectors.joining("", PATH, ""));
  }

  /**
   * Of names beside each other that make one slug, such as C and C++, all but the shortest get a
   * mark.
   */
  String slugOf(String path) {
    String name = CategoryPaths.nameOf(path);
    String slug = plainSlugOf(name);
    String owner =
        slugOwners
            .computeIfAbsent(Text.key(CategoryPaths.parentOf(path)), this::ownersBelow)
            .get(slug);
    return owner == null || owner.equals(Text.key(name)) ? slug : markedSlugOf(name);
  }

  /** Whether a slug may stand for the name, now or while other categories stood beside it. */
  boolean fits(String slug, String name) {
    String plain = plainSlugOf(name);
    return slug.startsWith(plain) && (slug.equals(plain) || slug.equals(markedSlugOf(name)));
  }

  private String plainSlugOf(String name) {
    return translator.slug(translator.word(name), "category");
  }

  private String markedSlugOf(String name) {
    return plainSlugOf(name) + "-" + Ids.sha256(Text.key(name)).substring(0, 6);
  }

  private Map<String, String> ownersBelow(String parent) {
    return below(parent).stream()
        .map(entry -> CategoryPaths.nameOf(entry.path()))
        .sorted(Comparator.comparingInt(String::length).thenComparing(Text::key))
        .collect(Collectors.toMap(this::plainSlugOf, Text::key, (first, later) -> first));
  }
}
