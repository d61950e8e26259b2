package vitrine.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import vitrine.account.Actor;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.job.Job;
import vitrine.job.JobRun;
import vitrine.job.Jobs;
import vitrine.text.Ids;

/**
 * Makes anew what is derived from a product's details, after an upgrade, a restore or a change of
 * the prices' decimals.
 */
public final class ProductKeys {
  public static final String JOB = "product-keys";
  private static final int BATCH = 200;
  private static final String STALE =
      " FROM Product p WHERE (p.keyVersion <> ?1 OR p.decimals <> ?2 OR p.moreDecimals <> ?3)";

  private final Database database;
  private final Supplier<Settings.Site> site;

  public ProductKeys(Database database, Supplier<Settings.Site> site) {
    this.database = database;
    this.site = site;
  }

  private Decimals decimals() {
    return Decimals.of(site.get());
  }

  /** Adds the job if any product needs it, and gives its id. */
  public Optional<String> request() {
    long stale =
        database.read(
            tx ->
                tx.count(
                    "SELECT COUNT(p)" + STALE,
                    ProductRow.KEY_VERSION,
                    decimals().usual(),
                    ProductRow.moreDecimals(decimals())));
    return stale == 0
        ? Optional.empty()
        : Optional.of(
            database.write(
                tx ->
                    Jobs.open(tx, JOB).stream()
                        .findAny()
                        .map(Job::id)
                        .orElseGet(
                            () -> {
                              String id = Ids.random();
                              Jobs.add(tx, JOB, id, "", stale);
                              return id;
                            })));
  }

  public void refresh(JobRun run) {
    long done = run.job().done();
    for (List<Long> ids = staleAfter(0); !ids.isEmpty(); ids = next(ids.get(ids.size() - 1))) {
      List<Long> batch = ids;
      done += batch.size();
      long reached = done;
      database.change(
          tx -> {
            run.progress(tx, reached, Math.max(reached, run.job().total()));
            ProductWriter.run(tx, Actor.SYSTEM, writer -> refresh(tx, writer, batch));
            EventLog.record(tx, EventType.KEYS_UPDATED, "");
          });
    }
  }

  /** Only a product whose price comes out differently counts as changed. */
  private void refresh(Tx tx, ProductWriter writer, List<Long> ids) {
    writer.load(ids);
    for (Product product : ids.stream().flatMap(id -> writer.find(id).stream()).toList()) {
      ProductRow row = writer.row(product.id());
      row.setDecimals(decimals());
      row.refreshSkuKey(tx);
      if (product.own().variant()
          || row.hasVariants()
          || !written(product.own().pricing()).equals(written(row.own().pricing()))) {
        writer.refresh(product.id());
      } else {
        row.derive(tx.today(), row.own(), null);
      }
    }
  }

  private static Optional<String> written(Pricing pricing) {
    return Optional.ofNullable(pricing.paid()).map(pricing::text);
  }

  /** At the end it starts again, since the currency may have changed once more meanwhile. */
  private List<Long> next(long id) {
    List<Long> ids = staleAfter(id);
    return ids.isEmpty() ? staleAfter(0) : ids;
  }

  private List<Long> staleAfter(long id) {
    return database.read(
        tx ->
            tx.top(
                BATCH,
                Long.class,
                "SELECT p.id" + STALE + " AND p.id > ?4 ORDER BY p.id",
                ProductRow.KEY_VERSION,
                decimals().usual(),
                ProductRow.moreDecimals(decimals()),
                id));
  }
}
