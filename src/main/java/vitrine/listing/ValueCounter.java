package vitrine.listing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts one column's values among the candidates, as they would be without that column's own
 * filter.
 */
final class ValueCounter {
  final Column column;

  /** The place of the column's condition, or {@link Candidates#NONE}. */
  final int condition;

  /** How many items have each term, if the column is ticked. */
  final int[] counts;

  /** How many items have a value that the filter can use. */
  int having;

  double least = Double.POSITIVE_INFINITY;
  double most = Double.NEGATIVE_INFINITY;

  private final int columnId;
  private final @Nullable Ticks ticks;

  /** For each term, the item that was last counted for it. */
  private final int[] countedFor;

  private int lastItem;
  private int lastOrdinal;

  /**
   * How many items have each value as their only one in this column. It is empty where the
   * candidates are few.
   */
  private int[] alone = new int[0];

  ValueCounter(Column column, int condition, boolean asRange) {
    this.column = column;
    columnId = column.id;
    this.condition = condition;
    ticks = asRange ? null : column.ticks();
    counts = new int[ticks == null ? 0 : ticks.terms.size()];
    countedFor = new int[counts.length];
  }

  boolean isRange() {
    return ticks == null;
  }

  /** One pass over the candidates serves all counters. */
  static void countAll(List<ValueCounter> all, Tally tally) {
    ValueCounter[] counters = all.toArray(ValueCounter[]::new);
    Candidates candidates = tally.candidates;
    for (ValueCounter counter : counters) {
      int values = counter.column.uses.values.size;
      counter.alone =
          new int[!tally.countsPictures() && candidates.size() > values / 4 ? values : 0];
    }
    for (int at = 0; at < candidates.size(); at++) {
      count(counters, tally, at);
    }
    all.forEach(ValueCounter::addThoseAlone);
  }

  private static void count(ValueCounter[] counters, Tally tally, int at) {
    Candidates candidates = tally.candidates;
    IndexedProduct member = candidates.member(at);
    Shape shape = member.shape;
    int unmet = candidates.unmet(at);
    boolean standsAlone = candidates.standsAlone(at);
    for (ValueCounter counter : counters) {
      int place =
          unmet == Candidates.NONE || unmet == counter.condition
              ? shape.firstPlaceOf(counter.columnId)
              : Shape.NOWHERE;
      if (place == Shape.NOWHERE) {
        continue;
      }
      if (standsAlone && counter.alone.length > 0 && shape.placeAfter(place) == Shape.NOWHERE) {
        counter.alone[member.valueAt(place)]++;
        continue;
      }
      // Choosing a specification would show this member's pictures.
      int weight =
          tally.weight(
              tally.countsPictures() && counter.columnId < Traits.FIRST_SPEC
                  ? candidates.shown(at)
                  : member);
      for (; place != Shape.NOWHERE; place = shape.placeAfter(place)) {
        counter.add(candidates.item(at), member.valueAt(place), weight);
      }
    }
  }

  /** Each value counts as one item of its own, which weighs as much as all that have it. */
  private void addThoseAlone() {
    for (int ordinal = 0; ordinal < alone.length; ordinal++) {
      if (alone[ordinal] > 0) {
        int before = having;
        add(-1 - ordinal, ordinal, alone[ordinal]);
        having = before + (having - before) * alone[ordinal];
      }
    }
  }

  private void add(int item, int ordinal, int weight) {
    // Variants mostly repeat their parent's values.
    if (item == lastItem && ordinal == lastOrdinal) {
      return;
    }
    if (ticks != null) {
      for (int place = ticks.startOf(ordinal); place < ticks.startOf(ordinal + 1); place++) {
        int term = ticks.termAt(place);
        counts[term] += countedFor[term] == item ? 0 : weight;
        countedFor[term] = item;
      }
    } else if (weight > 0 && column.isRead(ordinal)) {
      least = Math.min(least, column.numbers.least(ordinal));
      most = Math.max(most, column.numbers.most(ordinal));
    } else {
      return;
    }
    having += lastItem == item ? 0 : 1;
    lastItem = item;
    lastOrdinal = ordinal;
  }
}
