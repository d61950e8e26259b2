package vitrine.catalog;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.text.Text;

/** Keeps and finds each {@link Level}. */
public final class Levels {
  private final Database database;

  public Levels(Database database) {
    this.database = database;
  }

  /** By their folded codes. */
  public Map<String, Level> withCodes(Collection<String> codes) {
    List<String> keys = codes.stream().map(Text::key).filter(key -> key.length() <= 300).toList();
    return database
        .read(
            tx ->
                tx.first(String.class, "SELECT l.code FROM ProductLevel l").isEmpty()
                    ? List.<LevelRow>of()
                    : tx.among(
                        keys, LevelRow.class, "SELECT l FROM ProductLevel l WHERE l.code IN ?1"))
        .stream()
        .collect(Collectors.toMap(LevelRow::code, LevelRow::toRecord, (one, same) -> one));
  }

  /** Its parent may be new in this write, and must be in the database first. */
  public static void put(Tx tx, String code, Level level) {
    tx.flush();
    tx.find(LevelRow.class, Text.key(code))
        .orElseGet(() -> tx.add(new LevelRow(Text.key(code))))
        .set(level);
  }
}
