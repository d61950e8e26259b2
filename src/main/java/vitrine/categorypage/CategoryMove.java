package vitrine.categorypage;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** That a category was given another path, by a rename or by a merge. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class CategoryMove {
  @Id private long id;
  private String fromPath = "";
  private String toPath = "";
  private long changeId;
  private boolean merged;
  private boolean inForce = true;

  protected CategoryMove() {}

  CategoryMove(long id, String fromPath, String toPath, long changeId, boolean merged) {
    this.id = id;
    this.fromPath = fromPath;
    this.toPath = toPath;
    this.changeId = changeId;
    this.merged = merged;
  }

  public String from() {
    return fromPath;
  }

  public String to() {
    return toPath;
  }

  boolean isMerge() {
    return merged;
  }

  /** An undo takes a merge out of force, and the undo of that brings it back. */
  void turnBy(long undoId) {
    inForce = !inForce;
    changeId = undoId;
  }
}
