package vitrine.listing;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import vitrine.text.Text;

/**
 * The products of a list, and the columns that a sheet of them needs. It comes from the index, so
 * that an export can begin before any row is read.
 *
 * @param specNames in the order in which the products first have them
 * @param options the most that any product has
 * @param quantities those of the products' tiers, rising
 */
public record SheetOutline(
    List<Long> ids, List<String> specNames, int options, List<Long> quantities) {
  private static final int MAX_SPEC_COLUMNS = 500;
  private static final int MAX_TIER_COLUMNS = 200;

  public static SheetOutline of(Matches found, ListEngine engine) {
    SpecColumns columns = engine.columns();
    int[] ids = IntStream.range(0, found.size()).map(found::idAt).toArray();
    List<Shape> shapes =
        Arrays.stream(ids)
            .mapToObj(id -> requireNonNull(columns.table().get(id)).shape)
            .distinct()
            .toList();
    Map<String, String> names = new LinkedHashMap<>();
    shapes.stream()
        .flatMap(Shape::specNames)
        .distinct()
        .filter(name -> columns.definitions().audienceOf(name).includes(columns.reader()))
        .forEach(name -> names.putIfAbsent(Text.key(name), name));
    return new SheetOutline(
        new AbstractList<>() {
          @Override
          public Long get(int at) {
            return (long) ids[at];
          }

          @Override
          public int size() {
            return ids.length;
          }
        },
        names.values().stream().limit(MAX_SPEC_COLUMNS).toList(),
        shapes.stream().mapToInt(shape -> shape.unlisted.options()).max().orElse(0),
        shapes.stream()
            .filter(any -> engine.showsPrices())
            .flatMap(shape -> shape.unlisted.quantities().stream())
            .distinct()
            .limit(MAX_TIER_COLUMNS)
            .sorted()
            .toList());
  }
}
