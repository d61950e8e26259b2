package vitrine.importing;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.BitSet;
import vitrine.account.Actor;
import vitrine.catalog.ProductRow;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.history.Change;
import vitrine.history.History;
import vitrine.history.Journal;
import vitrine.importing.plan.IdRanges;
import vitrine.importing.plan.Report;
import vitrine.job.Job;
import vitrine.job.Jobs;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** A sheet that waits for its user's word, and then its plan and the place reached in it. */
@Entity(name = "ImportJob")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class ImportRow {
  @Id private String id;
  private String startedBy;
  private String name;
  private String sheetSha256;
  private String planSha256 = "";
  private long skipped;
  private long planOffset;
  private long firstProductId;
  private String summary = "";
  private long createdAt;
  private long changeId;

  /** These two are what a source needs to take up from this import. */
  private String parameters = "";

  private String products = "";

  protected ImportRow() {}

  ImportRow(Tx tx, Actor by, String id, String name, String sheetSha256) {
    this.id = id;
    this.startedBy = by.name();
    this.name = name;
    this.sheetSha256 = sheetSha256;
    this.createdAt = tx.now();
  }

  void confirm(Tx tx, Actor by, String plan, Report report) {
    if (!planSha256.isEmpty()) {
      throw Problem.conflict("import.already-started");
    }
    startedBy = by.name();
    planSha256 = plan;
    summary = report.counts().toString();
    int steps = report.steps();

    // Steps name each other's new products, so those get their ids now.
    firstProductId = tx.lastId(ProductRow.class) + 1;
    if (report.created() > 0) {
      tx.skipIds(ProductRow.class, firstProductId + report.created() - 1);
    }
    report.coverage().nameNew(firstProductId, report.created());
    parameters = report.parameters();
    products = IdRanges.write(report.coverage().after().named());
    Jobs.add(tx, Job.IMPORT, id, name, steps);
    if (steps == 0) {
      EventLog.record(tx, EventType.IMPORT_FINISHED, id);
    } else {
      joinChange(tx);
    }
    report.setIds(id, changeId);
  }

  /**
   * Makes this write a part of the import's change. An import that release 2 has begun gets its
   * change only now.
   */
  Journal joinChange(Tx tx) {
    Journal journal = Journal.of(tx);
    if (History.find(tx, changeId).isPresent()) {
      return journal.resume(changeId);
    }
    changeId =
        journal.begin(
            startedBy,
            Change.Kind.IMPORT,
            name.isEmpty() ? Message.of("change.kind.import") : Message.of("text.as-given", name));
    journal.handTo(id);
    return journal;
  }

  void advance(int overtaken, long bytes) {
    skipped += overtaken;
    planOffset += bytes;
  }

  String parameters() {
    return parameters;
  }

  BitSet products() {
    return IdRanges.read(products);
  }

  SheetImport toRecord(Tx tx) {
    return new SheetImport(
        id,
        name,
        startedBy,
        sheetSha256,
        planSha256,
        planOffset,
        firstProductId,
        skipped,
        summary,
        changeId,
        Jobs.find(tx, id).orElse(null));
  }

  static ImportRow get(Tx tx, String id) {
    return tx.find(ImportRow.class, Text.shorten(id, 23)).orElseThrow(Problem::notFound);
  }
}
