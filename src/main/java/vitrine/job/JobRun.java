package vitrine.job;

import java.util.Optional;
import vitrine.db.Tx;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/** One node's attempt at a job, for as long as it holds the lease. */
public final class JobRun {
  private final Job job;
  private final String lease = Ids.random();
  private volatile boolean stopping;

  JobRun(Job job) {
    this.job = job;
  }

  /** The job as it stood when this attempt began. */
  public Job job() {
    return job;
  }

  /**
   * Notes progress in the transaction that makes it. If the job was cancelled or another node has
   * taken it over, this throws a Problem, which undoes that transaction and ends the attempt.
   */
  public void progress(Tx tx, long done, long total) {
    JobRow row = requireRow(tx);
    row.setProgress(done, total);
    row.lease(tx, lease);
  }

  /** Throws as {@link #progress} does, and notes nothing. */
  public void requireHeld(Tx tx) {
    requireRow(tx);
  }

  private JobRow requireRow(Tx tx) {
    return held(tx).filter(any -> !stopping).orElseThrow(() -> Problem.busy("job.interrupted"));
  }

  String lease() {
    return lease;
  }

  void stop() {
    stopping = true;
  }

  Optional<JobRow> held(Tx tx) {
    return tx.find(JobRow.class, job.id()).filter(row -> row.isHeldBy(lease));
  }
}
