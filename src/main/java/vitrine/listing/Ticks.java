package vitrine.listing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.ArrayUtil;
import vitrine.spec.ValueText;

/**
 * The terms that a column offers to tick. Values that differ only in case are one term, and a list
 * is several.
 */
final class Ticks {
  /** A name with more terms than this holds such things as serial numbers, which nobody ticks. */
  static final int MAX_TERMS = 2000;

  private static final int[] NONE = {};

  /** Each term in the spelling that most products have. It is empty if there are too many. */
  final List<String> terms = new ArrayList<>();

  /** Where each value's terms start among the listed ones, at its ordinal. */
  private final int[] starts;

  private final int[] listed;

  Ticks(Column column, int limit) {
    Map<String, Integer> byKey = new HashMap<>();
    List<Long> weights = new ArrayList<>();
    int[] begins = new int[column.uses.values.size + 1];
    int[] all = NONE;
    int count = 0;
    for (int ordinal = 0; ordinal + 1 < begins.length && terms.size() <= limit; ordinal++) {
      long weight = column.uses.weight(ordinal);
      for (String text : weight == 0 ? List.<String>of() : column.terms(ordinal)) {
        int term = byKey.computeIfAbsent(ValueText.key(text), absent -> terms.size());
        if (term == terms.size()) {
          terms.add(text);
          weights.add(weight);
        } else if (weight > weights.get(term)) {
          terms.set(term, text);
          weights.set(term, weight);
        }
        all = ArrayUtil.grow(all, count + 1);
        all[count++] = term;
      }
      begins[ordinal + 1] = count;
    }
    if (terms.size() > limit) {
      terms.clear();
    }
    starts = terms.isEmpty() ? NONE : begins;
    listed = terms.isEmpty() ? NONE : all;
  }

  /** The terms of a value are at the places from its own start up to that of the next ordinal. */
  int startOf(int ordinal) {
    return starts.length == 0 ? 0 : starts[ordinal];
  }

  int termAt(int place) {
    return listed[place];
  }
}
