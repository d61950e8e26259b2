package vitrine.mail;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** While this one row is there, no mail goes out. */
@Entity
public class MailPause {
  static final long ID = 1;

  @Id
  @SuppressWarnings("UnusedVariable")
  private long id = ID;

  protected MailPause() {}
}
