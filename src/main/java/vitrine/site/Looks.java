package vitrine.site;

import jakarta.json.JsonValue;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.json.JsonFields;

/** Reads and changes the site's look. */
public final class Looks {
  private final Database database;
  private final ReadCache<Long, SiteLook> cache;

  public Looks(Database database, EventLog events) {
    this.database = database;
    this.cache = events.cache(1, EventType.Topic.SITE);
  }

  public static SiteLook defaults() {
    return new SiteLook();
  }

  public SiteLook current() {
    return cache.get(SiteLook.ID, Looks::stored);
  }

  public static SiteLook stored(Tx tx) {
    return tx.find(SiteLook.class, SiteLook.ID).orElseGet(SiteLook::new);
  }

  public SiteLook change(JsonValue patch) {
    return database.write(
        tx -> {
          SiteLook look =
              tx.find(SiteLook.class, SiteLook.ID).orElseGet(() -> tx.add(new SiteLook()));
          look.apply(JsonFields.of(patch, "logoId", "accent", "footer", "enquiryEmail"));
          EventLog.record(tx, EventType.SITE_UPDATED, SiteLook.ID);
          return look;
        });
  }
}
