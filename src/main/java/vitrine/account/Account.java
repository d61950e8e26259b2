package vitrine.account;

import jakarta.json.JsonObject;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import vitrine.activity.Subject;
import vitrine.db.Tx;
import vitrine.json.Jsons;
import vitrine.text.Text;

/** A user. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Account {
  @Id private long id;
  private String name;
  private String nameKey;
  private String passwordHash;

  @Enumerated(EnumType.STRING)
  private Role userRole;

  private boolean disabled;
  private long createdAt;

  protected Account() {}

  Account(long id, String name, String passwordHash, Role role) {
    this.id = id;
    this.name = name;
    this.nameKey = Text.key(name);
    this.passwordHash = passwordHash;
    this.userRole = role;
    this.createdAt = System.currentTimeMillis();
  }

  static Optional<Account> named(Tx tx, String name) {
    return tx.first(Account.class, "SELECT a FROM Account a WHERE a.nameKey = ?1", Text.key(name));
  }

  void assign(Role role) {
    userRole = role;
  }

  void setDisabled(boolean disabled) {
    this.disabled = disabled;
  }

  void setPasswordHash(String hash) {
    passwordHash = hash;
  }

  String passwordHash() {
    return passwordHash;
  }

  Subject subject() {
    return new Subject("user", Long.toString(id), name);
  }

  public JsonObject toJson() {
    return Jsons.object(
        "id", id, "name", name, "role", userRole, "disabled", disabled, "createdAt", createdAt());
  }

  public Actor actor() {
    return new Actor(id, name, userRole);
  }

  public long id() {
    return id;
  }

  public String name() {
    return name;
  }

  public Role role() {
    return userRole;
  }

  public boolean disabled() {
    return disabled;
  }

  public Instant createdAt() {
    return Instant.ofEpochMilli(createdAt);
  }
}
