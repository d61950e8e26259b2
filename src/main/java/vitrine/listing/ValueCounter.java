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

  private final @Nullable Ticks ticks;

  /** For each term, the item that was last counted for it. */
  private final int[] countedFor;

  private int lastItem;

  ValueCounter(Column column, int condition, boolean asRange) {
    this.column = column;
    this.condition = condition;
    ticks = asRange ? null : column.ticks();
    counts = new int[ticks == null ? 0 : ticks.terms.size()];
    countedFor = new int[counts.length];
  }

  boolean isRange() {
    return ticks == null;
  }

  /** One pass over the candidates serves all counters. */
  static void countAll(List<ValueCounter> counters, Tally tally, int columns) {
    @Nullable ValueCounter[] byColumn = new ValueCounter[columns];
    counters.forEach(counter -> byColumn[counter.column.id] = counter);
    Candidates candidates = tally.candidates;
    for (int at = 0; at < candidates.size(); at++) {
      IndexedProduct member = candidates.member(at);
      int[] own = member.shape.columns;
      int unmet = candidates.unmet(at);
      // Choosing a specification would show this member's pictures.
      int weight = tally.weight(member);
      int weightAsShown = tally.countsPictures() ? tally.weight(candidates.shown(at)) : 1;
      for (int place = 0; place < own.length; place++) {
        ValueCounter counter = byColumn[own[place]];
        if (counter != null && (unmet == Candidates.NONE || unmet == counter.condition)) {
          counter.add(
              candidates.item(at),
              member.values[place],
              own[place] < Traits.FIRST_SPEC ? weightAsShown : weight);
        }
      }
    }
  }

  private void add(int item, int ordinal, int weight) {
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
  }
}
