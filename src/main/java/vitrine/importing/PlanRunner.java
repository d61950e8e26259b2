package vitrine.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vitrine.blob.Blobs;
import vitrine.change.ChangeWriter;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.history.Journal;
import vitrine.importing.plan.ImportTarget;
import vitrine.importing.plan.Step;
import vitrine.importing.shop.NamedFile;
import vitrine.job.JobRun;
import vitrine.job.LongWrites;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;

/**
 * Applies a checked plan in short transactions. Each also notes how far the job has got, so any
 * node can carry on after a crash and no step is done twice.
 */
public final class PlanRunner {
  private static final int BATCH = 200;

  /**
   * On Derby a reader waits for the batch that is being written, so it is short while lists are
   * being read.
   */
  private static final int BATCH_BESIDE_READERS = 20;

  private final Database database;
  private final Blobs blobs;
  private final ImportTarget target;
  private final ChangeWriter.Source writers;
  private final Runnable beforeBatch;
  private final LongWrites longWrites;

  public PlanRunner(
      Database database,
      Blobs blobs,
      ImportTarget target,
      ChangeWriter.Source writers,
      Runnable beforeBatch,
      LongWrites longWrites) {
    this.beforeBatch = beforeBatch;
    this.longWrites = longWrites;
    this.database = database;
    this.blobs = blobs;
    this.target = target;
    this.writers = writers;
  }

  public void run(JobRun run) {
    for (long done = run.job().done(); done < run.job().total(); ) {
      beforeBatch.run();
      done += applyBatch(run, done);
    }
  }

  /** Gives the number of steps that it has dealt with. */
  private int applyBatch(JobRun run, long done) {
    SheetImport job = database.read(tx -> ImportRow.get(tx, run.job().id()).toRecord(tx));
    List<String> lines;
    try (BufferedReader plan =
        new BufferedReader(
            new InputStreamReader(
                blobs.store().open(blobs.nameOf(job.planSha256()), job.planOffset()), UTF_8))) {
      lines = plan.lines().limit(longWrites.haveReaders() ? BATCH_BESIDE_READERS : BATCH).toList();
    } catch (NoSuchFileException e) {
      // A store that is only unmounted has the plan again later.
      blobs.requireOwnStore();
      throw planLost();
    } catch (IOException | UncheckedIOException e) {
      throw Blobs.away(e);
    }
    if (lines.isEmpty()) {
      throw planLost();
    }
    List<Step> steps = lines.stream().map(Step::of).toList();
    long bytes = lines.stream().mapToLong(line -> line.getBytes(UTF_8).length + 1).sum();
    return database.write(
        tx -> {
          run.progress(tx, done + steps.size(), run.job().total());
          ImportRow row = ImportRow.get(tx, job.id());
          Journal journal = row.joinChange(tx);
          if (steps.stream()
              .anyMatch(step -> step.related().isPresent() || !step.oldAddresses().isEmpty())) {
            journal.expectRepeats();
          }
          row.advance(apply(tx, job, steps), bytes);
          if (done + steps.size() >= run.job().total()) {
            EventLog.record(tx, EventType.IMPORT_FINISHED, job.id());
            ImportPictures.start(tx, job);
          }
          return steps.size();
        });
  }

  private static Problem planLost() {
    return Problem.of(Problem.Kind.GONE, "import.plan-lost");
  }

  /** Gives the number of steps that other people's changes have made impossible. */
  private int apply(Tx tx, SheetImport job, List<Step> steps) {
    List<Map.Entry<Step, Long>> done =
        writers.write(
            tx, job.actor(), writer -> new StepWriter(tx, writer, target, job).take(steps));
    return steps.size() - done.size() + attachFiles(tx, job, done);
  }

  /** Gives the number of products that had no room for their files. */
  private int attachFiles(Tx tx, SheetImport job, List<Map.Entry<Step, Long>> steps) {
    Map<String, MediaFile> files =
        target
            .library()
            .byId(
                steps.stream()
                    .flatMap(step -> step.getKey().files().stream())
                    .map(NamedFile::name)
                    .toList());
    Map<Long, List<MediaFile>> added = new LinkedHashMap<>();
    for (Map.Entry<Step, Long> step : steps) {
      for (NamedFile named : step.getKey().files()) {
        MediaFile file = files.get(named.name());
        if (file != null && named.canBe(file)) {
          added.computeIfAbsent(step.getValue(), absent -> new ArrayList<>()).add(file);
          named
              .additionsTo(file)
              .ifPresent(
                  change ->
                      files.put(file.id(), target.library().patch(job.actor(), file.id(), change)));
        }
      }
      step.getKey()
          .urls()
          .forEach(url -> tx.add(new ImportPicture(tx, job.id(), step.getValue(), url)));
    }
    List<Problem> refusals = new ArrayList<>();
    target
        .productMedia()
        .attachAll(job.actor(), added, refusals::add)
        .forEach(name -> tx.add(new ImportPublication(job.id(), name)));
    return refusals.size();
  }
}
