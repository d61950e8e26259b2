package vitrine.account;

import jakarta.json.JsonObject;
import java.time.Instant;
import java.util.Optional;
import vitrine.activity.Subject;
import vitrine.json.Jsons;

/** A user. The language is the tag that they have chosen for the staff's pages, or empty. */
public record Account(
    long id, String name, Role role, boolean disabled, Instant createdAt, String language) {
  /** What is needed to add a user. */
  public record New(String name, String password, Role role) {}

  /** What an admin changes of a user. */
  public record Change(
      Optional<Role> role, Optional<Boolean> disabled, Optional<String> password) {}

  public Actor actor() {
    return new Actor(id, name, role, language);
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
        language.isEmpty() ? null : language);
  }
}
