package vitrine.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.Optional;
import vitrine.base.Ids;
import vitrine.base.Problem;

/** Keeps other sites from acting with a user's cookie. The token is derived from that cookie. */
public final class Csrf {
  /** Stands in for the sign-in cookie on the sign-in page itself. */
  public static final String FORM_COOKIE = "vitrine_form";

  private Csrf() {}

  public static String tokenFor(String secret) {
    return Ids.sha256("csrf " + secret);
  }

  /** Empty for a visitor who has not been to the sign-in page. */
  static String token(Exchange exchange) {
    return exchange
        .cookie(exchange.actor().signedIn() ? Exchange.SIGN_IN_COOKIE : FORM_COOKIE)
        .map(Csrf::tokenFor)
        .orElse("");
  }

  static void require(Exchange exchange) throws IOException {
    boolean page = !Failures.isForPrograms(exchange.path());
    // No browser sends a bearer token by itself, and a program without the cookie has no power.
    if (exchange.authorization("Bearer").isPresent() || (!page && !exchange.actor().signedIn())) {
      return;
    }
    String expected = token(exchange);
    if (expected.isEmpty() || exchange.header("Sec-Fetch-Site").equals(Optional.of("cross-site"))) {
      throw refusal();
    }
    Optional<String> header = exchange.header("X-CSRF-Token");
    String sent =
        header.isPresent() || !page ? header.orElse("") : exchange.form().fields().get("csrf");
    if (!MessageDigest.isEqual(sent.getBytes(UTF_8), expected.getBytes(UTF_8))) {
      throw refusal();
    }
  }

  private static Problem refusal() {
    return Problem.of(Problem.Kind.FORBIDDEN, "the_request_lacks_a_valid_csrf");
  }
}
