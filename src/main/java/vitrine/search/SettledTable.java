package vitrine.search;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The table as it was a moment ago, with its columns worked out. During an import or a long change,
 * visitors' lists come from this, and so wait for no batch to be indexed.
 */
final class SettledTable {
  private static final Duration LONGEST_LAG = Duration.ofSeconds(3);

  private record Noted(SearchIndex.Current index, long at) {}

  private volatile @Nullable Noted noted;

  void note(SearchIndex.Current index) {
    noted = new Noted(index, System.nanoTime());
  }

  void forget() {
    noted = null;
  }

  /**
   * With the words and the definitions of the present. It is empty if there is none that is recent.
   */
  Optional<SearchIndex.Current> beside(SearchIndex.Current present) {
    return Optional.ofNullable(noted)
        .filter(
            known ->
                System.nanoTime() - known.at() < LONGEST_LAG.toNanos()
                    && known.index().words() == present.words())
        .map(
            known ->
                new SearchIndex.Current(
                    known.index().table(), present.words(), present.site(), present.definitions()));
  }
}
