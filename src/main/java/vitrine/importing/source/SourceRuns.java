package vitrine.importing.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import vitrine.account.Actor;
import vitrine.blob.Blobs;
import vitrine.blob.TempFile;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.db.Database;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.db.Tx;
import vitrine.importing.Imports;
import vitrine.importing.plan.Members;
import vitrine.importing.plan.Report;
import vitrine.importing.plan.SourceRules;
import vitrine.job.JobRunner;
import vitrine.listing.HeapEstimate;
import vitrine.outbound.WebClient;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/** Runs a source on a file: at once, or after someone has approved it. */
public final class SourceRuns {
  /**
   * What a file came to. A run that has begun is a job, which goes on by itself.
   *
   * @param run empty if nothing was recorded, as for a dry run
   * @param refused whether the file, or its errors, kept the run from beginning
   * @param sameFile whether the file is the one that was read last, so that nothing was done
   */
  public record Outcome(Optional<Run> run, Report report, boolean refused, boolean sameFile) {}

  private final Database database;
  private final Blobs blobs;
  private final Catalog catalog;
  private final Imports imports;
  private final JobRunner runner;

  public SourceRuns(
      Database database, Blobs blobs, Catalog catalog, Imports imports, JobRunner runner) {
    this.database = database;
    this.blobs = blobs;
    this.catalog = catalog;
    this.imports = imports;
    this.runner = runner;
  }

  /** A source as it stands when a run's turn has come. */
  private record Start(long id, SourceSettings settings, Membership membership) {
    static Start of(Tx tx, long id) {
      return new Start(id, SourceRow.get(tx, id).settings(), Membership.of(tx, id));
    }

    SourceRules rules() {
      return new SourceRules(id, settings.protection(), settings.missing(), membership.members());
    }

    Imports.Order order(Actor by, String runId) {
      return new Imports.Order(by, runId, settings.name(), settings.options(), rules());
    }

    List<Message> suspicions(Report report) {
      return Suspicions.of(report.coverage(), settings.holdAbovePercent());
    }

    /** Another node may have run the source, or someone changed it, while this run was planned. */
    void requireUnchanged(Tx tx) {
      Start now = of(tx, id);
      if (!now.membership.runIds().equals(membership.runIds())
          || !now.settings.readsLike(settings)) {
        throw Problem.busy("import.busy");
      }
    }
  }

  /** A file that someone hands in is always read, even if it is the last one again. */
  public Outcome run(Actor by, long sourceId, InputStream in, long length, boolean dryRun)
      throws IOException {
    database.read(tx -> SourceRow.get(tx, sourceId));
    try (TempFile sheet = imports.stage(in, length)) {
      return dryRun
          ? preview(sourceId, sheet.file())
          : run(by, sourceId, sheet, WebClient.Stamp.NONE, any -> true);
    }
  }

  Outcome preview(long sourceId, Path sheet) throws IOException {
    return imports.inTurn(
        sheet,
        file -> {
          Start start = database.read(tx -> Start.of(tx, sourceId));
          Report report = imports.preview(file, start.settings().options(), start.rules());
          start.suspicions(report).forEach(reason -> report.warn(0, "", "text.as-given", reason));
          return new Outcome(
              Optional.empty(), report, !report.allows(start.settings().options()), false);
        });
  }

  /**
   * The test says of the source, once the run's turn has come, whether the file is still its
   * newest.
   */
  Outcome run(
      Actor by, long sourceId, TempFile sheet, WebClient.Stamp stamp, Predicate<SourceRow> isNewest)
      throws IOException {
    try {
      return imports.inTurn(
          sheet.file(),
          file -> {
            Start start =
                database.read(
                    tx -> {
                      if (!isNewest.test(SourceRow.get(tx, sourceId))) {
                        throw Problem.busy("import.busy");
                      }
                      return Start.of(tx, sourceId);
                    });
            return runInTurn(by, start, sheet, new KnownFile(sheet.sha256(), stamp));
          });
    } catch (Problem e) {
      if (e.isPassing() || e.kind() == Problem.Kind.NOT_FOUND) {
        throw e;
      }
      return fail(by, sourceId, e.reason());
    }
  }

  private Outcome runInTurn(Actor by, Start start, TempFile sheet, KnownFile file)
      throws IOException {
    String id = Ids.random();
    Report report =
        imports.begin(
            start.order(by, id),
            sheet.file(),
            planned -> !isAllRefused(planned) && start.suspicions(planned).isEmpty(),
            (tx, planned) -> {
              start.requireUnchanged(tx);
              begin(tx, addRun(tx, by, start.id(), id, file), planned);
            });
    boolean hasErrors = !report.allows(start.settings().options()) || isAllRefused(report);
    // A column that is gone is the likely cause of any errors.
    if (hasErrors && report.coverage().goneColumns().isEmpty()) {
      return fail(by, start.id(), report);
    }
    List<Message> suspicions = start.suspicions(report);
    if (suspicions.isEmpty()) {
      return begun(id, report);
    }
    report.setIds(id, 0);
    blobs.keep(
        List.of(sheet),
        tx -> {
          RunRow run = addRun(tx, by, start.id(), id, file);
          run.hold(tx, Findings.of(report, suspicions), sheet.sha256());
          return run;
        });
    return outcome(id, report, false);
  }

  /** A source that skips bad rows must not stop having any effect unnoticed. */
  private static boolean isAllRefused(Report report) {
    return report.refused() > 0 && report.created() + report.updated() + report.unchanged() == 0;
  }

  /** A newer file takes the place of one that is held, which would bring back older values. */
  private static RunRow addRun(Tx tx, Actor by, long sourceId, String id, KnownFile file) {
    SourceRow.get(tx, sourceId).remember(tx, file);
    needingALook(tx, sourceId).forEach(earlier -> earlier.putAside(tx));
    return tx.add(new RunRow(tx, sourceId, id, by.name()));
  }

  private static List<RunRow> needingALook(Tx tx, long sourceId) {
    return RunRow.needingALook(tx).stream().filter(run -> run.sourceId() == sourceId).toList();
  }

  /** A held run stays, since no file has taken its place. */
  private static void putFailuresAside(Tx tx, long sourceId) {
    needingALook(tx, sourceId).stream()
        .filter(run -> run.stateNow(tx) == Run.State.FAILED)
        .forEach(run -> run.putAside(tx));
  }

  private static void begin(Tx tx, RunRow run, Report report) {
    run.begin(tx, Findings.of(report, List.of()), report.coverage().after(), report.changeId());
  }

  private Outcome begun(String id, Report report) {
    runner.startDue(id);
    return outcome(id, report, false);
  }

  private Outcome outcome(String id, Report report, boolean refused) {
    return new Outcome(
        database.read(tx -> RunRow.find(tx, id).map(row -> row.toRecord(tx))),
        report,
        refused,
        false);
  }

  private static Report emptyReport() {
    return new Report(new HeapEstimate(), Members.NONE);
  }

  Outcome fail(Actor by, long sourceId, Message reason) {
    Report report = emptyReport();
    report.error(0, "", reason);
    return fail(by, sourceId, report);
  }

  private Outcome fail(Actor by, long sourceId, Report report) {
    Report.Note first = report.errors().get(0);
    Message reason =
        first.row() == 0 ? first.message() : Message.of("import.refused", first.message());
    String id =
        database.write(
            tx -> {
              // A schedule that fails in the same way each hour has said so once.
              Optional<Run> same =
                  RunRow.newest(tx, SourceRow.get(tx, sourceId).id(), 1).stream()
                      .map(last -> last.toRecord(tx))
                      .filter(
                          last ->
                              by.equals(Actor.SYSTEM)
                                  && last.state() == Run.State.FAILED
                                  && last.findings()
                                      .reasons()
                                      .toString()
                                      .equals(List.of(reason).toString()))
                      .findAny();
              if (same.isPresent()) {
                return same.get().id();
              }
              putFailuresAside(tx, sourceId);
              RunRow run = tx.add(new RunRow(tx, sourceId, Ids.random(), by.name()));
              run.fail(tx, Findings.of(report, List.of(reason)));
              return run.id();
            });
    report.setIds(id, 0);
    return outcome(id, report, true);
  }

  /**
   * Notes that the host still has the file that was read last. If that is held, the outcome has its
   * run.
   */
  Outcome sameFile(long sourceId, KnownFile file) {
    return database.write(
        tx -> {
          SourceRow source = SourceRow.get(tx, sourceId);
          if (source.lastFile().sha256().equals(file.sha256())) {
            source.remember(tx, file);
          }
          Optional<Run> held =
              needingALook(tx, sourceId).stream()
                  .map(run -> run.toRecord(tx))
                  .filter(Run::held)
                  .findAny();
          putFailuresAside(tx, sourceId);
          return new Outcome(held, emptyReport(), false, true);
        });
  }

  /** Waits until a run that has begun is applied. Throws a Problem if it was cut short. */
  public Outcome finish(Outcome outcome) {
    Optional<String> begun =
        outcome.run().filter(run -> !outcome.refused() && !run.held()).map(Run::id);
    if (begun.isEmpty()) {
      return outcome;
    }
    try {
      imports.finish(begun.get(), outcome.report());
    } finally {
      settle();
    }
    return outcome(begun.get(), outcome.report(), false);
  }

  /** Stores how the jobs of runs have ended, and tells of those that failed. */
  void settle() {
    Function<Tx, List<RunRow>> ended =
        tx ->
            tx
                .list(
                    RunRow.class, "SELECT r FROM SourceRun r WHERE r.state = ?1", Run.State.RUNNING)
                .stream()
                .filter(run -> run.stateNow(tx) != Run.State.RUNNING)
                .toList();
    if (!database.read(ended).isEmpty()) {
      database.change(tx -> ended.apply(tx).forEach(run -> run.settle(tx)));
    }
  }

  private static RunRow held(Tx tx, String id) {
    RunRow run = RunRow.find(tx, id).orElseThrow(Problem::notFound);
    if (run.stateNow(tx) != Run.State.HELD) {
      throw Problem.conflict("source.run.not-held");
    }
    return run;
  }

  /** What a held run would do now. */
  public Report previewHeld(String id) throws IOException {
    RunRow run = database.read(tx -> held(tx, id));
    return blobs.asFile(
        run.sheetSha256(),
        sheet ->
            imports.inTurn(
                sheet,
                file -> {
                  Start start = database.read(tx -> Start.of(tx, run.sourceId()));
                  return imports.preview(file, start.settings().options(), start.rules());
                }));
  }

  /**
   * Plans a held run anew, against the catalogue as it is now, and begins it. One with errors stays
   * held.
   */
  public Outcome approve(Actor by, String id) throws IOException {
    return blobs.asFile(
        database.read(tx -> held(tx, id).sheetSha256()),
        sheet ->
            imports.inTurn(
                sheet,
                file -> {
                  Start start = database.read(tx -> Start.of(tx, held(tx, id).sourceId()));
                  Imports.Order order = start.order(by, id);
                  Report report =
                      imports.begin(
                          order,
                          file,
                          any -> true,
                          (tx, planned) -> {
                            RunRow run = held(tx, id);
                            start.requireUnchanged(tx);
                            putFailuresAside(tx, start.id());
                            begin(tx, run, planned);
                          });
                  return report.allows(order.options())
                      ? begun(id, report)
                      : outcome(id, report, true);
                }));
  }

  /**
   * Drops a held run, or takes a failed one off the staff's first page. Any other stays as it is.
   */
  public void drop(String id) {
    database.change(tx -> RunRow.find(tx, id).ifPresent(run -> run.putAside(tx)));
  }

  /** Those of a run's vanished products that still exist. */
  public Page<Product> vanished(BitSet vanished, Paging paging) {
    List<Long> ids =
        vanished.stream()
            .skip(paging.offset())
            .limit(paging.size())
            .mapToObj(Long::valueOf)
            .toList();
    return new Page<>(
        List.copyOf(new TreeMap<>(catalog.byId(ids)).values()), vanished.cardinality(), paging);
  }
}
