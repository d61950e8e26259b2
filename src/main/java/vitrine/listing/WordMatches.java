package vitrine.listing;

import java.util.BitSet;
import java.util.List;
import vitrine.text.Text;

/** The products that have the words of a search. */
public final class WordMatches {
  final BitSet ids;

  /** Each product's score, at its id. */
  final float[] scores;

  /** Whether no product has the words as they were typed, so that these only come near. */
  final boolean near;

  /**
   * For the time in which words are being indexed: the products with each word in their name, SKU
   * or brand.
   */
  public static WordMatches plain(ProductTable table, String search) {
    List<String> words = Text.words(search);
    BitSet ids = new BitSet();
    for (int id = 0; id < table.size(); id++) {
      IndexedProduct product = table.get(id);
      ids.set(id, product != null && words.stream().allMatch(product.searchText::contains));
    }
    return new WordMatches(ids, new float[table.size()], false);
  }

  /** Whether some product has the words as they were typed. */
  public boolean isExact() {
    return !near && !ids.isEmpty();
  }

  public boolean isEmpty() {
    return ids.isEmpty();
  }

  /** All products of a table, as the nearest to words that none has. */
  public static WordMatches allAsNear(ProductTable table) {
    return new WordMatches(plain(table, "").ids, new float[table.size()], true);
  }

  public WordMatches(BitSet ids, float[] scores, boolean near) {
    this.ids = ids;
    this.scores = scores;
    this.near = near;
  }
}
