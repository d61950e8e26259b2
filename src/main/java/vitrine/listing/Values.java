package vitrine.listing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.util.ArrayUtil;
import vitrine.catalog.CategoryPaths;
import vitrine.spec.Marks;

/**
 * The distinct values of one name, each at its ordinal. Values are only ever added, so a later one
 * of these shares its arrays with the earlier ones.
 */
final class Values {
  static final Values NONE = new Values(new byte[0], new int[0], new int[0], 0, false, 0);

  private static final byte[] LEVEL_MARK = CategoryPaths.LEVEL_SEPARATOR.getBytes(UTF_8);

  final int size;

  /** Whether any of them has a number that can be read in two ways. */
  final boolean doubtful;

  /** The most bytes that one of them has. */
  final int longest;

  private final byte[] texts;
  private final int[] ends;
  private final int[] keyHashes;

  private Values(
      byte[] texts, int[] ends, int[] keyHashes, int size, boolean doubtful, int longest) {
    this.longest = longest;
    this.texts = texts;
    this.ends = ends;
    this.keyHashes = keyHashes;
    this.size = size;
    this.doubtful = doubtful;
  }

  /** These and one more. It may be called only on the latest of them. */
  Values with(String text, byte[] bytes, int keyHash) {
    int start = startOf(size);
    int end = start + bytes.length;
    byte[] moreTexts = ArrayUtil.grow(texts, end);
    int[] moreEnds = ArrayUtil.grow(ends, size + 1);
    int[] moreHashes = ArrayUtil.grow(keyHashes, size + 1);
    System.arraycopy(bytes, 0, moreTexts, start, bytes.length);
    moreEnds[size] = end;
    moreHashes[size] = keyHash;
    return new Values(
        moreTexts,
        moreEnds,
        moreHashes,
        size + 1,
        doubtful || Marks.isDoubtful(text),
        Math.max(longest, bytes.length));
  }

  private int startOf(int ordinal) {
    return ordinal == 0 ? 0 : ends[ordinal - 1];
  }

  String text(int ordinal) {
    return new String(texts, startOf(ordinal), ends[ordinal] - startOf(ordinal), UTF_8);
  }

  boolean hasText(int ordinal, byte[] bytes) {
    return Arrays.equals(texts, startOf(ordinal), ends[ordinal], bytes, 0, bytes.length);
  }

  /**
   * Whether one value starts with the whole of another, as a category's path does with that of its
   * parent.
   */
  private boolean continues(int ordinal, int other) {
    int length = ends[other] - startOf(other);
    return ends[ordinal] - startOf(ordinal) > length
        && Arrays.equals(
            texts, startOf(ordinal), startOf(ordinal) + length, texts, startOf(other), ends[other]);
  }

  /** Whether one category's path is another's with further levels. */
  boolean isBelow(int ordinal, int other) {
    int length = ends[other] - startOf(other);
    int from = startOf(ordinal) + length;
    int to = Math.min(ends[ordinal], from + LEVEL_MARK.length);
    return continues(ordinal, other)
        && Arrays.equals(texts, from, to, LEVEL_MARK, 0, LEVEL_MARK.length);
  }

  /** It is the same for values that count as one, such as those that differ only in case. */
  int keyHash(int ordinal) {
    return keyHashes[ordinal];
  }

  /** Of categories' paths: the ordinal of each one's parent, or -1. */
  int[] levelsAbove() {
    Map<String, Integer> ordinals = new HashMap<>();
    int[] above = new int[size];
    for (int ordinal = 0; ordinal < size; ordinal++) {
      String path = text(ordinal);
      int end = path.lastIndexOf(CategoryPaths.LEVEL_SEPARATOR);
      // A product's levels are added from the top, so the parent is there already.
      above[ordinal] = end < 0 ? -1 : ordinals.getOrDefault(path.substring(0, end), -1);
      ordinals.put(path, ordinal);
    }
    return above;
  }
}
