package vitrine.event;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.problem.Problem;

/**
 * The log of changes, each written in the transaction that makes it. This node's caches learn of
 * its own events at their commit, and of other nodes' within two seconds.
 */
public final class EventLog {
  private static final Duration KEPT = Duration.ofDays(30);
  private static final Duration POLL_PAUSE = Duration.ofSeconds(2);

  /** What a transaction notes of the things that it has written events for. */
  private record Subject(EventType.Topic topic, String id) {}

  private final Database database;
  private final Map<EventType.Topic, AtomicLong> versions = new EnumMap<>(EventType.Topic.class);
  private volatile long polledAt = System.nanoTime() - POLL_PAUSE.toNanos();
  private volatile long followed;
  private volatile Consumer<EventType.Topic> ownWrites = topic -> {};

  public EventLog(Database database) {
    this.database = database;
    Arrays.stream(EventType.Topic.values()).forEach(topic -> versions.put(topic, new AtomicLong()));
    database.afterEachWrite(
        notes ->
            notes.stream()
                .map(note -> ((Subject) note).topic())
                .distinct()
                .forEach(
                    topic -> {
                      ownWrites.accept(topic);
                      outdate(topic);
                    }));
  }

  /** The listener runs on the writing thread, before any cache learns of the write. */
  public void afterEachWriteOf(EventType.Topic wanted, Runnable listener) {
    ownWrites =
        ownWrites.andThen(
            topic -> {
              if (topic == wanted) {
                listener.run();
              }
            });
  }

  /** Further updates of a thing within one transaction add nothing. */
  public static void record(Tx tx, EventType type, Object id) {
    Object before = tx.note(new Subject(type.topic, id.toString()), type);
    boolean implied = before != null && type.name().endsWith("UPDATED");
    if (!implied && !type.equals(before)) {
      tx.add(new EventRow(tx, type, id.toString()));
    }
  }

  /**
   * For a restore, which replaces everything at once. The numbers go on from the time, beyond any
   * that a follower can have seen, so each finds a gap and knows that it must copy anew.
   */
  public static void startAnew(Tx tx) {
    tx.execute("DELETE FROM Event e");
    tx.skipIds(EventRow.class, tx.now() * 1000);
    Arrays.stream(EventType.Topic.values())
        .forEach(topic -> tx.note(new Subject(topic, ""), topic));
  }

  /** The events that follow a sequence number. Throws a Problem if some of them are gone. */
  public List<Event> after(long sequence, int limit) {
    return database.read(
        tx -> {
          long last = tx.lastId(EventRow.class);
          List<Event> events =
              tx
                  .top(
                      limit,
                      EventRow.class,
                      "SELECT e FROM Event e WHERE e.id > ?1 ORDER BY e.id",
                      sequence)
                  .stream()
                  .map(EventRow::toRecord)
                  .toList();
          if (events.isEmpty() ? sequence != last : events.get(0).sequence() != sequence + 1) {
            throw Problem.of(Problem.Kind.GONE, "server.events.gone", sequence, last);
          }
          return events;
        });
  }

  /** Empty once that event has been swept. */
  public Optional<Instant> timeOf(long sequence) {
    return database
        .read(tx -> tx.find(EventRow.class, sequence))
        .map(row -> row.toRecord().timestamp());
  }

  public long lastSequence() {
    return database.read(tx -> tx.lastId(EventRow.class));
  }

  /** Whether other nodes may write to it too. */
  public boolean isShared() {
    return !database.isDerby();
  }

  public long versionOf(EventType.Topic topic) {
    return versionOf(List.of(topic));
  }

  /** A number that rises with each event of these topics. */
  public long versionOf(List<EventType.Topic> topics) {
    if (!database.isDerby() && isPollDue()) {
      followOtherNodes(0);
    }
    long sum = 0;
    for (EventType.Topic topic : topics) {
      sum += requireNonNull(versions.get(topic)).get();
    }
    return sum;
  }

  /** Has the caches learn now of what other nodes have written. */
  public void catchUp() {
    if (isShared() && !database.isAtWork()) {
      long last = lastSequence();
      if (last != followed) {
        followOtherNodes(last);
      }
    }
  }

  private boolean isPollDue() {
    return System.nanoTime() - polledAt >= POLL_PAUSE.toNanos();
  }

  private synchronized void followOtherNodes(long atLeastTo) {
    if (!isPollDue() && followed >= atLeastTo) {
      return;
    }
    long start = System.nanoTime();
    long last = lastSequence();
    if (last != followed) {
      List<Object[]> counts =
          database.read(
              tx ->
                  tx.list(
                      Object[].class,
                      "SELECT e.eventType, COUNT(e) FROM Event e WHERE e.id > ?1 AND e.id <= ?2"
                          + " GROUP BY e.eventType",
                      followed,
                      last));
      boolean gap = counts.stream().mapToLong(row -> (Long) row[1]).sum() != last - followed;
      (gap
              ? Arrays.stream(EventType.Topic.values())
              : counts.stream().map(row -> ((EventType) row[0]).topic))
          .forEach(this::outdate);
      followed = last;
    }
    polledAt = start;
  }

  private void outdate(EventType.Topic topic) {
    requireNonNull(versions.get(topic)).incrementAndGet();
  }

  /** A cache of answers that only events of these topics can change. */
  public <K, V> ReadCache<K, V> cache(int capacity, EventType.Topic... topics) {
    List<EventType.Topic> followedTopics = List.of(topics);
    return new ReadCache<>(database, () -> versionOf(followedTopics), capacity);
  }

  /** Only the oldest go, so that there is never a gap in the middle. */
  public void sweep(Instant now) {
    database.change(
        tx ->
            tx.first(
                    Long.class,
                    "SELECT e.id FROM Event e WHERE e.happenedAt < ?1 ORDER BY e.id DESC",
                    now.minus(KEPT).toEpochMilli())
                .ifPresent(id -> tx.execute("DELETE FROM Event e WHERE e.id <= ?1", id)));
  }
}
