package vitrine.catalog;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import vitrine.problem.Message;
import vitrine.problem.Problem;

/** Gathers all that is wrong with a change, so that its sender hears of it at once. */
final class Faults {
  private final Set<Problem.Fault> found = new LinkedHashSet<>();

  void require(boolean holds, ProductField field, String key, Object... values) {
    if (!holds) {
      found.add(new Problem.Fault(field.key(), Message.of(key, values)));
    }
  }

  /** Notes what the field's type finds wrong with its value. */
  void check(ProductField field, FieldValue value, Decimals decimals) {
    field
        .type()
        .check(field, value, decimals)
        .forEach(message -> found.add(new Problem.Fault(field.key(), message)));
  }

  /** Gives the step's result, or notes its Problem and gives nothing. */
  <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (Problem e) {
      found.addAll(e.faults());
      return Optional.empty();
    }
  }

  void throwIfAny() {
    if (!found.isEmpty()) {
      throw Problem.fields(
          found.stream().sorted(Comparator.comparing(Problem.Fault::field)).toList());
    }
  }
}
