package vitrine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vitrine.listing.IdSets;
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
  private static final float NEAR_SHARE = 0.6f;

  /** One way to look a word up in one part of the products. */
  interface Probe {
    void find(IndexFiles.Part part, BitSet found);
  }

  /** The products that have one reading of the present word in one part, and what that is worth. */
  private record Offer(BitSet ids, float worth) {}

  private final ProductTable table;

  /** Products out of the reader's scope count for nothing, not even for how rare a word is. */
  private final BitSet inScope;

  private final float[] totals;

  /** For each word of the search, the products that have it. */
  private final List<BitSet> holders;

  private final List<Offer> inNames = new ArrayList<>();
  private final List<Offer> elsewhere = new ArrayList<>();

  /** For a search of so many words. */
  Scores(ProductTable table, ProductFilter.Scope scope, int words) {
    this.table = table;
    inScope = table.idsIn(scope);
    totals = new float[table.size()];
    holders = Stream.generate(BitSet::new).limit(Math.max(1, words)).toList();
  }

  /** The products that have all the words. They are near if a word had to be corrected. */
  WordMatches complete(boolean near) {
    BitSet ids = IdSets.copyOf(holders.get(0));
    holders.forEach(ids::and);
    return new WordMatches(ids, totals, near);
  }

  /** Those that have some of the words, and that come close to the best of them. */
  WordMatches nearest() {
    BitSet ids = new BitSet();
    holders.forEach(ids::or);
    int[] all = IdSets.toArray(ids);
    double top = Arrays.stream(all).mapToDouble(id -> totals[id]).max().orElse(0);
    Arrays.stream(all).filter(id -> totals[id] < NEAR_SHARE * top).forEach(ids::clear);
    return new WordMatches(ids, totals, true);
  }

  /**
   * Offers one reading of the present word, and says whether any product has it. As in BM25, a rare
   * word counts for more, and so does one in a short name. Of several readings, the best counts.
   */
  boolean offer(float trust, Probe probe) {
    Map<IndexFiles.Part, BitSet> firstFoundIn = new EnumMap<>(IndexFiles.Part.class);
    BitSet found = new BitSet();
    for (IndexFiles.Part part : WEIGHTS.keySet()) {
      BitSet ids = new BitSet();
      probe.find(part, ids);
      ids.and(inScope);
      ids.andNot(found);
      if (!ids.isEmpty()) {
        found.or(ids);
        firstFoundIn.put(part, ids);
      }
    }
    float rarity = (float) Math.log(1 + (table.size() + 1.0) / (found.cardinality() + 0.5));
    firstFoundIn.forEach(
        (part, ids) ->
            (part == IndexFiles.Part.NAME ? inNames : elsewhere)
                .add(new Offer(ids, trust * rarity * requireNonNull(WEIGHTS.get(part)))));
    return !found.isEmpty();
  }

  /**
   * Adds the best reading to each product's score. It stands for the words of the search from one
   * place up to another, which may be none.
   */
  void settle(int from, int to) {
    Comparator<Offer> bestFirst = Comparator.comparingDouble(offer -> -offer.worth());
    inNames.sort(bestFirst);
    elsewhere.sort(bestFirst);
    BitSet settled = new BitSet();
    for (Offer offer : inNames) {
      for (int id : take(offer, settled)) {
        float worth = offer.worth() / (0.8f + 0.025f * table.wordsInNameOf(id));
        totals[id] += Math.max(worth, worthElsewhere(id));
      }
    }
    for (Offer offer : elsewhere) {
      add(take(offer, settled), offer.worth());
    }
    holders.subList(from, to).forEach(ids -> ids.or(settled));
    inNames.clear();
    elsewhere.clear();
  }

  /** Gives an offer's products that are not settled yet, and notes that they now are. */
  private static int[] take(Offer offer, BitSet settled) {
    int[] ids = IdSets.toArray(IdSets.without(offer.ids(), settled));
    settled.or(offer.ids());
    return ids;
  }

  private float worthElsewhere(int id) {
    for (Offer offer : elsewhere) {
      if (offer.ids().get(id)) {
        return offer.worth();
      }
    }
    return 0;
  }

  private void add(int[] ids, float score) {
    for (int id : ids) {
      totals[id] += score;
    }
  }

  /** For products that the whole search names. They count as having all its words. */
  void addNamed(BitSet named, float score) {
    BitSet ids = IdSets.inBoth(named, inScope);
    add(IdSets.toArray(ids), score);
    holders.forEach(having -> having.or(ids));
  }

  /** Forgets all, for another way to read the search. */
  void clear() {
    Arrays.fill(totals, 0);
    holders.forEach(BitSet::clear);
  }
}
