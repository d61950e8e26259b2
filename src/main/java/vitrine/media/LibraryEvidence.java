package vitrine.media;

import java.time.Instant;
import java.util.List;
import vitrine.activity.ActivityLog;
import vitrine.activity.Verb;
import vitrine.blob.Pairing;
import vitrine.db.Tx;
import vitrine.job.Job;
import vitrine.job.Jobs;

/** What the library's rows say of the store that they were written with. */
public final class LibraryEvidence implements Pairing.Records {
  /** Every demo has the same bytes, so its files count only where there are no others. */
  @Override
  public List<String> typical(Tx tx, int limit) {
    String query = "SELECT f.content.sha256 FROM MediaFile f WHERE f.demo = ?1";
    List<String> own = tx.top(limit, String.class, query, false);
    return own.isEmpty() ? tx.top(limit, String.class, query, true) : own;
  }

  @Override
  public boolean everHadAny(Tx tx) {
    return tx.lastId(MediaFileRow.class) > 0;
  }

  @Override
  public boolean purgedLately(Tx tx) {
    return ActivityLog.happenedSince(
        tx, "file", Verb.DELETED, Jobs.find(tx, Job.SWEEP).map(Job::endedAt).orElse(Instant.EPOCH));
  }
}
