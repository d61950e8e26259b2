package vitrine.sheet.importing;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import vitrine.account.Actor;
import vitrine.account.Role;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/** A sheet that waits for its user's word, and then the progress through its plan. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class ImportJob {
  @Id private String id;
  private String startedBy;
  private String name;
  private String sheetSha256;
  private String planSha256 = "";
  private long planned;
  private long applied;
  private long skipped;
  private long planOffset;
  private String summary = "";
  private long createdAt;

  protected ImportJob() {}

  ImportJob(Actor by, String name, String sheetSha256) {
    this.id = Ids.random();
    this.startedBy = by.name();
    this.name = name;
    this.sheetSha256 = sheetSha256;
    this.createdAt = System.currentTimeMillis();
  }

  void confirm(Actor by, String plan, Report report) {
    if (confirmed()) {
      throw Problem.conflict("this_import_has_already_been_started");
    }
    startedBy = by.name();
    planSha256 = plan;
    planned = (long) report.created() + report.updated();
    summary = report.counts().toString();
  }

  void advance(int steps, int overtaken, long bytes) {
    applied += steps;
    skipped += overtaken;
    planOffset += bytes;
  }

  Actor actor() {
    return new Actor(0, startedBy, Role.EDITOR);
  }

  String sheetSha256() {
    return sheetSha256;
  }

  String planSha256() {
    return planSha256;
  }

  long planOffset() {
    return planOffset;
  }

  public String id() {
    return id;
  }

  public String name() {
    return name;
  }

  public boolean confirmed() {
    return !planSha256.isEmpty();
  }

  public boolean finished() {
    return confirmed() && applied >= planned;
  }

  public long planned() {
    return planned;
  }

  public long applied() {
    return applied;
  }

  /** Steps that no longer fitted, because someone changed the product while the import ran. */
  public long skipped() {
    return skipped;
  }

  /** One of the report's counts. */
  public int count(String which) {
    return Jsons.parse(summary).asJsonObject().getInt(which);
  }
}
