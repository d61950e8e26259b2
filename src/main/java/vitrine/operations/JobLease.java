package vitrine.operations;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import vitrine.db.Database;

/** Gives one node a job for a while. It runs out by itself if the node dies. */
@Entity
public class JobLease {
  @Id private String name;
  private String holder = "";
  private long heldUntil;

  protected JobLease() {}

  private JobLease(String name) {
    this.name = name;
  }

  static boolean take(Database database, String name, String node, Instant now, Duration time) {
    return database.write(
        tx -> {
          JobLease lease =
              tx.find(JobLease.class, name).orElseGet(() -> tx.add(new JobLease(name)));
          // Only one process can have Derby open, so there another holder is an earlier run.
          boolean free =
              database.isDerby()
                  || lease.holder.equals(node)
                  || lease.heldUntil < now.toEpochMilli();
          if (free) {
            lease.holder = node;
            lease.heldUntil = now.plus(time).toEpochMilli();
          }
          return free;
        });
  }
}
