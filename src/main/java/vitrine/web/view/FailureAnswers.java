package vitrine.web.view;

import jakarta.json.JsonObject;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import vitrine.account.SecondFactors;
import vitrine.catalog.FileAddress;
import vitrine.http.UrlText;
import vitrine.json.Jsons;
import vitrine.operations.Metrics;
import vitrine.problem.Problem;
import vitrine.text.Ids;
import vitrine.text.Text;
import vitrine.web.routing.ClientSocket;
import vitrine.web.routing.Exchange;

/**
 * The one place where a failure becomes an answer: a page for people, problem+json for programs.
 */
public final class FailureAnswers {
  private static final Logger LOG = Logger.getLogger(FailureAnswers.class.getName());

  private FailureAnswers() {}

  public static void answer(
      Exchange exchange, Throwable failure, Metrics metrics, Runnable prepare) {
    HttpServletResponse response = exchange.response;
    Optional<Problem> known = problemIn(failure);
    if (response.isCommitted()) {
      // Nearly always the client has gone. Either way the short body must not look complete.
      LOG.log(
          known.isPresent() || failure instanceof IOException ? Level.FINE : Level.WARNING,
          "A response broke off",
          failure);
      ClientSocket.of(exchange.request).cut();
      return;
    }
    Problem problem = known.orElseGet(() -> unexpected(exchange, failure));
    if (problem.kind().status() >= 500) {
      metrics.countFailure();
    }
    try {
      String allow = response.getHeader("Allow");
      response.reset();
      exchange.reply().addSecurityHeaders();
      prepare.run();
      exchange.header("Cache-Control", "no-store");
      if (allow != null) {
        exchange.header("Allow", allow);
      }
      if (problem.retrySeconds() > 0) {
        exchange.header("Retry-After", problem.retrySeconds());
      }
      tell(exchange, problem);
    } catch (IOException | ServletException | RuntimeException | Error e) {
      LOG.log(
          e instanceof IOException ? Level.FINE : Level.WARNING,
          "An error could not be reported",
          e);
      ClientSocket.of(exchange.request).cut();
    }
  }

  private static Optional<Problem> problemIn(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Problem problem) {
        return Optional.of(problem);
      }
    }
    return Problem.ofFullDisk(failure);
  }

  private static Problem unexpected(Exchange exchange, Throwable failure) {
    String reference = Ids.random().substring(0, 8);
    // Only the first segment: the rest of a path can be a share link's secret.
    LOG.log(
        Level.SEVERE,
        "Request "
            + reference
            + " to /"
            + exchange.path().split("/", -1)[1]
            + (failure instanceof OutOfMemoryError
                ? " ran out of memory. Raise the heap with -Xmx."
                : " failed"),
        failure);
    return Problem.of(Problem.Kind.FAILED, "request.failed", reference);
  }

  private static boolean isOfAFile(String path) {
    return path.matches("/(files|images|s|export)/.*|/releases/[^/.]*[/.].*")
        || (path.matches("/(sku|01)/.*") && FileAddress.atEndOf(path).isPresent());
  }

  private static void tell(Exchange exchange, Problem problem)
      throws IOException, ServletException {
    String path = exchange.path();
    String method = exchange.request.getMethod();
    int status = problem.kind().status();
    boolean browser = exchange.header("Accept").orElse("").contains("text/html");
    boolean page =
        !exchange.isForPrograms()
            && List.of("GET", "HEAD", "POST").contains(method)
            && (browser || !isOfAFile(path));
    if (page
        && status == 401
        && !method.equals("POST")
        && exchange.authorization("Bearer").isEmpty()) {
      exchange.reply().redirect(303, "/login?next=" + UrlText.encode(exchange.target()));
      return;
    }
    if (page
        && !method.equals("POST")
        && problem.reason().equals(SecondFactors.required().reason())) {
      exchange.reply().redirect(303, "/account/second-factor");
      return;
    }
    if (status == 401) {
      exchange.header(
          "WWW-Authenticate",
          path.equals("/api/tokens") && method.equals("POST")
              ? "Basic realm=\"Vitrine\", charset=\"UTF-8\""
              : "Bearer");
    }
    if (page) {
      drain(exchange);
      new View(exchange, "error").with("problem", problem).with("status", status).show(status);
      return;
    }
    JsonObject json =
        Jsons.object(
            "type",
            "about:blank",
            "title",
            Text.label(problem.kind()).replace('-', ' '),
            "status",
            status,
            "code",
            problem.reason().code(),
            "detail",
            exchange.words().text(problem.reason()));
    if (!problem.faults().isEmpty()) {
      json =
          Jsons.with(
              json,
              "errors",
              problem.faults().stream()
                  .map(
                      fault ->
                          Jsons.object(
                              "field",
                              fault.field(),
                              "code",
                              fault.message().code(),
                              "message",
                              exchange.words().text(fault.message())))
                  .toList());
    }
    byte[] body = Jsons.bytes(json);
    drain(exchange);
    exchange.reply().send(status, "application/problem+json", body);
  }

  /**
   * Many clients read no answer until they have sent all, and lose it if the connection closes
   * first. So the rest of a refused body is read and dropped, for a while.
   */
  private static void drain(Exchange exchange) {
    if (ClientSocket.of(exchange.request).awaitsContinue()) {
      // Else the server would take the next request for the body that was never sent.
      exchange.header("Connection", "close");
      return;
    }
    long end = System.nanoTime() + Duration.ofSeconds(exchange.actor().staff() ? 10 : 1).toNanos();
    byte[] sink = new byte[64 * 1024];
    try {
      ServletInputStream in = exchange.request.getInputStream();
      int count =
          exchange.request.getContentLengthLong() > 0
                  || exchange.header("Transfer-Encoding").isPresent()
              ? 0
              : -1;
      while (count >= 0
          && System.nanoTime() < end
          && (exchange.actor().staff() || in.available() > 0)) {
        count = in.read(sink);
      }
    } catch (IOException | IllegalStateException gone) {
      LOG.log(Level.FINE, "The rest of a refused request could not be read", gone);
    }
  }
}
