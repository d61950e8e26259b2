package vitrine.listing;

import java.util.BitSet;
import java.util.function.Predicate;
import vitrine.text.Text;

/** The products that have the words of a search, and how well each product fits it. */
public final class WordMatches {
  final BitSet ids;

  /** Whether no product has the words as they were typed, so that these only come near. */
  final boolean near;

  /** A bit for each product that has a score, in words of 64. */
  private final long[] scored;

  /** How many bits are set before each of those words, which leads to a product's score. */
  private final int[] scoredBefore;

  private final float[] scores;

  /** It copies the scores of the scored products, which are given at their ids. */
  public WordMatches(BitSet ids, BitSet scored, float[] scoresById, boolean near) {
    this.ids = ids;
    this.near = near;
    this.scored = scored.toLongArray();
    scoredBefore = new int[this.scored.length];
    for (int word = 1; word < scoredBefore.length; word++) {
      scoredBefore[word] = scoredBefore[word - 1] + Long.bitCount(this.scored[word - 1]);
    }
    scores = new float[scored.cardinality()];
    for (int id = scored.nextSetBit(0), at = 0; id >= 0; id = scored.nextSetBit(id + 1)) {
      scores[at++] = scoresById[id];
    }
  }

  /**
   * For the time in which words are being indexed: the products with each word in their name, SKU
   * or brand.
   */
  public static WordMatches plain(ProductTable table, String search) {
    BitSet ids = new BitSet();
    table
        .products()
        .filter(
            Text.words(search).stream()
                .map(IndexedProduct::holding)
                .reduce(any -> true, Predicate::and))
        .forEach(product -> ids.set(product.id));
    return new WordMatches(ids, new BitSet(), new float[0], false);
  }

  /** All products of a table, as the nearest to words that none has. */
  public static WordMatches allAsNear(ProductTable table) {
    return new WordMatches(plain(table, "").ids, new BitSet(), new float[0], true);
  }

  float scoreOf(int id) {
    int word = id / Long.SIZE;
    long bit = 1L << (id % Long.SIZE);
    return word < scored.length && (scored[word] & bit) != 0
        ? scores[scoredBefore[word] + Long.bitCount(scored[word] & (bit - 1))]
        : 0;
  }

  /** Whether some product has the words as they were typed. */
  public boolean isExact() {
    return !near && !ids.isEmpty();
  }

  public boolean isEmpty() {
    return ids.isEmpty();
  }
}
