package vitrine.listing;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/** For each family that is an item of a list, which of its members the list shows. */
final class FamilyFaces {
  private int[] parents = new int[0];
  private int[] pictured = new int[0];
  private int[] matched = new int[0];
  private int size;

  /** Families are added in the order of their parents' ids. */
  void add(int parent, int picturedId, int matchedVariant) {
    parents = ArrayUtil.grow(parents, size + 1);
    pictured = ArrayUtil.grow(pictured, size + 1);
    matched = ArrayUtil.grow(matched, size + 1);
    parents[size] = parent;
    pictured[size] = picturedId;
    matched[size++] = matchedVariant;
  }

  /** The id of the product whose pictures stand for an item. */
  int picturedFor(int item) {
    int at = Arrays.binarySearch(parents, 0, size, item);
    return at < 0 ? item : pictured[at];
  }

  /** The id of the variant that the query has singled out, or 0. */
  int matchedVariantOf(int item) {
    int at = Arrays.binarySearch(parents, 0, size, item);
    return at < 0 ? 0 : matched[at];
  }
}
