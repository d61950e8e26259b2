package vitrine.importing.source;

import jakarta.json.JsonValue;
import java.net.URI;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Verb;
import vitrine.catalog.Product;
import vitrine.db.Database;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.db.Tx;
import vitrine.db.Where;
import vitrine.importing.Imports;
import vitrine.importing.SheetImport;
import vitrine.importing.plan.Members;
import vitrine.importing.plan.SourceRules;
import vitrine.job.Job;
import vitrine.json.Jsons;
import vitrine.outbound.WebClient;
import vitrine.problem.Problem;
import vitrine.text.Ids;
import vitrine.text.Text;

/** Adds, changes and removes sources, and finds their runs. */
public final class Sources {
  private static final int MAX = 200;
  private static final int RUNS_KEPT = 100;

  private final Database database;
  private final WebClient web;

  public Sources(Database database, WebClient web) {
    this.database = database;
    this.web = web;
  }

  private static List<SourceRow> rows(Tx tx) {
    return tx.list(SourceRow.class, "SELECT s FROM ImportSource s ORDER BY s.id");
  }

  public List<Source> all() {
    return database.read(tx -> rows(tx).stream().map(row -> row.toRecord(tx)).toList());
  }

  public Source get(long id) {
    return database.read(tx -> SourceRow.get(tx, id).toRecord(tx));
  }

  /** Takes the fields as the API has them. */
  public Source create(Actor by, JsonValue json) {
    SourceSettings settings = SourceSettings.BLANK.with(json).checked();
    requireReachable(settings);
    return get(database.write(tx -> add(tx, by, settings, false).id()));
  }

  private static SourceRow add(Tx tx, Actor by, SourceSettings settings, boolean demo) {
    if (rows(tx).size() >= MAX) {
      throw Problem.conflict("source.too-many", MAX);
    }
    requireFreeName(tx, settings.name(), 0);
    SourceRow row = tx.add(new SourceRow(tx, settings, demo));
    tx.flush();
    ActivityLog.record(tx, by.name(), row.subject(), Verb.CREATED);
    return row;
  }

  private static void requireFreeName(Tx tx, String name, long ownId) {
    if (rows(tx).stream()
        .anyMatch(
            row -> row.id() != ownId && Text.key(row.settings().name()).equals(Text.key(name)))) {
      throw Problem.conflict("source.name.taken", name).on("name");
    }
  }

  /** It looks the host up, and so is never called within a write. */
  private void requireReachable(SourceSettings settings) {
    Optional<String> refused = settings.address().map(URI::getHost).filter(web::refuses);
    if (refused.isPresent()) {
      throw Problem.field("url", "web.not-public", refused.get());
    }
  }

  /**
   * Makes a source whose first run is an import that has finished. Asked again, it gives the same
   * source.
   */
  public Source saveImport(Actor by, String importId, String name) {
    return get(
        database.write(
            tx ->
                RunRow.find(tx, importId)
                    .map(RunRow::sourceId)
                    .orElseGet(
                        () -> {
                          Imports.Precedent precedent = Imports.precedent(tx, importId);
                          SheetImport sheet = precedent.sheet();
                          if (Optional.ofNullable(sheet.job())
                              .filter(job -> job.status() == Job.Status.DONE)
                              .isEmpty()) {
                            throw Problem.conflict("import.still-running");
                          }
                          SourceRow source =
                              add(
                                  tx,
                                  by,
                                  SourceSettings.BLANK
                                      .with(
                                          Jsons.object(
                                              "name", name, "parameters", precedent.parameters()))
                                      .checked(),
                                  false);
                          RunRow run =
                              tx.add(new RunRow(tx, source.id(), importId, sheet.startedBy()));
                          run.begin(
                              tx,
                              Findings.ofCounts(
                                  sheet.count("created"),
                                  sheet.count("updated"),
                                  sheet.count("unchanged"),
                                  sheet.count("refused")),
                              Members.of(precedent.products()),
                              sheet.changeId());
                          run.markDone();
                          return source.id();
                        })));
  }

  /** Takes a merge patch. */
  public Source change(Actor by, long id, JsonValue patch) {
    SourceSettings present = get(id).settings();
    SourceSettings wanted = present.with(patch).checked();
    if (!wanted.url().equals(present.url())) {
      requireReachable(wanted);
    }
    database.change(
        tx -> {
          SourceRow row = SourceRow.get(tx, id);
          SourceSettings before = row.settings();
          SourceSettings after = before.with(patch).checked();
          requireFreeName(tx, after.name(), id);
          row.revise(tx, after);
          ActivityLog.recordChange(tx, by.name(), row.subject(), before.toJson(), after.toJson());
        });
    return get(id);
  }

  /** Its products and their history stay. */
  public void remove(Actor by, long id) {
    database.change(tx -> remove(tx, by, SourceRow.get(tx, id)));
  }

  private static void remove(Tx tx, Actor by, SourceRow row) {
    for (RunRow run : RunRow.newest(tx, row.id(), Integer.MAX_VALUE)) {
      run.putAside(tx);
      tx.remove(run);
    }
    tx.flush();
    ActivityLog.record(tx, by.name(), row.subject(), Verb.DELETED);
    tx.remove(row);
  }

  /**
   * Adds a source that goes with the demo, and has some of its products, unless the site has
   * sources of its own.
   */
  public void createDemo(Actor by, JsonValue json, List<Product> products) {
    SourceSettings settings = SourceSettings.BLANK.with(json).checked();
    BitSet ids = new BitSet();
    products.forEach(product -> ids.set(Math.toIntExact(product.id())));
    database.change(
        tx -> {
          if (rows(tx).isEmpty()) {
            RunRow run =
                tx.add(new RunRow(tx, add(tx, by, settings, true).id(), Ids.random(), by.name()));
            run.begin(tx, Findings.ofCounts(products.size(), 0, 0, 0), Members.of(ids), 0);
            run.markDone();
          }
        });
  }

  public void removeDemo(Actor by) {
    database.change(
        tx ->
            tx.list(SourceRow.class, "SELECT s FROM ImportSource s WHERE s.demo = TRUE")
                .forEach(row -> remove(tx, by, row)));
  }

  /** So that a test copy of a site fetches nothing and changes nothing by itself. */
  public static void pauseRestored(Tx tx) {
    for (SourceRow row : rows(tx)) {
      if (!row.settings().schedule().text().isEmpty()) {
        row.revise(tx, row.settings().with(Jsons.object("paused", true)));
      }
    }
  }

  /** The products of each source. */
  public List<SourceRules.Claim> claims() {
    return database.read(
        tx ->
            rows(tx).stream()
                .map(
                    row ->
                        new SourceRules.Claim(
                            row.id(),
                            row.settings().name(),
                            Membership.of(tx, row.id()).members().named()))
                .toList());
  }

  public Optional<Run> findRun(String id) {
    return database.read(tx -> RunRow.find(tx, id).map(row -> row.toRecord(tx)));
  }

  public Run runOf(long sourceId, String id) {
    return findRun(id).filter(run -> run.sourceId() == sourceId).orElseThrow(Problem::notFound);
  }

  /** Newest first. */
  public Page<Run> runsOf(long id, Paging paging) {
    return database.read(
        tx ->
            tx.page(
                    RunRow.class,
                    new Where().and("e.sourceId = ?", SourceRow.get(tx, id).id()),
                    "e.ordinal DESC",
                    paging)
                .map(row -> row.toRecord(tx)));
  }

  /** The runs that are held or have failed, and that nothing has settled since. */
  public List<Run> needingALook() {
    return database.read(
        tx -> RunRow.needingALook(tx).stream().map(row -> row.toRecord(tx)).toList());
  }

  /**
   * Forgets the oldest runs, but for one that is held, and those that say what a source's products
   * are.
   */
  public void sweep() {
    for (long id : database.read(tx -> rows(tx).stream().map(SourceRow::id).toList())) {
      database.change(
          tx -> {
            List<String> needed = Membership.of(tx, id).runIds();
            Membership.idsOfRuns(tx, id).stream()
                .skip(RUNS_KEPT)
                .filter(run -> !needed.contains(run))
                .flatMap(run -> RunRow.find(tx, run).stream())
                .filter(run -> run.stateNow(tx) != Run.State.HELD)
                .forEach(tx::remove);
          });
    }
  }
}
