package vitrine.catalog;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The stored form of {@link Level}, under its folded code. */
@Entity(name = "ProductLevel")
public class LevelRow {
  @Id private String code;
  private long productId;
  private String shared = "";

  protected LevelRow() {}

  LevelRow(String code) {
    this.code = code;
  }

  String code() {
    return code;
  }

  void set(Level level) {
    productId = level.productId();
    shared = level.toText();
  }

  Level toRecord() {
    return Level.of(productId, shared);
  }
}
