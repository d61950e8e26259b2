package vitrine.account;

import org.jspecify.annotations.Nullable;

/** Who is asking. A visitor has no role. */
public record Actor(long id, String name, @Nullable Role role) {
  public static final Actor VISITOR = new Actor(0, "", null);

  /** Vitrine itself, when it sweeps, loads the demo or runs a command. */
  public static final Actor SYSTEM = new Actor(0, "(system)", Role.ADMIN);

  public boolean signedIn() {
    return role != null;
  }

  public boolean staff() {
    return role == Role.EDITOR || admin();
  }

  public boolean admin() {
    return role == Role.ADMIN;
  }
}
