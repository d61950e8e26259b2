package vitrine.listing;

import java.util.BitSet;

/** Sets of small numbers, such as products' ids, in which each number is a bit. */
public final class IdSets {
  private IdSets() {}

  /** In rising order. */
  public static int[] toArray(BitSet set) {
    int[] ids = new int[set.cardinality()];
    long[] words = set.toLongArray();
    int taken = 0;
    for (int word = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        ids[taken++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return ids;
  }

  public static BitSet copyOf(BitSet set) {
    // Unlike this, clone() trims the original, which other threads may be reading.
    return set.get(0, set.length());
  }

  public static BitSet inBoth(BitSet one, BitSet other) {
    BitSet both = copyOf(one);
    both.and(other);
    return both;
  }

  public static BitSet without(BitSet all, BitSet some) {
    BitSet rest = copyOf(all);
    rest.andNot(some);
    return rest;
  }
}
