package vitrine.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Optional;
import vitrine.problem.Problem;
import vitrine.web.routing.CsrfToken;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.Route;

/** Keeps other sites from acting with a user's cookie. */
public final class Csrf {

  private Csrf() {}

  static void require(Exchange exchange) throws IOException {
    Params none = new Params(Map.of());
    // The body is read only where it may hold the token.
    boolean inForm =
        !exchange.isForPrograms() && exchange.header("X-CSRF-Token").isEmpty() && mayPass(exchange);
    if (!passes(exchange, none) && !(inForm && passes(exchange, exchange.body().form().fields()))) {
      throw refusal();
    }
  }

  /** Whether the request's headers, or these fields of its form, show that the user meant it. */
  static boolean passes(Exchange exchange, Params fields) {
    // No browser sends a bearer token by itself, and a program without the cookie has no power.
    if (exchange.authorization("Bearer").isPresent()
        || (exchange.isForPrograms() && !exchange.actor().signedIn())) {
      return true;
    }
    String sent = exchange.header("X-CSRF-Token").orElse(fields.get("csrf"));
    return mayPass(exchange)
        && MessageDigest.isEqual(sent.getBytes(UTF_8), CsrfToken.of(exchange).getBytes(UTF_8));
  }

  private static boolean mayPass(Exchange exchange) {
    return !CsrfToken.of(exchange).isEmpty()
        && !exchange.header("Sec-Fetch-Site").equals(Optional.of("cross-site"));
  }

  /**
   * A visitor has no power that another site could borrow, but their list is still not for other
   * sites to fill.
   */
  static boolean isWaived(Exchange exchange, Route route) {
    return route.handler() instanceof Route.FormHandler form
        && form.open()
        && !exchange.actor().signedIn()
        && CrossOrigin.isOwn(exchange);
  }

  static Problem refusal() {
    return Problem.of(Problem.Kind.FORBIDDEN, "request.csrf.invalid");
  }
}
