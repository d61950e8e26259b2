package vitrine.event;

import java.util.List;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.problem.Problem;

/** The event log as other systems read it: without the events that only caches follow. */
public final class ChangeFeed {
  /**
   * Some events, in the order of commit.
   *
   * @param next the number to go on after, which may lie past the last of them
   * @param last the newest number of all
   */
  public record Stretch(List<Event> events, long next, long last) {}

  private final Database database;

  public ChangeFeed(Database database) {
    this.database = database;
  }

  /** Throws a Problem if any event after that number is gone. */
  public Stretch after(long sequence, List<EventType> types, int limit) {
    return database.read(
        tx -> {
          long last = last(tx);
          List<Event> events =
              tx
                  .top(
                      limit,
                      EventRow.class,
                      "SELECT e FROM Event e WHERE e.id > ?1 AND e.id <= ?2 AND e.eventType IN ?3"
                          + " ORDER BY e.id",
                      sequence,
                      last,
                      types)
                  .stream()
                  .map(EventRow::toRecord)
                  .toList();
          // The sweep takes the oldest first, so looking afterwards also finds one that ran
          // meanwhile.
          if (sequence != last
              && tx.count("SELECT COUNT(e) FROM Event e WHERE e.id = ?1", sequence + 1) == 0) {
            throw Problem.of(Problem.Kind.GONE, "server.events.gone", sequence, last);
          }
          return new Stretch(
              events, events.size() == limit ? events.get(limit - 1).sequence() : last, last);
        });
  }

  /** The number after which every event is still there. */
  public long start() {
    return database.read(
        tx -> {
          long last = last(tx);
          return tx.first(Long.class, "SELECT e.id FROM Event e ORDER BY e.id")
              .map(oldest -> oldest - 1)
              .orElse(last);
        });
  }

  public static long last(Tx tx) {
    return tx.lastId(EventRow.class);
  }
}
