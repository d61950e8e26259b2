package vitrine.web;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vitrine.problem.Message;
import vitrine.problem.Problem;

/** A JSP and the values that it shows. */
public final class View {
  private final Exchange exchange;
  private final String name;

  public View(Exchange exchange, String name) {
    this.exchange = exchange;
    this.name = name;
  }

  public View with(String attribute, @Nullable Object value) {
    exchange.request.setAttribute(
        attribute, value instanceof Message message ? exchange.words().text(message) : value);
    return this;
  }

  public void show() throws IOException, ServletException {
    show(exchange.response.getStatus());
  }

  /** Shows a form again, with what is wrong beside its fields. */
  public void showProblem(Problem problem) throws IOException, ServletException {
    if (problem.retrySeconds() > 0) {
      exchange.header("Retry-After", problem.retrySeconds());
    }
    with("problem", problem)
        .with(
            "faults",
            problem.faults().stream()
                .collect(
                    Collectors.toMap(
                        Problem.Fault::field,
                        fault -> exchange.words().text(fault.message()),
                        (one, other) -> one + " " + other)));
    show(problem.kind().status());
  }

  public void show(int status) throws IOException, ServletException {
    String media = exchange.app.settings.site().mediaUrl().replaceFirst("(?<=[^/:])/.*", "");
    boolean redirects = exchange.app.settings.downloads().delivery().equals("redirect");
    exchange.header(
        "Content-Security-Policy",
        "default-src 'self'; img-src 'self' data: blob: "
            + media
            + "; media-src 'self' "
            + media
            + (redirects ? " https: " + exchange.app.settings.storage().s3Endpoint() : "")
            + "; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'");
    exchange.header("X-Frame-Options", "DENY");
    exchange.header("Referrer-Policy", "same-origin");
    exchange.header("Cross-Origin-Opener-Policy", "same-origin");
    exchange.header("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
    exchange.response.setStatus(status);
    with("site", Frame.of(exchange))
        .with("t", exchange.words())
        .with("now", exchange.now())
        .with("links", exchange.links())
        .with("root", exchange.request.getContextPath())
        .with("me", exchange.actor())
        .with("format", exchange.app.formats);
    exchange
        .request
        .getRequestDispatcher("/WEB-INF/views/" + name + ".jsp")
        .forward(exchange.request, exchange.response);
    exchange.awaitSent();
  }
}
