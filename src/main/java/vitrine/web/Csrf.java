package vitrine.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Optional;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/** Keeps other sites from acting with a user's cookie. The token is derived from that cookie. */
public final class Csrf {
  /** Stands in for the sign-in cookie on the sign-in page itself. */
  private static final String FORM_COOKIE = "vitrine_form";

  private Csrf() {}

  private static String tokenFor(String secret) {
    return Ids.sha256("csrf " + secret);
  }

  /** Empty for a visitor who has not been to the sign-in page. */
  static String token(Exchange exchange) {
    return exchange
        .cookie(exchange.actor().signedIn() ? Exchange.SIGN_IN_COOKIE : FORM_COOKIE)
        .map(Csrf::tokenFor)
        .orElse("");
  }

  /** The token for the sign-in form. A visitor who has no cookie for it is given one. */
  public static String tokenForSignIn(Exchange exchange) {
    if (!token(exchange).isEmpty()) {
      return token(exchange);
    }
    String secret = Ids.random();
    exchange.setCookie(FORM_COOKIE, secret);
    return tokenFor(secret);
  }

  static void require(Exchange exchange) throws IOException {
    Params none = new Params(Map.of());
    // The body is read only where it may hold the token.
    boolean inForm =
        !Failures.isForPrograms(exchange.path())
            && exchange.header("X-CSRF-Token").isEmpty()
            && mayPass(exchange);
    if (!passes(exchange, none) && !(inForm && passes(exchange, exchange.form().fields()))) {
      throw refusal();
    }
  }

  /** Whether the request's headers, or these fields of its form, show that the user meant it. */
  static boolean passes(Exchange exchange, Params fields) {
    // No browser sends a bearer token by itself, and a program without the cookie has no power.
    if (exchange.authorization("Bearer").isPresent()
        || (Failures.isForPrograms(exchange.path()) && !exchange.actor().signedIn())) {
      return true;
    }
    String sent = exchange.header("X-CSRF-Token").orElse(fields.get("csrf"));
    return mayPass(exchange)
        && MessageDigest.isEqual(sent.getBytes(UTF_8), token(exchange).getBytes(UTF_8));
  }

  private static boolean mayPass(Exchange exchange) {
    return !token(exchange).isEmpty()
        && !exchange.header("Sec-Fetch-Site").equals(Optional.of("cross-site"));
  }

  static Problem refusal() {
    return Problem.of(Problem.Kind.FORBIDDEN, "the_request_lacks_a_valid_csrf");
  }
}
