package vitrine.db;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.function.Function;

/**
 * Remembers answers from the database. Any write on this node outdates all of them at once, so no
 * use case has to know what to invalidate. Where other nodes can write, answers also expire.
 */
public final class ReadCache<K, V> {
  private static final Duration SHARED_LIFE = Duration.ofSeconds(4);

  private record Entry<V>(long generation, V value) {}

  private final Database database;
  private final Cache<K, Entry<V>> entries;

  public ReadCache(Database database, int capacity) {
    this.database = database;
    this.entries =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(capacity)
            .expireAfterWrite(database.isDerby() ? Duration.ofHours(1) : SHARED_LIFE)
            .build();
  }

  public V get(K key, Function<Tx, V> query) {
    if (database.isWriting()) {
      // What a writer sees is not committed yet, and may never be.
      return database.read(query);
    }
    long generation = database.generation();
    Entry<V> entry = entries.getIfPresent(key);
    if (entry == null || entry.generation() != generation) {
      entry = new Entry<>(generation, database.read(query));
      entries.put(key, entry);
    }
    return entry.value();
  }
}
