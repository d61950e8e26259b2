package vitrine.catalog;

import java.util.List;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.job.JobRun;
import vitrine.job.Jobs;
import vitrine.spec.Spec;
import vitrine.text.Ids;

/**
 * The job that follows a change of a specification's audience. It tells systems that copy the
 * catalogue of each product with that specification, since readers now get it otherwise.
 */
public record AudienceChange(Database database, Runnable betweenBatches) {
  public static final String JOB = "audience";
  private static final int BATCH = 200;

  static void announce(Tx tx, String name) {
    Jobs.add(tx, JOB, Ids.random(), name, tx.lastId(ProductRow.class));
  }

  public void run(JobRun run) {
    long last = run.job().total();
    for (long from = run.job().done(); from < last; from += BATCH) {
      betweenBatches.run();
      long to = Math.min(last, from + BATCH);
      List<Long> ids = having(run.job().title(), from, to);
      database.change(
          tx -> {
            run.progress(tx, to, last);
            ProductQueries.touch(tx, ProductQueries.withIds(tx, ids));
          });
    }
  }

  private List<Long> having(String name, long afterId, long lastId) {
    return database
        .read(
            tx ->
                tx.list(
                    Object[].class,
                    "SELECT p.id, p.specs FROM Product p WHERE p.id > ?1 AND p.id <= ?2",
                    afterId,
                    lastId))
        .stream()
        .filter(row -> Spec.named(Spec.readAll((String) row[1]), name).isPresent())
        .map(row -> (Long) row[0])
        .toList();
  }
}
