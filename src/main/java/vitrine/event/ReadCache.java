package vitrine.event;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Function;
import java.util.function.LongSupplier;
import vitrine.db.Database;
import vitrine.db.Tx;

/** Remembers answers from the database, until an event of the topics that it follows. */
public final class ReadCache<K, V> {
  private record Entry<V>(long version, V value) {}

  private final Database database;
  private final LongSupplier version;
  private final Cache<K, Entry<V>> entries;

  ReadCache(Database database, LongSupplier version, int capacity) {
    this.database = database;
    this.version = version;
    this.entries = Caffeine.newBuilder().executor(Runnable::run).maximumSize(capacity).build();
  }

  public V get(K key, Function<Tx, V> query) {
    if (database.isWriting()) {
      // What a writer sees is not committed yet, and may never be.
      return database.read(query);
    }
    long present = version.getAsLong();
    Entry<V> entry = entries.getIfPresent(key);
    if (entry == null || entry.version() != present) {
      entry = new Entry<>(present, database.read(query));
      entries.put(key, entry);
    }
    return entry.value();
  }
}
