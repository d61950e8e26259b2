package vitrine.account.sso;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The state of a sign-in that was completed, and so cannot be again. */
@Entity(name = "UsedState")
@SuppressWarnings("UnusedVariable") // The fields are read by queries.
public class UsedStateRow {
  @Id private String id;
  private long expiresAt;

  protected UsedStateRow() {}

  UsedStateRow(Ticket ticket) {
    id = ticket.state();
    expiresAt = ticket.expiresAt().toEpochMilli();
  }
}
