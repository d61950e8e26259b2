package vitrine.listing;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.util.ArrayUtil;
import vitrine.spec.Figures;
import vitrine.spec.NumberReading;
import vitrine.spec.Unit;

/**
 * What the values of one name say in numbers, each at its value's ordinal. Like {@link Values}, it
 * only grows.
 */
final class Numbers {
  static final int NO_UNIT = -1;
  private static final int MAX_UNITS = Short.MAX_VALUE;

  final NumberReading reading;

  /** The units that the numbers are written in. */
  final List<Unit> units;

  private final int size;

  /** Each value's place among the units, plus one. It is 0 for text. */
  private final short[] unitPlaces;

  /** The least and the most of each value in turn, up to the last that is a number. */
  private final double[] ends;

  /** The few values that hold several numbers. */
  private final Map<Integer, Figures> several;

  Numbers(NumberReading reading) {
    this(reading, List.of(), 0, new short[0], new double[0], new ConcurrentHashMap<>());
  }

  private Numbers(
      NumberReading reading,
      List<Unit> units,
      int size,
      short[] unitPlaces,
      double[] ends,
      Map<Integer, Figures> several) {
    this.reading = reading;
    this.units = units;
    this.size = size;
    this.unitPlaces = unitPlaces;
    this.ends = ends;
    this.several = several;
  }

  Numbers extendedTo(Values values) {
    if (values.size <= size) {
      return this;
    }
    Map<Unit, Integer> places = new LinkedHashMap<>();
    units.forEach(unit -> places.put(unit, places.size()));
    short[] morePlaces = ArrayUtil.grow(unitPlaces, values.size);
    double[] moreEnds = ends;
    for (int ordinal = size; ordinal < values.size; ordinal++) {
      Figures figures = reading.read(values.text(ordinal)).orElse(null);
      if (figures != null && (places.size() < MAX_UNITS || places.containsKey(figures.unit()))) {
        places.putIfAbsent(figures.unit(), places.size());
        morePlaces[ordinal] = (short) (requireNonNull(places.get(figures.unit())) + 1);
        moreEnds = ArrayUtil.grow(moreEnds, 2 * ordinal + 2);
        moreEnds[2 * ordinal] = figures.least();
        moreEnds[2 * ordinal + 1] = figures.most();
        if (!figures.several().isEmpty()) {
          several.put(ordinal, figures);
        }
      }
    }
    return new Numbers(
        reading, List.copyOf(places.keySet()), values.size, morePlaces, moreEnds, several);
  }

  /** The place of a value's unit among the units, or {@link #NO_UNIT} for text. */
  int unitOf(int ordinal) {
    return unitPlaces[ordinal] - 1;
  }

  /** For each of the units, whether it can be compared with this one. */
  boolean[] measuredLike(Unit unit) {
    boolean[] like = new boolean[units.size()];
    for (int at = 0; at < like.length; at++) {
      like[at] = units.get(at).measuresTheSameAs(unit);
    }
    return like;
  }

  double least(int ordinal) {
    return ends[2 * ordinal];
  }

  double most(int ordinal) {
    return ends[2 * ordinal + 1];
  }

  boolean meets(int ordinal, double min, double max) {
    if (!Figures.overlap(least(ordinal), most(ordinal), min, max)) {
      return false;
    }
    Figures parts = least(ordinal) < most(ordinal) ? several.get(ordinal) : null;
    return parts == null || parts.meets(min, max);
  }
}
