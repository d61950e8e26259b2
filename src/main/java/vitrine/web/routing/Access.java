package vitrine.web.routing;

import vitrine.account.Actor;
import vitrine.account.SecondFactors;
import vitrine.problem.Problem;

/** Who may use a route. What they may then see of a file or product is that entity's own rule. */
public enum Access {
  ANYONE,
  SIGNED_IN,
  STAFF,
  ADMIN;

  public boolean admits(Actor actor) {
    return switch (this) {
      case ANYONE -> true;
      case SIGNED_IN -> actor.signedIn();
      case STAFF -> actor.staff();
      case ADMIN -> actor.admin();
    };
  }

  public void require(Actor actor) {
    if (!admits(actor) && actor.held()) {
      throw SecondFactors.required();
    }
    if (!admits(actor)) {
      throw actor.signedIn()
          ? Problem.of(Problem.Kind.FORBIDDEN, "request.forbidden")
          : Problem.of(Problem.Kind.UNAUTHENTICATED, "sign-in.required");
    }
  }
}
