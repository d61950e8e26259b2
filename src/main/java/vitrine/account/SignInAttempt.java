package vitrine.account;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import vitrine.text.Ids;

/** An attempt to sign in. Names are hashed, because people type passwords into the name field. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class SignInAttempt {
  @Id private String id;
  private String nameHash;
  private String address;
  private long triedAt;
  private boolean succeeded;

  protected SignInAttempt() {}

  SignInAttempt(String nameHash, String address, long triedAt, boolean succeeded) {
    this.id = Ids.random();
    this.nameHash = nameHash;
    this.address = address;
    this.triedAt = triedAt;
    this.succeeded = succeeded;
  }
}
