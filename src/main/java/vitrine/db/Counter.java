package vitrine.db;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The last number given out for one kind of row. A row, so that a backup carries it along. */
@Entity
public class Counter {
  @Id private String name;
  private long lastNumber;

  protected Counter() {}

  Counter(String name) {
    this.name = name;
  }

  long skip(long count) {
    lastNumber += count;
    return lastNumber;
  }

  long last() {
    return lastNumber;
  }
}
