package vitrine.account;

import org.jspecify.annotations.Nullable;
import vitrine.spec.Audience;

/**
 * Who is asking. A visitor has no role.
 *
 * @param language the tag that they have chosen for the staff's pages, or empty
 * @param held whether they are staff who count as a customer until they set up a second factor
 */
public record Actor(
    long id, String name, @Nullable Role role, String language, boolean held, Groups groups) {
  public static final Actor VISITOR = new Actor(0, "", null);

  /** Any customer who is in no group. */
  public static final Actor CUSTOMER = new Actor(0, "", Role.CUSTOMER);

  /** Vitrine itself, when it sweeps, loads the demo or runs a command. */
  public static final Actor SYSTEM = new Actor(0, "(system)", Role.ADMIN);

  public Actor(long id, String name, @Nullable Role role) {
    this(id, name, role, "", false, Groups.NONE);
  }

  public boolean signedIn() {
    return role != null;
  }

  public boolean staff() {
    return role == Role.EDITOR || admin();
  }

  /** The narrowest audience that they belong to. */
  public Audience audience() {
    return staff() ? Audience.STAFF : signedIn() ? Audience.CUSTOMERS : Audience.EVERYONE;
  }

  public boolean admin() {
    return role == Role.ADMIN;
  }
}
