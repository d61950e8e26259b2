package vitrine.account;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import vitrine.db.Tx;
import vitrine.text.Text;

/** The stored form of {@link Account}. */
@Entity(name = "Account")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class AccountRow {
  @Id private long id;
  private String name;
  private String nameKey;
  private String passwordHash;

  @Enumerated(EnumType.STRING)
  private Role userRole;

  private boolean disabled;
  private long createdAt;
  private String languageTag = "";

  protected AccountRow() {}

  AccountRow(Tx tx, String name, String passwordHash, Role role) {
    this.id = tx.nextId(AccountRow.class);
    this.name = name;
    this.nameKey = Text.key(name);
    this.passwordHash = passwordHash;
    this.userRole = role;
    this.createdAt = tx.now();
  }

  static Optional<AccountRow> named(Tx tx, String name) {
    return tx.first(
        AccountRow.class, "SELECT a FROM Account a WHERE a.nameKey = ?1", Text.key(name));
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

  void setLanguage(String tag) {
    languageTag = tag;
  }

  String passwordHash() {
    return passwordHash;
  }

  Account toRecord() {
    return new Account(id, name, userRole, disabled, Instant.ofEpochMilli(createdAt), languageTag);
  }
}
