package vitrine.catalog.listing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import vitrine.catalog.ProductRow;
import vitrine.catalog.details.ProductDetails;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.text.Text;

/** The brands and categories of the published products, with how many each has. */
public final class Facets {
  /** A brand or category: the value to filter by, the name to show, and its level from 0. */
  public record Facet(String value, String name, int depth, long count) {}

  private final ReadCache<String, List<Facet>> cache;

  public Facets(EventLog events) {
    cache = events.cache(2, EventType.Topic.PRODUCT);
  }

  public List<Facet> brands() {
    return cache.get("brand", tx -> count(tx, "brand", List::of));
  }

  /** Each category counts those below it, and is followed by them. */
  public List<Facet> categories() {
    return cache.get(
        "category",
        tx ->
            count(tx, "category", path -> List.of(path.split(ProductDetails.LEVEL_SEPARATOR, -1))));
  }

  /** The path from the top down to a category. */
  public static List<Facet> trail(String category) {
    String path = ProductDetails.normalCategory(category);
    return path.isEmpty()
        ? List.of()
        : trail(List.of(path.split(ProductDetails.LEVEL_SEPARATOR, -1)), 0);
  }

  private static List<Facet> trail(List<String> levels, long count) {
    return IntStream.range(0, levels.size())
        .mapToObj(
            depth ->
                new Facet(
                    String.join(ProductDetails.LEVEL_SEPARATOR, levels.subList(0, depth + 1)),
                    levels.get(depth),
                    depth,
                    count))
        .toList();
  }

  private static List<Facet> count(Tx tx, String field, Function<String, List<String>> levels) {
    Map<String, Facet> facets = new TreeMap<>();
    String query =
        "SELECT p.%1$s, COUNT(p) FROM Product p WHERE p.stage = ?1 GROUP BY p.%1$s ORDER BY p.%1$s"
            .formatted(field);
    for (Object[] row : tx.list(Object[].class, query, ProductRow.PUBLISHED)) {
      if (!row[0].equals("")) {
        for (Facet facet : trail(levels.apply((String) row[0]), (Long) row[1])) {
          String order =
              Text.fold(facet.value()).replace(ProductDetails.LEVEL_SEPARATOR, "\2")
                  + "\1"
                  + Text.key(facet.value());
          facets.merge(
              order,
              facet,
              (first, more) ->
                  new Facet(
                      first.value(), first.name(), first.depth(), first.count() + more.count()));
        }
      }
    }
    return List.copyOf(facets.values());
  }
}
