package vitrine.search;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductTable;
import vitrine.listing.WordMatches;

/** How well each product fits a search, and which of its words the product has. */
final class Scores {
  private static final Map<IndexFiles.Part, Float> WEIGHTS =
      new EnumMap<>(
          Map.of(
              IndexFiles.Part.NAME,
              1f,
              IndexFiles.Part.TRAITS,
              0.5f,
              IndexFiles.Part.DESCRIPTION,
              0.15f));

  /** One way to look a word up in one part of the products. */
  interface Probe {
    void find(IndexFiles.Part part, IntConsumer found);
  }

  /**
   * The arrays of an earlier search, all zero. They are as long as the catalogue, so making them
   * anew would cost more than most searches do.
   */
  private static final AtomicReference<@Nullable Room> SPARE = new AtomicReference<>();

  private static final class Room {
    final float[] totals;
    final long[] wordsFound;
    final float[] best;

    Room(int size) {
      totals = new float[size];
      wordsFound = new long[size];
      best = new float[size];
    }
  }

  final float[] totals;
  final long[] wordsFound;
  final BitSet touched = new BitSet();
  private final Room room;
  private final ProductTable table;
  private final ProductFilter.Scope scope;

  private final float[] best;
  private final BitSet pending = new BitSet();

  Scores(ProductTable table, ProductFilter.Scope scope) {
    this.table = table;
    this.scope = scope;
    Room spare = SPARE.getAndSet(null);
    room =
        spare != null && spare.best.length >= table.size()
            ? spare
            : new Room(table.size() + table.size() / 16);
    totals = room.totals;
    wordsFound = room.wordsFound;
    best = room.best;
  }

  /** Ends the search with these products as its result, and leaves the arrays to the next. */
  WordMatches finish(BitSet ids, boolean near) {
    WordMatches result = new WordMatches(ids, touched, totals, near);
    clear();
    if (pending.isEmpty()) {
      SPARE.set(room);
    }
    return result;
  }

  void clear() {
    for (int id = touched.nextSetBit(0); id >= 0; id = touched.nextSetBit(id + 1)) {
      totals[id] = 0;
      wordsFound[id] = 0;
    }
    touched.clear();
  }

  /** Products out of the reader's scope count for nothing, not even for how rare a word is. */
  boolean isInScope(int id) {
    return table.covers(scope, id);
  }

  /**
   * Offers one reading of the present word, and says whether any product has it. As in BM25, a rare
   * word counts for more, and so does one in a short name. Of several readings, the best counts.
   */
  boolean offer(float trust, Probe probe) {
    Map<IndexFiles.Part, BitSet> firstFoundIn = new EnumMap<>(IndexFiles.Part.class);
    BitSet found = new BitSet();
    for (IndexFiles.Part part : WEIGHTS.keySet()) {
      BitSet first = new BitSet();
      probe.find(
          part,
          id -> {
            if (!found.get(id) && isInScope(id)) {
              first.set(id);
            }
          });
      found.or(first);
      firstFoundIn.put(part, first);
    }
    float rarity = (float) Math.log(1 + (table.size() + 1.0) / (found.cardinality() + 0.5));
    firstFoundIn.forEach((part, ids) -> raise(ids, part, trust * rarity));
    pending.or(found);
    return !found.isEmpty();
  }

  private void raise(BitSet ids, IndexFiles.Part part, float worth) {
    float weight = requireNonNull(WEIGHTS.get(part));
    for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
      best[id] =
          Math.max(
              best[id],
              worth
                  * (part == IndexFiles.Part.NAME
                      ? weight / (0.8f + 0.025f * table.wordsInNameOf(id))
                      : weight));
    }
  }

  /**
   * Adds the best reading to each product's score. The set bits are the words of the search that it
   * stands for.
   */
  void settle(long words) {
    for (int id = pending.nextSetBit(0); id >= 0; id = pending.nextSetBit(id + 1)) {
      totals[id] += best[id];
      wordsFound[id] |= words;
      best[id] = 0;
    }
    touched.or(pending);
    pending.clear();
  }

  void add(int id, float score, long words) {
    totals[id] += score;
    wordsFound[id] |= words;
    touched.set(id);
  }
}
