package vitrine.listing;

import java.util.Arrays;
import java.util.function.Predicate;

/** Tests the products of one pass against a condition, and tests each distinct value once. */
final class ConditionCheck {
  private static final int KNOWN = 1;
  private static final int READABLE = 2;
  private static final int PASSED = 4;

  private final Condition condition;
  private final ProductTable table;
  private final ValueCodes[] codes;

  /** For each of the condition's tests, the verdict on each code. */
  private final byte[][] verdicts;

  private boolean anyUnreadable;

  ConditionCheck(Condition condition, ProductTable table, int products) {
    this.condition = condition;
    this.table = table;
    codes =
        condition.tests().stream()
            .map(test -> new ValueCodes(table, test.column().id, products))
            .toArray(ValueCodes[]::new);
    verdicts = Arrays.stream(codes).map(each -> new byte[each.limit]).toArray(byte[][]::new);
  }

  boolean isMetBy(int id) {
    int verdict = verdictOn(id);
    return (verdict & PASSED) != 0 || (condition.orMissing() && (verdict & READABLE) == 0);
  }

  boolean isPassedBy(int id) {
    return (verdictOn(id) & PASSED) != 0;
  }

  boolean isReadableIn(int id) {
    return (verdictOn(id) & READABLE) != 0;
  }

  /** Whether any product that was tested has no readable value. */
  boolean anyUnreadable() {
    return anyUnreadable;
  }

  private int verdictOn(int id) {
    int verdict = 0;
    for (int at = 0; at < codes.length && (verdict & (READABLE | PASSED)) == 0; at++) {
      verdict = verdictOf(at, id);
    }
    if ((verdict & READABLE) == 0) {
      anyUnreadable = true;
    }
    Predicate<IndexedProduct> otherwise = condition.otherwise();
    return otherwise != null && (verdict & PASSED) == 0 && otherwise.test(table.at(id))
        ? verdict | PASSED
        : verdict;
  }

  private int verdictOf(int test, int id) {
    int code = codes[test].of(id);
    if (code == ValueCodes.UNKNOWN) {
      return judge(condition.tests().get(test), id, code);
    }
    if (verdicts[test][code] == 0) {
      verdicts[test][code] = (byte) judge(condition.tests().get(test), id, code);
    }
    return verdicts[test][code];
  }

  private int judge(Condition.Test test, int id, int code) {
    int column = test.column().id;
    if (code == ValueCodes.UNKNOWN || code == ValueCodes.NO_VALUE || column == Traits.CATEGORY) {
      IndexedProduct product = table.at(id);
      return verdict(product.has(column, test.readable()), product.has(column, test.passed()));
    }
    return verdict(test.readable().test(code - 1), test.passed().test(code - 1));
  }

  private static int verdict(boolean readable, boolean passed) {
    return KNOWN | (readable ? READABLE : 0) | (passed ? PASSED : 0);
  }
}
