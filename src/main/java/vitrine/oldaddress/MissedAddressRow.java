package vitrine.oldaddress;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import vitrine.db.Tx;

/** How often an address was not found. It has nothing about who asked. */
@Entity(name = "MissedAddress")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class MissedAddressRow {
  @Id private String id = "";
  private String address = "";
  private long hits;
  private long lastDay;

  protected MissedAddressRow() {}

  MissedAddressRow(Address missed) {
    id = missed.key();
    address = missed.toString();
  }

  void add(Tx tx, long more) {
    hits += more;
    lastDay = tx.today().toEpochDay();
  }

  MissedAddresses.Miss toRecord() {
    return new MissedAddresses.Miss(address, hits, LocalDate.ofEpochDay(lastDay));
  }
}
