package vitrine.sharing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Subject;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Makes, follows and revokes share links. */
public final class ShareLinks {
  private final Database database;
  private final Library library;
  private final ReadCache<String, Optional<ShareLink>> cache;
  // A pace lives for as long as a transfer holds it.
  private final Cache<Long, Pace> paces =
      Caffeine.newBuilder().executor(Runnable::run).weakValues().build();

  public ShareLinks(Database database, EventLog events, Library library) {
    this.database = database;
    this.library = library;
    this.cache = events.cache(1000, EventType.Topic.LINK);
  }

  public ShareLink create(Actor by, String fileId, JsonValue body) {
    JsonFields wishes = JsonFields.of(body, "expiresInSeconds", "bytesPerSecond", "name");
    return database.write(
        tx -> {
          MediaFile file = library.keep(by, fileId);
          ShareLink link =
              tx.add(new ShareLink(tx.nextId(ShareLink.class), file, by.name(), wishes));
          record(tx, by, link, null, link.id());
          return link;
        });
  }

  public ShareLink follow(String token) {
    ShareLink link =
        cache
            .get(
                Text.shorten(token, 23),
                tx ->
                    tx.first(
                        ShareLink.class,
                        "SELECT l FROM ShareLink l WHERE l.token = ?1",
                        Text.shorten(token, 23)))
            .orElseThrow(Problem::notFound);
    if (!link.active()) {
      throw Problem.of(Problem.Kind.GONE, "this_link_has_expired_or_was");
    }
    return link;
  }

  public Optional<Pace> paceOf(ShareLink link) {
    return link.bytesPerSecond() == 0
        ? Optional.empty()
        : Optional.of(paces.get(link.id(), id -> new Pace(link.bytesPerSecond())));
  }

  public List<ShareLink> of(MediaFile file) {
    return database.read(
        tx ->
            tx.list(
                ShareLink.class,
                "SELECT l FROM ShareLink l WHERE l.fileId = ?1 ORDER BY l.id DESC",
                file.id()));
  }

  public ShareLink revoke(Actor by, long id) {
    return database.write(
        tx -> {
          ShareLink link = tx.find(ShareLink.class, id).orElseThrow(Problem::notFound);
          if (!link.revoked()) {
            link.revoke();
            EventLog.record(tx, EventType.LINK_UPDATED, id);
            record(tx, by, link, id, null);
          }
          return link;
        });
  }

  private void record(
      Tx tx, Actor by, ShareLink link, @Nullable Long before, @Nullable Long after) {
    Subject file = new Subject("file", link.fileId(), library.get(link.fileId()).name());
    ActivityLog.recordChange(
        tx, by.name(), file, Jsons.object("link", before), Jsons.object("link", after));
  }
}
