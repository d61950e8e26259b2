package vitrine.account;

import jakarta.json.JsonObject;
import java.time.Instant;
import java.util.Optional;
import vitrine.activity.Subject;
import vitrine.db.Tx;
import vitrine.json.Jsons;
import vitrine.site.SiteLooks;

/**
 * A user.
 *
 * @param language the tag that they have chosen for the staff's pages, or empty
 * @param external whether they sign in through the provider, and so have no password
 * @param recoveryCodes how many they have left
 * @param email empty if they have none
 */
public record Account(
    long id,
    String name,
    Role role,
    boolean disabled,
    Instant createdAt,
    String language,
    boolean external,
    boolean secondFactor,
    int recoveryCodes,
    String email,
    Groups groups) {
  /** What is needed to add a user. One with no password cannot sign in until they have set one. */
  public record New(
      String name, Optional<String> password, Role role, String email, Groups groups) {
    public New(String name, String password, Role role) {
      this(name, Optional.of(password), role, "", Groups.NONE);
    }
  }

  /** What an admin changes of a user. A second factor can only be taken away. */
  public record Change(
      Optional<Role> role,
      Optional<Boolean> disabled,
      Optional<String> password,
      boolean resetSecondFactor,
      Optional<String> email,
      Optional<Groups> groups) {}

  public Actor actor() {
    return new Actor(id, name, role, language, false, groups);
  }

  /** As the site's rule on second factors lets them in by a password. */
  Actor admitted(Tx tx) {
    return actor().staff() && !external && !secondFactor && SiteLooks.requiresSecondFactor(tx)
        ? new Actor(id, name, Role.CUSTOMER, language, true, groups)
        : actor();
  }

  Subject subject() {
    return new Subject("user", Long.toString(id), name);
  }

  public JsonObject toJson() {
    return Jsons.object(
        "id",
        id,
        "name",
        name,
        "role",
        role,
        "disabled",
        disabled,
        "createdAt",
        createdAt,
        "language",
        language.isEmpty() ? null : language,
        "singleSignOn",
        external,
        "secondFactor",
        secondFactor,
        "email",
        email.isEmpty() ? null : email,
        "groups",
        groups.names());
  }

  /** The same with the groups as one text, for forms and the activity log. */
  public JsonObject flat() {
    return Jsons.with(toJson(), "groups", groups.text());
  }
}
