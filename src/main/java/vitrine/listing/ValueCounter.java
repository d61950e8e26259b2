package vitrine.listing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private int lastOrdinal;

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

  static void countAll(List<ValueCounter> all, Tally tally) {
    Map<Integer, CountedItems> byCondition = new HashMap<>();
    for (ValueCounter counter : all) {
      counter.count(
          tally,
          byCondition.computeIfAbsent(
              counter.condition, condition -> new CountedItems(tally.candidates, condition)));
    }
  }

  /**
   * Most items have one code in this column. They are summed by their codes, and then each code is
   * looked at once.
   */
  private void count(Tally tally, CountedItems items) {
    ValueCodes codes =
        new ValueCodes(
            tally.table,
            column.id,
            tally.countsPictures() ? 0 : items.singles.length + items.members.length);
    int[] itemsByCode = codes.count(items.singles);
    if (itemsByCode[codes.unknown] > 0) {
      for (int id : items.singles) {
        if (codes.of(id) == codes.unknown) {
          addValuesOf(tally.table.at(id), id, 1);
        }
      }
    }
    for (int item = 0; item + 1 < items.starts.length; item++) {
      int from = items.starts[item];
      int to = items.starts[item + 1];
      int code = sharedCode(codes, items.members, from, to);
      itemsByCode[code]++;
      if (code == codes.unknown) {
        for (int at = from; at < to; at++) {
          addCandidate(tally, items.places[at]);
        }
      }
    }
    if (ticks == null) {
      addRanges(itemsByCode);
    } else {
      addTicks(itemsByCode);
    }
  }

  /** The counts are at the codes, of which the first and the last stand for no single value. */
  private void addRanges(int[] itemsByCode) {
    for (int ordinal = 0; ordinal + 2 < itemsByCode.length; ordinal++) {
      int items = itemsByCode[ordinal + 1];
      if (column.isRead(ordinal)) {
        having += items;
        // The rare condition comes first, so that the processor guesses right.
        if (column.numbers.least(ordinal) < least && items > 0) {
          least = column.numbers.least(ordinal);
        }
        if (column.numbers.most(ordinal) > most && items > 0) {
          most = column.numbers.most(ordinal);
        }
      }
    }
  }

  private void addTicks(int[] itemsByCode) {
    for (int code = 1; code + 1 < itemsByCode.length; code++) {
      if (itemsByCode[code] > 0) {
        // They count as one item, which weighs as much as all of them.
        int before = having;
        for (int ordinal = code - 1; ordinal >= 0; ordinal = column.levelAbove(ordinal)) {
          add(-code, ordinal, itemsByCode[code]);
        }
        having = before + (having - before) * itemsByCode[code];
      }
    }
  }

  private static int sharedCode(ValueCodes codes, int[] ids, int from, int to) {
    int code = codes.of(ids[from]);
    for (int at = from + 1; at < to; at++) {
      if (codes.of(ids[at]) != code) {
        return codes.unknown;
      }
    }
    return code;
  }

  private void addCandidate(Tally tally, int place) {
    Candidates candidates = tally.candidates;
    int member = candidates.member(place);
    // Choosing a specification would show this member's pictures.
    int weight = tally.weight(column.id < Traits.FIRST_SPEC ? candidates.shown(place) : member);
    addValuesOf(tally.table.at(member), candidates.item(place), weight);
  }

  private void addValuesOf(IndexedProduct product, int item, int weight) {
    Shape shape = product.shape;
    for (int at = shape.firstPlaceOf(column.id); at != Shape.NOWHERE; at = shape.placeAfter(at)) {
      add(item, product.valueAt(at), weight);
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
