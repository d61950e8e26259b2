package vitrine.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.ArrayUtil;
import vitrine.catalog.CategoryLevel;
import vitrine.spec.Audience;
import vitrine.spec.Marks;
import vitrine.spec.NumberReading;
import vitrine.spec.Spec;
import vitrine.spec.Unit;
import vitrine.spec.Units;
import vitrine.text.Text;

/**
 * Numbers the brands, the categories and the names of specifications as columns, and their values
 * as ordinals. The tables of one catalogue share it, and one thread adds to it at a time.
 */
final class Traits {
  static final int BRAND = 0;
  static final int CATEGORY = 1;
  static final int FIRST_SPEC = 2;
  private static final int MAX_SHARED_SHAPES = 20_000;

  private final List<ValuePool> pools =
      new ArrayList<>(List.of(new ValuePool(""), new ValuePool("")));
  private final Map<String, Integer> columnsByKey = new ConcurrentHashMap<>();
  private final Map<Shape.Name, Shape.Name> names = new HashMap<>();
  private final Map<Map.Entry<List<Shape.Name>, Shape.Unlisted>, Shape> shapes = new HashMap<>();
  private final Map<String, Unit> units = new HashMap<>();
  private final Map<String, List<String>> trails = new HashMap<>();

  /** Gathers the values of one product. */
  final class Row {
    private final List<Shape.Name> named = new ArrayList<>();
    private int[] ordinals = new int[0];

    /** The categories are one a line, and each comes with all those above it. */
    Row(String brand, String categories) {
      if (!brand.isEmpty()) {
        add(new Shape.Name(BRAND, "", false, Audience.EVERYONE), brand);
      }
      categories
          .lines()
          .flatMap(
              path ->
                  trails
                      .computeIfAbsent(
                          path,
                          absent ->
                              CategoryLevel.trail(path).stream().map(CategoryLevel::value).toList())
                      .stream())
          .forEach(path -> add(new Shape.Name(CATEGORY, "", false, Audience.EVERYONE), path));
    }

    void add(Spec spec, boolean option, Audience wordsFor) {
      int column =
          columnsByKey.computeIfAbsent(Text.key(spec.name()), absent -> addColumn(spec.name()));
      // "Power (MW)" is the same name as "Power (mW)", so the values of the later spelling say
      // their own unit.
      Unit unit = units.computeIfAbsent(spec.name(), Units::inName);
      String value =
          unit.equals(pools.get(column).unitInName)
              ? spec.value()
              : new NumberReading(Marks.of('.'), unit).withUnit(spec.value());
      add(new Shape.Name(column, spec.name(), option, wordsFor), value);
    }

    private void add(Shape.Name name, String text) {
      int ordinal = pools.get(name.column()).ordinalOf(text);
      for (int at = 0; at < named.size(); at++) {
        if (ordinals[at] == ordinal && named.get(at).column() == name.column()) {
          return;
        }
      }
      ordinals = ArrayUtil.grow(ordinals, named.size() + 1);
      ordinals[named.size()] = ordinal;
      named.add(names.computeIfAbsent(name, same -> same));
    }

    int[] ordinals() {
      return Arrays.copyOf(ordinals, named.size());
    }

    Shape shape(Shape.Unlisted unlisted) {
      Shape known = shapes.get(Map.entry(named, unlisted));
      Shape shape = known == null ? new Shape(List.copyOf(named), unlisted) : known;
      if (known == null && shapes.size() < MAX_SHARED_SHAPES) {
        shapes.put(Map.entry(shape.names, unlisted), shape);
      }
      return shape;
    }
  }

  private int addColumn(String name) {
    pools.add(new ValuePool(name));
    return pools.size() - 1;
  }

  List<ValuePool> pools() {
    return pools;
  }

  /**
   * The column of a name, or -1. Any thread may ask, and may get a column that its table does not
   * have yet.
   */
  int columnOf(String name) {
    return columnsByKey.getOrDefault(Text.key(name), -1);
  }
}
