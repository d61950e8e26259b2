package vitrine.db;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One page of a list, and how long the whole list is. */
public record Page<T>(List<T> items, long total, Paging paging) {
  public int number() {
    return paging.page();
  }

  public int last() {
    return (int) Math.max(1, (total + paging.size() - 1) / paging.size());
  }

  /** The numbers to offer around this page. */
  public List<Integer> nearby() {
    int first = Math.max(1, Math.min(number() - 2, last() - 4));
    return IntStream.rangeClosed(first, Math.min(last(), first + 4)).boxed().toList();
  }

  public <R> Page<R> map(Function<T, R> change) {
    return new Page<>(items.stream().map(change).toList(), total, paging);
  }
}
