package vitrine.blob;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Optional;
import vitrine.db.Tx;

/** The one row that holds this database's id. Its store carries the same. */
@Entity
public class Installation {
  @Id private String id;

  protected Installation() {}

  private Installation(String id) {
    this.id = id;
  }

  static Optional<String> id(Tx tx) {
    return tx.first(Installation.class, "SELECT i FROM Installation i").map(row -> row.id);
  }

  /** Gives the database this id unless it has one, and says which it has now. */
  static String idOr(Tx tx, String offered) {
    return id(tx).orElseGet(() -> tx.add(new Installation(offered)).id);
  }
}
