package vitrine.sheet.importing;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Predicate;
import vitrine.account.Actor;
import vitrine.blob.BlobRelease;
import vitrine.blob.Blobs;
import vitrine.blob.Staged;
import vitrine.blob.store.Scratch;
import vitrine.catalog.Catalog;
import vitrine.catalog.Shelves;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.media.FileNames;
import vitrine.media.Library;
import vitrine.problem.Problem;
import vitrine.sheet.read.Sheet;
import vitrine.text.Ids;
import vitrine.text.Text;

/** Imports a sheet: everything is checked first, and only a plan without errors is applied. */
public final class Imports {
  public static final long MAX_SHEET_BYTES = Sheet.MAX_BYTES;
  private static final Duration KEPT = Duration.ofDays(1);

  private final Settings.Site site;
  private final Database database;
  private final Blobs blobs;
  private final Scratch scratch;
  private final Catalog catalog;
  private final Shelves shelves;
  private final Library library;

  private final PlanRunner runner;
  private final Clock clock;
  // One at a time bounds the memory, and lets a sheet that is sent twice see its own first effect.
  private final ReentrantLock turn = new ReentrantLock(true);

  public Imports(
      Settings.Site site,
      Database database,
      Blobs blobs,
      Scratch scratch,
      Catalog catalog,
      Shelves shelves,
      Library library,
      PlanRunner runner,
      Clock clock) {
    this.clock = clock;
    this.site = site;
    this.database = database;
    this.blobs = blobs;
    this.scratch = scratch;
    this.catalog = catalog;
    this.shelves = shelves;
    this.library = library;

    this.runner = runner;
  }

  /** Checks a sheet and, unless this is a dry run or it is refused, applies it before returning. */
  public Report importNow(
      Actor by, InputStream in, long length, ImportOptions options, boolean dryRun)
      throws IOException {
    try (Staged sheet = stage(in, length)) {
      return inTurn(
          sheet.file(),
          file -> {
            if (dryRun) {
              return plan(file, options, Writer.nullWriter());
            }
            ImportJob job = new ImportJob(by, "", "");
            Report report = confirm(by, file, options, any -> true, tx -> tx.add(job));
            if (report.allows(options)) {
              warnOfSkipped(runner.run(job.id()), report);
            }
            return report;
          });
    }
  }

  private static void warnOfSkipped(ImportJob job, Report report) {
    if (job.skipped() > 0) {
      report.warn(0, "", "rows_left_out_because_someone_changed", job.skipped());
    }
  }

  /** Keeps a sheet for a day, for its user to preview and confirm. */
  public ImportJob receive(Actor by, String name, InputStream in, long length) throws IOException {
    try (Staged sheet = stage(in, length)) {
      if (Sheet.open(sheet.file()).top().isEmpty()) {
        throw Problem.invalid("the_file_is_empty");
      }
      return blobs.keep(
          List.of(sheet), tx -> tx.add(new ImportJob(by, FileNames.clean(name), sheet.sha256())));
    }
  }

  private Staged stage(InputStream in, long length) throws IOException {
    if (length > Sheet.MAX_BYTES) {
      throw Staged.tooLarge(Sheet.MAX_BYTES);
    }
    return Staged.from(in, Sheet.MAX_BYTES, scratch);
  }

  public ImportJob get(String id) {
    return database
        .read(tx -> tx.find(ImportJob.class, Text.shorten(id, 23)))
        .orElseThrow(Problem::notFound);
  }

  /** The names of the library files that an import has turned public so far. */
  public List<String> madePublicBy(ImportJob job) {
    return database.read(
        tx ->
            tx.list(
                String.class,
                "SELECT p.name FROM ImportPublication p WHERE p.jobId = ?1 ORDER BY p.name",
                job.id()));
  }

  public Report preview(ImportJob job, ImportOptions options) throws IOException {
    return blobs.asFile(
        job.sheetSha256(),
        sheet -> inTurn(sheet, file -> plan(file, options, Writer.nullWriter())));
  }

  /** Starts the import in the background, if the report allows it and is as the user saw it. */
  public Report start(Actor by, ImportJob job, ImportOptions options, Predicate<Report> seen)
      throws IOException {
    Report report =
        blobs.asFile(
            job.sheetSha256(),
            sheet -> inTurn(sheet, file -> confirm(by, file, options, seen, tx -> get(job.id()))));
    runner.resume();
    return report;
  }

  private Report confirm(
      Actor by,
      Path sheet,
      ImportOptions options,
      Predicate<Report> seen,
      Function<Tx, ImportJob> job)
      throws IOException {
    Path steps = scratch.newFile();
    try {
      Report report = plan(sheet, options, Files.newBufferedWriter(steps));
      if (report.allows(options) && seen.test(report)) {
        try (InputStream in = Files.newInputStream(steps)) {
          Staged plan = new Staged(steps, Ids.sha256(in), Files.size(steps));
          blobs.keep(
              List.of(plan),
              tx -> {
                job.apply(tx).confirm(by, plan.sha256(), report);
                return report;
              });
        }
      }
      return report;
    } finally {
      Scratch.discard(steps);
    }
  }

  private Report plan(Path sheet, ImportOptions options, Writer out) throws IOException {
    try (PrintWriter steps = new PrintWriter(out)) {
      Report report =
          new Planner(catalog, shelves, library, site, sheet, options, LocalDate.now(clock))
              .plan(steps);
      if (steps.checkError()) {
        throw new IOException("The plan could not be written");
      }
      return report;
    }
  }

  private Report inTurn(Path sheet, Blobs.FileWork<Report> work) throws IOException {
    if (turn.getQueueLength() > 4) {
      throw Problem.busy("an_import_is_running_try_again");
    }
    turn.lock();
    try {
      // A plan is made against the catalogue as the imports before it leave it.
      runner.unfinished().forEach(runner::run);
      return work.apply(sheet);
    } finally {
      turn.unlock();
    }
  }

  public void sweep(Instant now) {
    database.write(
        tx -> {
          List<ImportJob> old =
              tx.list(
                  ImportJob.class,
                  "SELECT j FROM ImportJob j WHERE j.applied >= j.planned AND j.createdAt < ?1",
                  now.minus(KEPT).toEpochMilli());
          for (ImportJob job : old) {
            BlobRelease.record(tx, List.of(job.sheetSha256(), job.planSha256()));
            tx.remove(job);
          }
          return old;
        });
  }
}
