package vitrine.operations;

import vitrine.blob.Pairing;
import vitrine.db.Database;
import vitrine.imaging.decode.Decoders;

/** What this node runs on, and whether that answers. */
public final class NodeStatus {
  private final Database database;
  private final Pairing pairing;
  private final Decoders decoders;

  public NodeStatus(Database database, Pairing pairing, Decoders decoders) {
    this.database = database;
    this.pairing = pairing;
    this.decoders = decoders;
  }

  /** Throws a Problem unless the database and the store both answer. */
  public void requireHealthy() {
    database.requireHealthy();
    pairing.requireHealthy();
  }

  public String imageEngine() {
    return decoders.engine();
  }

  public String databaseProduct() {
    return database.isDerby() ? "Derby" : "PostgreSQL";
  }
}
