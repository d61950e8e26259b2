package vitrine.listing;

import java.util.BitSet;
import java.util.List;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.spec.Spec;

/** About how much heap the table of products takes for products that are yet to be added. */
public final class HeapEstimate {
  private static final int PRODUCT_BYTES = 140;

  /** A name beyond ASCII is held twice, as it is and folded. */
  private static final int BYTES_A_CHARACTER = 2;

  private static final long MOST_CACHE_BYTES = 48L << 20;
  private static final int ORDINAL_BYTES = PackedProduct.ORDINAL_BYTES;

  /**
   * What a value takes the first time, beside its text: its place, its hash, its uses and its
   * numbers.
   */
  private static final int VALUE_BYTES = 50;

  /**
   * Values are told apart by a hash of this many bits, so that the estimate itself needs little
   * heap.
   */
  private static final int HASH_BITS = 24;

  private final BitSet seen = new BitSet();
  private long bytes;

  /** What the specifications of the last product without a parent cost each of its variants. */
  private long inheritedBytes;

  public void add(ProductDetails product) {
    bytes +=
        PRODUCT_BYTES
            + (long) BYTES_A_CHARACTER
                * (product.text(ProductField.NAME) + product.text(ProductField.SKU)).length();
    List<Spec> specs = product.traits();
    for (Spec spec : specs) {
      long both = ((long) spec.name().hashCode() << Integer.SIZE) + spec.value().hashCode();
      int hash = (int) ((both * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - HASH_BITS));
      bytes += ORDINAL_BYTES + (seen.get(hash) ? 0 : VALUE_BYTES + spec.value().length());
      seen.set(hash);
    }
    if (product.variant()) {
      // It is held with its parent's specifications, for which the last parent's stand in.
      bytes += inheritedBytes;
    } else {
      inheritedBytes = (long) ORDINAL_BYTES * specs.size();
    }
  }

  /** The estimate, including what the caches of the database and the index grow by. */
  public long bytes() {
    return bytes + Math.min(bytes / 2, MOST_CACHE_BYTES);
  }
}
