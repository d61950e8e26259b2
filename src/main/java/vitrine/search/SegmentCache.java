package vitrine.search;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.IOFunction;

/** What is read once from each segment of an index, and kept until Lucene drops the segment. */
final class SegmentCache<T> {
  private final Cache<Object, T> bySegment =
      Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();
  private final IOFunction<LeafReader, T> reading;

  SegmentCache(IOFunction<LeafReader, T> reading) {
    this.reading = reading;
  }

  T of(LeafReader segment) throws IOException {
    Object key = segment.getCoreCacheHelper().getKey();
    T known = bySegment.getIfPresent(key);
    if (known == null) {
      known = reading.apply(segment);
      bySegment.put(key, known);
    }
    return known;
  }
}
