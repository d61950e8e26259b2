package vitrine.web.view;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.web.routing.Exchange;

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
    exchange.response.setStatus(status);
    exchange.render(name);
  }
}
