package vitrine.search;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.concurrent.TimeUnit;
import vitrine.db.Tx;

/** How often visitors have filtered a category by a name. It has nothing about who they were. */
@Entity(name = "FilterUse")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class FilterUseRow {
  @Id private String id;
  private String category;
  private String name;
  private long uses;
  private long lastDay;

  protected FilterUseRow() {}

  FilterUseRow(FilterLog.Use use) {
    id = use.id();
    category = use.category();
    name = use.name();
  }

  void add(Tx tx, long more) {
    uses += more;
    lastDay = TimeUnit.MILLISECONDS.toDays(tx.now());
  }

  FilterLog.Use use() {
    return new FilterLog.Use(category, name);
  }

  long uses() {
    return uses;
  }
}
