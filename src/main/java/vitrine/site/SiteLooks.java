package vitrine.site;

import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;

/** Reads and changes the site's look. */
public final class SiteLooks {
  private final Database database;
  private final ReadCache<Long, SiteLook> cache;

  public SiteLooks(Database database, EventLog events) {
    this.database = database;
    this.cache = events.cache(1, EventType.Topic.SITE);
  }

  public SiteLook current() {
    return cache.get(SiteLookRow.ID, SiteLooks::stored);
  }

  public static SiteLook stored(Tx tx) {
    return tx.find(SiteLookRow.class, SiteLookRow.ID)
        .map(SiteLookRow::toRecord)
        .orElse(SiteLook.DEFAULT);
  }

  public SiteLook change(SiteLook.Change change) {
    return database.write(
        tx -> {
          SiteLook look = stored(tx).with(change);
          tx.find(SiteLookRow.class, SiteLookRow.ID)
              .orElseGet(() -> tx.add(new SiteLookRow()))
              .set(look);
          EventLog.record(tx, EventType.SITE_UPDATED, SiteLookRow.ID);
          return look;
        });
  }
}
