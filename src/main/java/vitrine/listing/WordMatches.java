package vitrine.listing;

import java.util.BitSet;
import java.util.function.Predicate;
import vitrine.text.Text;

/** The products that have the words of a search, and how well each product fits it. */
public final class WordMatches {
  final BitSet ids;

  /** Whether no product has the words as they were typed, so that these only come near. */
  final boolean near;

  /** At the products' ids. It is empty if all fit equally well. */
  private final float[] scores;

  public WordMatches(BitSet ids, float[] scores, boolean near) {
    this.ids = ids;
    this.scores = scores;
    this.near = near;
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
    return new WordMatches(ids, new float[0], false);
  }

  /** All products of a table, as the nearest to words that none has. */
  public static WordMatches allAsNear(ProductTable table) {
    return new WordMatches(plain(table, "").ids, new float[0], true);
  }

  float scoreOf(int id) {
    return id < scores.length ? scores[id] : 0;
  }

  /** Whether some product has the words as they were typed. */
  public boolean isExact() {
    return !near && !ids.isEmpty();
  }

  public boolean isEmpty() {
    return ids.isEmpty();
  }
}
