package vitrine.importing.plan;

import java.util.BitSet;
import java.util.StringJoiner;

/**
 * A set of products' ids as text, such as {@code 1-4210,4300}. An import gives out ids in a row, so
 * that is short.
 */
public final class IdRanges {
  private IdRanges() {}

  public static String write(BitSet ids) {
    StringJoiner ranges = new StringJoiner(",");
    for (int first = ids.nextSetBit(0);
        first >= 0;
        first = ids.nextSetBit(ids.nextClearBit(first))) {
      int last = ids.nextClearBit(first) - 1;
      ranges.add(first == last ? Integer.toString(first) : first + "-" + last);
    }
    return ranges.toString();
  }

  public static BitSet read(String text) {
    BitSet ids = new BitSet();
    for (String range : text.isEmpty() ? new String[0] : text.split(",", -1)) {
      String[] ends = range.split("-", -1);
      ids.set(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]) + 1);
    }
    return ids;
  }
}
