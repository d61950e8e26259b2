package vitrine.listing;

import java.util.BitSet;
import java.util.function.Predicate;

/** Which of some products meet a condition. Each distinct value is tested once. */
final class ConditionCheck {
  private static final int READABLE = 1;
  private static final int PASSED = 2;
  private static final int KNOWN = 4;

  final BitSet met;
  final BitSet passed = new BitSet();

  /** Those that neither pass, nor have a value that the condition can read. */
  final BitSet unreadable;

  private final ProductTable table;

  ConditionCheck(Condition condition, ProductTable table, BitSet products) {
    this.table = table;
    unreadable = IdSets.copyOf(products);
    condition.tests().forEach(this::testUnreadable);
    Predicate<IndexedProduct> otherwise = condition.otherwise();
    if (otherwise != null) {
      for (int id : IdSets.toArray(IdSets.without(products, passed))) {
        passed.set(id, otherwise.test(table.at(id)));
      }
    }
    unreadable.andNot(passed);
    met = IdSets.copyOf(passed);
    if (condition.orMissing()) {
      met.or(unreadable);
    }
  }

  /** Tests the products that no earlier test could read. */
  private void testUnreadable(Condition.Test test) {
    ValueCodes codes = new ValueCodes(table, test.column().id, unreadable.cardinality());
    byte[] verdictsByCode = new byte[codes.unknown + 1];
    long[] tested = unreadable.toLongArray();
    long[] reading = new long[tested.length];
    long[] passing = new long[tested.length];
    for (int word = 0; word < tested.length; word++) {
      long readableBits = 0;
      long passedBits = 0;
      for (long bits = tested[word]; bits != 0; bits &= bits - 1) {
        int bit = Long.numberOfTrailingZeros(bits);
        int id = word * Long.SIZE + bit;
        int code = codes.of(id);
        long verdict = verdictsByCode[code];
        if (verdict == 0 && code == codes.unknown) {
          verdict = judgeProduct(test, id);
        } else if (verdict == 0) {
          verdictsByCode[code] = judgeCode(test, id, code);
          verdict = verdictsByCode[code];
        }
        // A branch on the verdict would be guessed wrong half of the time.
        readableBits |= (verdict & READABLE) << bit;
        passedBits |= (verdict & PASSED) >> 1 << bit;
      }
      reading[word] = readableBits | passedBits;
      passing[word] = passedBits;
    }
    unreadable.andNot(BitSet.valueOf(reading));
    passed.or(BitSet.valueOf(passing));
  }

  /** The id is that of a product with the code. A category's code stands for several values. */
  private byte judgeCode(Condition.Test test, int id, int code) {
    return code == ValueCodes.NO_VALUE || test.column().id == Traits.CATEGORY
        ? judgeProduct(test, id)
        : verdict(test.readable().test(code - 1), test.passed().test(code - 1));
  }

  private byte judgeProduct(Condition.Test test, int id) {
    IndexedProduct product = table.at(id);
    int column = test.column().id;
    return verdict(product.has(column, test.readable()), product.has(column, test.passed()));
  }

  private static byte verdict(boolean readable, boolean passed) {
    return (byte) (KNOWN | (readable ? READABLE : 0) | (passed ? PASSED : 0));
  }
}
