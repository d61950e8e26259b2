package vitrine.activity;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import vitrine.db.Tx;

/** Says that something left a list, for as long as it stays away, so that copies can follow. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Removal {
  /** The lists that things leave. */
  public enum From {
    PRODUCTS,
    PUBLISHED_PRODUCTS,
    FILES
  }

  @Id private String id;
  private String listName;
  private String subjectId;
  private long removedAt;

  protected Removal() {}

  private Removal(From list, Object subject, long now) {
    id = id(list, subject);
    listName = list.name();
    subjectId = subject.toString();
    removedAt = now;
  }

  private static String id(From list, Object subject) {
    return list + ":" + subject;
  }

  /** Notes a departure from a list, or forgets it on a return. */
  public static void track(Tx tx, From list, Object subject, boolean wasListed, boolean isListed) {
    if (wasListed && !isListed) {
      tx.add(new Removal(list, subject, tx.now()));
    } else if (!wasListed && isListed) {
      tx.execute("DELETE FROM Removal r WHERE r.id = ?1", id(list, subject));
    }
  }

  /** Does the same for many, with few statements. The values say whether each is listed now. */
  public static void trackAll(Tx tx, From list, Map<Long, Boolean> changed) {
    List<String> returned = new ArrayList<>();
    changed.forEach(
        (subject, isListed) -> {
          if (isListed) {
            returned.add(id(list, subject));
          } else {
            tx.add(new Removal(list, subject, tx.now()));
          }
        });
    tx.among(returned, Removal.class, "SELECT r FROM Removal r WHERE r.id IN ?1")
        .forEach(tx::remove);
  }

  public static List<String> since(Tx tx, From list, Instant since) {
    return tx.list(
        String.class,
        "SELECT r.subjectId FROM Removal r WHERE r.listName = ?1 AND r.removedAt >= ?2 ORDER BY"
            + " r.removedAt",
        list.name(),
        since.toEpochMilli());
  }
}
