package vitrine.web;

import vitrine.account.Actor;
import vitrine.base.Problem;

/** Who may use a route. What they may then see of a file or product is that entity's own rule. */
public enum Access {
  ANYONE,
  SIGNED_IN,
  STAFF,
  ADMIN;

  void require(Actor actor) {
    if (this != ANYONE && !actor.signedIn()) {
      throw Problem.of(Problem.Kind.UNAUTHENTICATED, "sign_in_or_send_a_token");
    }
    if ((this == STAFF && !actor.staff()) || (this == ADMIN && !actor.admin())) {
      throw Problem.of(Problem.Kind.FORBIDDEN, "your_role_does_not_allow_this");
    }
  }
}
