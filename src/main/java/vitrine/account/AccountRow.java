package vitrine.account;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import vitrine.db.Tx;
import vitrine.problem.Problem;
import vitrine.text.Emails;
import vitrine.text.Ids;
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
  private String externalId = "";
  private String totpKey = "";
  private long totpStep;
  private String recoveryCodes = "";
  private String email = "";
  private String groupNames = "";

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

  static Optional<AccountRow> withEmail(Tx tx, String email) {
    return tx.first(
        AccountRow.class,
        "SELECT a FROM Account a WHERE a.email <> '' AND LOWER(a.email) = ?1",
        email.toLowerCase(Locale.ROOT));
  }

  /** Empty text takes it away. No two users have the same one. */
  void setEmail(Tx tx, String typed) {
    String address = Text.visible(typed);
    if (!address.isEmpty() && !Emails.canBeMailed(address)) {
      throw Problem.field("email", "user.email.malformed");
    }
    if (withEmail(tx, address).filter(other -> other.id != id).isPresent()) {
      throw Problem.conflict("user.email.taken", address).on("email");
    }
    email = address;
  }

  void setGroups(Groups groups) {
    groupNames = groups.stored();
  }

  void belongTo(String id) {
    externalId = id;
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

  /** An empty key turns it off. */
  void setSecondFactor(String key, long usedStep, List<String> codes) {
    totpKey = key;
    totpStep = usedStep;
    recoveryCodes =
        codes.stream().map(code -> Ids.sha256(plain(code))).collect(Collectors.joining("\n"));
  }

  /** Says whether this is a code or a recovery code of its own. Each counts only once. */
  boolean useCode(Tx tx, String typed) {
    Optional<Long> step =
        Totp.stepOf(totpKey, plain(typed), tx.now()).filter(found -> found > totpStep);
    String left =
        recoveryCodes
            .lines()
            .filter(hash -> !hash.equals(Ids.sha256(plain(typed))))
            .collect(Collectors.joining("\n"));
    boolean right = step.isPresent() || !left.equals(recoveryCodes);
    totpStep = step.orElse(totpStep);
    recoveryCodes = left;
    return right;
  }

  static String plain(String code) {
    return Text.asciiDigits(code).replaceAll("[\\s-]", "").toUpperCase(Locale.ROOT);
  }

  String passwordHash() {
    return passwordHash;
  }

  Account toRecord() {
    return new Account(
        id,
        name,
        userRole,
        disabled,
        Instant.ofEpochMilli(createdAt),
        languageTag,
        !externalId.isEmpty(),
        !totpKey.isEmpty(),
        (int) recoveryCodes.lines().count(),
        email,
        Groups.read(groupNames));
  }
}
