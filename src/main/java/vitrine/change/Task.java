package vitrine.change;

import jakarta.json.JsonObject;
import vitrine.db.Tx;
import vitrine.history.Change;
import vitrine.problem.Message;

/**
 * Lists the steps of a change that may be too long for one write. It is stored as the input of its
 * job.
 */
public sealed interface Task permits BulkTask, TrashTask, CategoryTask, SpecsTask, UndoTask {
  int BATCH = 200;

  Change.Kind kind();

  Message title();

  /** How many products or entries it goes through. */
  int size();

  /** Does what belongs to the change but to no product, in the write that begins it. */
  default void begin(Tx tx, long changeId) {}

  /** Deals with some of them, from a place on, and gives their number. */
  int advance(ChangeWriter writer, long changeId, int from);

  JsonObject toJson();

  static Task read(JsonObject json) {
    return switch (json.getString("task")) {
      case BulkTask.NAME -> BulkTask.read(json);
      case TrashTask.NAME -> TrashTask.read(json);
      case CategoryTask.NAME -> CategoryTask.read(json);
      case SpecsTask.NAME -> SpecsTask.read(json);
      default -> UndoTask.read(json);
    };
  }
}
