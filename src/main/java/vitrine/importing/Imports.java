package vitrine.importing;

import static java.util.Objects.requireNonNull;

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
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import vitrine.account.Actor;
import vitrine.blob.BlobRelease;
import vitrine.blob.Blobs;
import vitrine.blob.TempFile;
import vitrine.blob.store.TempFolder;
import vitrine.catalog.ProductKeys;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.format.Sheet;
import vitrine.importing.format.SheetFile;
import vitrine.importing.plan.ImportOptions;
import vitrine.importing.plan.ImportTarget;
import vitrine.importing.plan.Planner;
import vitrine.importing.plan.Report;
import vitrine.importing.plan.SourceRules;
import vitrine.job.Heap;
import vitrine.job.Job;
import vitrine.job.JobRunner;
import vitrine.job.Jobs;
import vitrine.media.FileNames;
import vitrine.problem.Problem;
import vitrine.text.Ids;
import vitrine.text.Text;

/** Imports a sheet: everything is checked first, and only a plan without errors is applied. */
public final class Imports {
  public static final long MAX_SHEET_BYTES = Sheet.MAX_BYTES;

  private static final Duration KEPT = Duration.ofDays(1);

  private final Supplier<Settings.Site> site;
  private final Database database;
  private final Blobs blobs;
  private final TempFolder tempFolder;
  private final ImportTarget target;

  private final JobRunner runner;
  private final Clock clock;
  private final Heap heap;
  // One at a time bounds the memory, and lets a sheet that is sent twice see its own first effect.
  private final ReentrantLock turn = new ReentrantLock(true);

  /** Who imports a sheet, under which id and name, and how. */
  public record Order(Actor by, String id, String name, ImportOptions options, SourceRules rules) {}

  /**
   * What a source needs to take up from an import: how it read its sheet, and the products that it
   * named.
   */
  public record Precedent(SheetImport sheet, String parameters, BitSet products) {}

  public Imports(
      Supplier<Settings.Site> site,
      Database database,
      Blobs blobs,
      TempFolder tempFolder,
      ImportTarget target,
      JobRunner runner,
      Heap heap,
      Clock clock) {
    this.heap = heap;
    this.clock = clock;
    this.site = site;
    this.database = database;
    this.blobs = blobs;
    this.tempFolder = tempFolder;
    this.target = target;

    this.runner = runner;
  }

  /** Checks a sheet and, unless this is a dry run or it is refused, applies it before returning. */
  public Report importNow(
      Actor by, InputStream in, long length, ImportOptions options, boolean dryRun)
      throws IOException {
    try (TempFile sheet = stage(in, length)) {
      return inTurn(
          sheet.file(),
          file -> {
            if (dryRun) {
              return preview(file, options, SourceRules.NONE);
            }
            String id = Ids.random();
            Report report =
                begin(
                    new Order(by, id, "", options, SourceRules.NONE),
                    file,
                    any -> true,
                    (tx, planned) -> {});
            if (report.allows(options)) {
              finish(id, report);
            }
            return report;
          });
    }
  }

  /**
   * Plans an import and, if the report allows it and is admitted, makes it a job. It must be called
   * in its turn.
   *
   * @param alongside what else is to be stored in the write that makes the job
   */
  public Report begin(
      Order order, Path sheet, Predicate<Report> admitted, BiConsumer<Tx, Report> alongside)
      throws IOException {
    return confirm(
        order,
        sheet,
        admitted,
        tx -> {
          // Two nodes may be told to approve one run at once.
          if (tx.find(ImportRow.class, order.id()).isPresent()) {
            throw Problem.conflict("import.already-started");
          }
          return tx.add(new ImportRow(tx, order.by(), order.id(), order.name(), ""));
        },
        alongside);
  }

  /**
   * Applies an import that has begun. A caller who is told to try later must also know that it goes
   * on without them.
   */
  public void finish(String id, Report report) {
    try {
      runner.finish(id);
    } catch (Problem e) {
      throw e.kind() == Problem.Kind.DISK_FULL
          ? Problem.of(e.kind(), "import.paused", e.reason())
          : e;
    }
    reportOutcome(get(id), report);
    runner.startDue(ImportPictures.jobId(id));
  }

  private static void reportOutcome(SheetImport ended, Report report) {
    Job job = requireNonNull(ended.job());
    if (job.status() == Job.Status.FAILED) {
      throw Problem.conflict("import.failed", job.done(), job.total(), job.failure());
    }
    if (job.done() < job.total()) {
      throw Problem.conflict("import.cancelled", job.done(), job.total());
    }
    if (ended.skipped() > 0) {
      report.warn(0, "", "import.rows-overtaken", ended.skipped());
    }
  }

  /** Keeps a sheet for a day, for its user to preview and confirm. */
  public SheetImport receive(Actor by, String name, InputStream in, long length)
      throws IOException {
    try (TempFile sheet = stage(in, length)) {
      SheetFile opened =
          SheetFile.open(
              sheet.file(), site.get().locale(), Optional.empty(), ColumnHeader::isKnown);
      if (opened.sheetNames().size() < 2 && opened.top(0).isEmpty()) {
        throw Problem.invalid("upload.empty");
      }
      return blobs.keep(
          List.of(sheet),
          tx ->
              tx.add(new ImportRow(tx, by, Ids.random(), FileNames.clean(name), sheet.sha256()))
                  .toRecord(tx));
    }
  }

  public TempFile stage(InputStream in, long length) throws IOException {
    if (length > Sheet.MAX_BYTES) {
      throw TempFile.tooLarge(Sheet.MAX_BYTES);
    }
    return TempFile.from(in, Sheet.MAX_BYTES, tempFolder);
  }

  public SheetImport get(String id) {
    return database.read(tx -> ImportRow.get(tx, id).toRecord(tx));
  }

  /** Empty for one that is older than a day, or that never began. */
  public Optional<SheetImport> find(String id) {
    return database.read(
        tx -> tx.find(ImportRow.class, Text.shorten(id, 23)).map(row -> row.toRecord(tx)));
  }

  public static Precedent precedent(Tx tx, String id) {
    ImportRow row = ImportRow.get(tx, id);
    return new Precedent(row.toRecord(tx), row.parameters(), row.products());
  }

  /** The names of the library files that an import has turned public so far. */
  public List<String> madePublicBy(SheetImport job) {
    return database.read(
        tx ->
            tx.list(
                String.class,
                "SELECT p.name FROM ImportPublication p WHERE p.jobId = ?1 ORDER BY p.name",
                job.id()));
  }

  public Report preview(SheetImport job, ImportOptions options) throws IOException {
    return blobs.asFile(
        job.sheetSha256(),
        sheet -> inTurn(sheet, file -> preview(file, options, SourceRules.NONE)));
  }

  /** Starts the import in the background, if the report allows it and is as the user saw it. */
  public Report start(Actor by, SheetImport job, ImportOptions options, Predicate<Report> seen)
      throws IOException {
    Report report =
        blobs.asFile(
            job.sheetSha256(),
            sheet ->
                inTurn(
                    sheet,
                    file ->
                        confirm(
                            new Order(by, job.id(), job.name(), options, SourceRules.NONE),
                            file,
                            seen,
                            tx -> ImportRow.get(tx, job.id()),
                            (tx, planned) -> {})));
    runner.startDue();
    return report.allows(options) && seen.test(report) ? report : withSuggestions(report);
  }

  /** It must be called in its turn. */
  public Report preview(Path sheet, ImportOptions options, SourceRules rules) throws IOException {
    return withSuggestions(plan(sheet, options, rules, Writer.nullWriter()));
  }

  private Report withSuggestions(Report report) {
    try {
      report.suggestSpecs(target.specColumns());
    } catch (Problem e) {
      // While the lists are being filled after a start, a preview does without.
      if (!e.isPassing()) {
        throw e;
      }
    }
    return report;
  }

  private Report confirm(
      Order order,
      Path sheet,
      Predicate<Report> admitted,
      Function<Tx, ImportRow> row,
      BiConsumer<Tx, Report> alongside)
      throws IOException {
    Path steps = tempFolder.newFile();
    try {
      Report report = plan(sheet, order.options(), order.rules(), Files.newBufferedWriter(steps));
      if (report.allows(order.options()) && admitted.test(report)) {
        try (InputStream in = Files.newInputStream(steps)) {
          TempFile plan = new TempFile(steps, Ids.sha256(in), Files.size(steps));
          blobs.keep(
              List.of(plan),
              tx -> {
                row.apply(tx).confirm(tx, order.by(), plan.sha256(), report);
                alongside.accept(tx, report);
                return report;
              });
        }
      }
      return report;
    } finally {
      TempFolder.discard(steps);
    }
  }

  private Report plan(Path sheet, ImportOptions options, SourceRules rules, Writer out)
      throws IOException {
    try (PrintWriter steps = new PrintWriter(out)) {
      Report report =
          Planner.plan(
              target,
              site.get(),
              sheet,
              options,
              rules,
              LocalDate.ofInstant(clock.instant(), site.get().zone()),
              steps,
              heap::requireRoom);
      if (steps.checkError()) {
        tempFolder.requireRoom(0);
        throw new IOException("The plan could not be written");
      }
      heap.refusalOf(report.heap().bytes()).ifPresent(reason -> report.error(0, "", reason));
      return report;
    }
  }

  /** Does some work on a sheet once no other import is being planned or applied. */
  public <T> T inTurn(Path sheet, Blobs.FileWork<T> work) throws IOException {
    if (turn.getQueueLength() > 4) {
      throw Problem.busy("import.busy");
    }
    turn.lock();
    try {
      // A plan is made against the catalogue as the long changes before it leave it.
      for (String kind : List.of(Job.IMPORT, Job.CHANGE, ProductKeys.JOB)) {
        database.read(tx -> Jobs.open(tx, kind)).forEach(job -> runner.finish(job.id()));
      }
      return work.apply(sheet);
    } finally {
      turn.unlock();
    }
  }

  public void sweep(Instant now) {
    database.change(
        tx -> {
          for (ImportRow row :
              tx.list(
                  ImportRow.class,
                  "SELECT j FROM ImportJob j WHERE j.createdAt < ?1",
                  now.minus(KEPT).toEpochMilli())) {
            SheetImport old = row.toRecord(tx);
            Job job = old.job();
            if ((job == null || job.ended())
                && Jobs.find(tx, ImportPictures.jobId(old.id())).map(Job::ended).orElse(true)) {
              BlobRelease.record(tx, List.of(old.sheetSha256(), old.planSha256()));
              tx.remove(row);
            }
          }
        });
  }
}
