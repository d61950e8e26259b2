package vitrine.sheet.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.blob.Blobs;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.details.DetailsRules;
import vitrine.catalog.details.ProductDetails;
import vitrine.catalog.details.ProductJson;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.job.JobRun;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.media.FileKind;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * Applies a checked plan in short transactions. Each also notes how far the job has got, so any
 * node can carry on after a crash and no step is done twice.
 */
public final class PlanRunner {
  private static final int BATCH = 200;

  private final Database database;
  private final Blobs blobs;
  private final Catalog catalog;
  private final ProductMedia productMedia;
  private final Library library;

  public PlanRunner(
      Database database, Blobs blobs, Catalog catalog, ProductMedia productMedia, Library library) {
    this.database = database;
    this.blobs = blobs;
    this.catalog = catalog;
    this.productMedia = productMedia;
    this.library = library;
  }

  public void run(JobRun run) {
    for (long done = run.job().done(); done < run.job().total(); ) {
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
      lines = plan.lines().limit(BATCH).toList();
    } catch (IOException | UncheckedIOException e) {
      throw Blobs.away(e);
    }
    if (lines.isEmpty()) {
      throw new IllegalStateException("The plan of import " + job.id() + " ends early");
    }
    List<JsonObject> steps = lines.stream().map(line -> Jsons.parse(line).asJsonObject()).toList();
    long bytes = lines.stream().mapToLong(line -> line.getBytes(UTF_8).length + 1).sum();
    return database.write(
        tx -> {
          run.progress(tx, done + steps.size(), run.job().total());
          ImportRow.get(tx, job.id()).advance(apply(tx, job, steps), bytes);
          if (done + steps.size() >= run.job().total()) {
            EventLog.record(tx, EventType.IMPORT_FINISHED, job.id());
          }
          return steps.size();
        });
  }

  /** Gives the number of steps that other people's changes have made impossible. */
  private int apply(Tx tx, SheetImport job, List<JsonObject> steps) {
    Map<String, Product> taken = catalog.bySku(steps.stream().map(PlanRunner::newSku).toList());
    Map<Long, Product> byId = catalog.byId(steps.stream().map(PlanRunner::id).toList());
    int skipped = 0;
    for (JsonObject step : steps) {
      try {
        apply(tx, job, step, id(step) > 0 ? byId.get(id(step)) : taken.get(Text.key(newSku(step))));
      } catch (Problem overtaken) {
        skipped++;
      }
    }
    return skipped;
  }

  private void apply(Tx tx, SheetImport job, JsonObject step, @Nullable Product found) {
    if (found == null ? id(step) > 0 : found.trashed()) {
      throw Problem.notFound();
    }
    Actor by = job.actor();
    ProductDetails details =
        DetailsRules.apply(
            found == null ? catalog.blank() : found.details(),
            ProductJson.read(step.getJsonObject("patch")));
    Product product = found == null ? Catalog.add(tx, by, details) : found;
    Catalog.revise(tx, by, product, details);
    List<String> files = JsonFields.texts("files", step.getJsonArray("files"));
    if (!files.isEmpty()) {
      List<MediaFile> pictures =
          library.all(files).stream().filter(file -> file.kind() != FileKind.DOCUMENT).toList();
      productMedia
          .attach(by, product.id(), pictures)
          .forEach(name -> tx.add(new ImportPublication(job.id(), name)));
    }
  }

  private static long id(JsonObject step) {
    return step.getJsonNumber("id").longValue();
  }

  private static String newSku(JsonObject step) {
    return step.getJsonObject("patch").getString("sku", "");
  }
}
