package vitrine.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import vitrine.problem.Problem;

/**
 * A servlet that declares its routes. Every request takes the same steps: find the route, learn who
 * is asking, check their role before the body is read, check the CSRF token, run the handler, and
 * turn a Problem into an answer.
 */
@SuppressWarnings("serial")
public abstract class RoutedServlet extends HttpServlet {
  protected final App app;
  private final List<String> mappings;
  private final List<Route> routes = new ArrayList<>();

  protected RoutedServlet(App app, String... mappings) {
    this.app = app;
    this.mappings = List.of(mappings);
  }

  /** Routes are tried in the order in which they are declared. */
  protected final void route(String method, String path, Access access, Route.Handler handler) {
    routes.add(new Route(method, List.of(path.split("/", -1)), access, handler));
  }

  public final List<String> mappings() {
    return mappings;
  }

  public final List<Route> routes() {
    return List.copyOf(routes);
  }

  /** Sets the headers that all of this servlet's answers have, errors included. */
  protected void prepare(Exchange exchange) {
    exchange.header("Cache-Control", "no-store");
  }

  /** The largest file that this servlet's forms take; 0 for none. */
  protected long maxFormFileBytes() {
    return 0;
  }

  protected String methodOf(HttpServletRequest request) {
    return request.getMethod();
  }

  @Override
  protected final void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    app.metrics.countRequest();
    Exchange exchange = new Exchange(app, request, response);
    try {
      exchange.addSecurityHeaders();
      prepare(exchange);
      dispatch(exchange, methodOf(request));
    } catch (IOException | ServletException | RuntimeException e) {
      Failures.answer(exchange, e, () -> prepare(exchange));
    } finally {
      exchange.closeForm();
    }
  }

  private void dispatch(Exchange exchange, String method) throws IOException, ServletException {
    List<String> segments = Arrays.asList(exchange.path().split("/", -1));
    Set<String> allowed = new TreeSet<>();
    for (Route route : routes) {
      Optional<Map<String, String>> values = route.match(segments);
      if (values.isPresent()
          && (route.method().equals(method)
              || (method.equals("HEAD") && route.method().equals("GET")))) {
        exchange.enter(values.get());
        if (admit(exchange, route)) {
          route.handler().handle(exchange);
        }
        return;
      }
      values.ifPresent(
          found -> allowed.add(route.method().equals("GET") ? "GET, HEAD" : route.method()));
    }
    if (allowed.isEmpty()) {
      exchange.enter(Map.of());
      throw Problem.notFound();
    }
    exchange.header("Allow", String.join(", ", allowed));
    throw Problem.of(
        Problem.Kind.WRONG_METHOD, "this_address_takes_only", String.join(", ", allowed));
  }

  /** Says no for a refused form that has been given back to its sender. */
  private boolean admit(Exchange exchange, Route route) throws IOException, ServletException {
    try {
      route.access().require(exchange.actor());
      exchange.allowFiles(maxFormFileBytes());
      if (!List.of("GET", "HEAD", "OPTIONS").contains(route.method())) {
        Csrf.require(exchange);
      }
      return true;
    } catch (Problem refusal) {
      boolean untrusted =
          refusal.kind() == Problem.Kind.UNAUTHENTICATED
              || (refusal.kind() == Problem.Kind.FORBIDDEN
                  && route.access().admits(exchange.actor()));
      if (untrusted && KeptForms.rescue(exchange, route)) {
        return false;
      }
      throw refusal;
    }
  }
}
