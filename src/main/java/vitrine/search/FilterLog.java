package vitrine.search;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import vitrine.db.Database;
import vitrine.listing.Refinements;
import vitrine.text.Ids;
import vitrine.text.Text;

/**
 * Counts which specifications visitors filter each category by. It counts in memory, and writes in
 * batches.
 */
public final class FilterLog implements AutoCloseable {
  private static final int MAX_WAITING = 500;
  private static final int MAX_ROWS = 20_000;
  private static final long KEPT_DAYS = 180;
  private static final Duration FRESH = Duration.ofMinutes(10);

  /** The keys of a category's path and of a name. */
  record Use(String category, String name) {
    String id() {
      return Ids.sha256(category + "\n" + name);
    }
  }

  private record Counts(Instant readAt, Map<String, Map<String, Long>> byCategory) {}

  private final Database database;
  private final Clock clock;
  private final Map<Use, Long> waiting = new ConcurrentHashMap<>();
  private volatile Counts counts = new Counts(Instant.EPOCH, Map.of());

  public FilterLog(Database database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  /**
   * Notes the filters of a list that has results, so that only categories and names which exist are
   * counted.
   */
  public void record(Refinements list) {
    for (Refinements.Facet facet : list.facets()) {
      Use use = new Use(Text.key(list.category()), Text.key(facet.name()));
      if (facet.filtered() && (waiting.size() < MAX_WAITING || waiting.containsKey(use))) {
        waiting.merge(use, 1L, Long::sum);
      }
    }
  }

  /**
   * How often a category was filtered by each name, by the name's key, as of the last {@link
   * #flush}.
   */
  Map<String, Long> usesIn(String category) {
    return counts.byCategory().getOrDefault(Text.key(category), Map.of());
  }

  /** Writes what waits. Every few minutes it also reads what all nodes have counted. */
  public synchronized void flush() {
    write();
    if (counts.readAt().plus(FRESH).isBefore(clock.instant())) {
      counts =
          new Counts(
              clock.instant(),
              database.read(tx -> tx.list(FilterUseRow.class, "SELECT u FROM FilterUse u")).stream()
                  .collect(
                      Collectors.groupingBy(
                          row -> row.use().category(),
                          Collectors.toMap(row -> row.use().name(), FilterUseRow::uses))));
    }
  }

  private void write() {
    Map<Use, Long> batch = new HashMap<>();
    List.copyOf(waiting.keySet())
        .forEach(use -> batch.put(use, requireNonNull(waiting.remove(use))));
    if (!batch.isEmpty()) {
      database.change(
          tx -> {
            boolean room = tx.count("SELECT COUNT(u) FROM FilterUse u") < MAX_ROWS;
            batch.forEach(
                (use, times) ->
                    tx.find(FilterUseRow.class, use.id())
                        .or(
                            () ->
                                room
                                    ? Optional.of(tx.add(new FilterUseRow(use)))
                                    : Optional.empty())
                        .ifPresent(row -> row.add(tx, times)));
          });
    }
  }

  public void sweep(Instant now) {
    database.change(
        tx ->
            tx.execute(
                "DELETE FROM FilterUse u WHERE u.lastDay < ?1",
                TimeUnit.MILLISECONDS.toDays(now.toEpochMilli()) - KEPT_DAYS));
  }

  @Override
  public synchronized void close() {
    write();
  }
}
