package vitrine.categorypage;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** That a category was given another path. */
@Entity
public class CategoryMove {
  @Id
  @SuppressWarnings("UnusedVariable")
  private long id;

  private String fromPath = "";
  private String toPath = "";

  protected CategoryMove() {}

  CategoryMove(long id, String fromPath, String toPath) {
    this.id = id;
    this.fromPath = fromPath;
    this.toPath = toPath;
  }

  public String from() {
    return fromPath;
  }

  public String to() {
    return toPath;
  }
}
