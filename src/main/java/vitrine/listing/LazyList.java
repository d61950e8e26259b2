package vitrine.listing;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A list that is made when it is first read, for what pages show and the API does not. */
final class LazyList<T> extends AbstractList<T> {
  private final Supplier<List<T>> making;
  private @Nullable List<T> made;

  LazyList(Supplier<List<T>> making) {
    this.making = making;
  }

  private List<T> items() {
    if (made == null) {
      made = making.get();
    }
    return made;
  }

  @Override
  public T get(int at) {
    return items().get(at);
  }

  @Override
  public int size() {
    return items().size();
  }
}
