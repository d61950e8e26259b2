package vitrine.blob;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import vitrine.db.Tx;

/**
 * A name in the store for which a delete may be under way. Nothing is stored under it while this
 * row exists. The row goes when the only delete ever sent is answered; one that went unanswered can
 * land at any time, so then the row stays for good.
 */
@Entity
public class BlobDeletion {
  @Id private String name;
  private int attempts;
  private boolean finished;

  protected BlobDeletion() {}

  private BlobDeletion(String name) {
    this.name = name;
  }

  static String begin(Tx tx, String name) {
    BlobDeletion deletion =
        tx.find(BlobDeletion.class, name).orElseGet(() -> tx.add(new BlobDeletion(name)));
    deletion.attempts++;
    deletion.finished = false;
    return name;
  }

  /** Gives nothing if the delete has been answered meanwhile, as the name may be in use again. */
  static Optional<String> retry(Tx tx, String name) {
    return tx.find(BlobDeletion.class, name)
        .filter(deletion -> !deletion.finished)
        .map(deletion -> begin(tx, name));
  }

  static boolean confirm(Tx tx, String name) {
    BlobDeletion deletion = tx.find(BlobDeletion.class, name).orElseThrow();
    deletion.finished = true;
    if (deletion.attempts == 1) {
      tx.remove(deletion);
    }
    return deletion.finished;
  }

  static List<String> unfinished(Tx tx) {
    return tx.list(
        String.class,
        "SELECT d.name FROM BlobDeletion d WHERE d.finished = FALSE ORDER BY d.attempts");
  }
}
