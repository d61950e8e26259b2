package vitrine.change;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import vitrine.categorypage.CategoryPages;
import vitrine.db.Tx;
import vitrine.history.Change;
import vitrine.history.Entries;
import vitrine.history.Entry;
import vitrine.history.Journal;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.problem.Problem;

/**
 * Takes back a change's entries, the last one first.
 *
 * @param size the number of those entries
 * @param repeats whether several of them are about one product
 */
record UndoTask(long undone, int size, boolean repeats) implements Task {
  static final String NAME = "undo";

  @Override
  public Change.Kind kind() {
    return Change.Kind.UNDO;
  }

  @Override
  public Message title() {
    return Message.of("change.title.undo", Long.toString(undone));
  }

  @Override
  public void begin(Tx tx, long changeId) {
    CategoryPages.undo(tx, undone, changeId, path -> Categories.isInUse(tx, path));
  }

  @Override
  public int advance(ChangeWriter writer, long changeId, int from) {
    List<Entry> next =
        new ArrayList<>(
            Entries.of(writer.tx(), undone, Math.max(1, size - from - BATCH + 1), size - from));
    if (next.isEmpty()) {
      throw Problem.notFound();
    }
    Collections.reverse(next);
    List<Entry> entries =
        next.subList(0, writer.loadSome(next.stream().map(Entry::productId).toList()).size());
    if (repeats) {
      Journal.of(writer.tx()).expectRepeats();
    }
    StepsBack steps = new StepsBack(writer, undone, entries);
    writer.takeAll(
        entries.stream().flatMap(entry -> steps.from(entry).stream()).toList(),
        steps::requirePossible);
    return entries.size();
  }

  @Override
  public JsonObject toJson() {
    return Jsons.object("task", NAME, "undone", undone, "size", size, "repeats", repeats);
  }

  static UndoTask read(JsonObject json) {
    return new UndoTask(
        json.getJsonNumber("undone").longValue(), json.getInt("size"), json.getBoolean("repeats"));
  }
}
