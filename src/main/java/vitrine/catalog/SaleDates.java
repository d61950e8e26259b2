package vitrine.catalog;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import vitrine.account.Actor;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.job.LongWrites;

/** Starts and ends sales in the keys that lists sort by, and tells the event log. */
public final class SaleDates {
  private static final int BATCH = 200;

  private final Database database;
  private final Clock clock;
  private final LongWrites longWrites;
  private final Supplier<Settings.Site> site;
  private final ReadCache<LocalDate, Boolean> anyDue;
  private volatile LocalDate keptUpTo = LocalDate.MIN;

  public SaleDates(
      Database database,
      EventLog events,
      Clock clock,
      Supplier<Settings.Site> site,
      LongWrites longWrites) {
    this.longWrites = longWrites;
    this.database = database;
    this.clock = clock;
    this.site = site;
    anyDue = events.cache(2, EventType.Topic.PRODUCT, EventType.Topic.SITE);
  }

  /**
   * Lists and pages call this before their reads, so none shows yesterday's prices. It costs
   * nothing unless a sale has turned.
   */
  public void keepUp() {
    if (database.isAtWork()) {
      return;
    }
    LocalDate today = LocalDate.ofInstant(clock.instant(), site.get().zone());
    // Asking again would wait for each batch of a long write, and those have today's keys.
    if (longWrites.underWay() && today.equals(keptUpTo)) {
      return;
    }
    boolean turned = true;
    while (turned && anyDue.get(today, tx -> !due(tx).isEmpty())) {
      turned =
          database.write(
              tx -> ProductWriter.get(tx, Actor.SYSTEM, writer -> turn(writer, due(tx))));
    }
    keptUpTo = today;
  }

  /** After a change of the time zone, in which it may be yesterday. */
  public void reconsiderAll() {
    database.change(
        tx ->
            tx.execute(
                "UPDATE Product p SET p.saleTurnsOn = 1 WHERE p.saleFrom <> '' OR p.saleUntil <>"
                    + " ''"));
  }

  private static boolean turn(ProductWriter writer, List<Long> ids) {
    writer.load(ids);
    ids.forEach(writer::refresh);
    return !ids.isEmpty();
  }

  private static List<Long> due(Tx tx) {
    return tx.top(
        BATCH,
        Long.class,
        "SELECT p.id FROM Product p WHERE p.saleTurnsOn > 0 AND p.saleTurnsOn <= ?1",
        tx.today().toEpochDay());
  }
}
