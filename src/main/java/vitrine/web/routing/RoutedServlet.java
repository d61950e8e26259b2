package vitrine.web.routing;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vitrine.config.Settings;

/** A servlet that declares its routes, and leaves it to a dispatcher to choose and guard one. */
@SuppressWarnings("serial")
public abstract class RoutedServlet extends HttpServlet {
  /** Takes a request through the checks, to one of a servlet's routes. */
  public interface Dispatcher {
    void dispatch(RoutedServlet servlet, HttpServletRequest request, HttpServletResponse response);
  }

  private final List<String> mappings = new ArrayList<>();
  private final List<Route> routes = new ArrayList<>();
  private @Nullable Dispatcher dispatcher;

  protected RoutedServlet(String... mappings) {
    this.mappings.addAll(List.of(mappings));
  }

  /** Routes are tried in the order in which they are declared. */
  protected final void route(String method, String path, Access access, Route.Handler handler) {
    routes.add(new Route(method, List.of(path.split("/", -1)), access, handler));
  }

  protected final void get(String path, Access access, Route.Handler handler) {
    route("GET", path, access, handler);
  }

  /**
   * A GET for anyone, whose answer to visitors is {@linkplain Route.Shared kept} and compressed.
   */
  protected final void share(String path, Route.Handler handler) {
    get(path, Access.ANYONE, new Route.Shared(handler));
  }

  protected final void post(String path, Access access, Route.Handler handler) {
    route("POST", path, access, handler);
  }

  protected final void put(String path, Access access, Route.Handler handler) {
    route("PUT", path, access, handler);
  }

  protected final void patch(String path, Access access, Route.Handler handler) {
    route("PATCH", path, access, handler);
  }

  protected final void delete(String path, Access access, Route.Handler handler) {
    route("DELETE", path, access, handler);
  }

  /** Also answers for another servlet, whose addresses no mapping can tell from this one's. */
  public final RoutedServlet with(RoutedServlet other) {
    mappings.addAll(other.mappings);
    routes.addAll(other.routes);
    return this;
  }

  public final void dispatchWith(Dispatcher chosen) {
    dispatcher = chosen;
  }

  public final List<String> mappings() {
    return List.copyOf(mappings);
  }

  public final List<Route> routes() {
    return Collections.unmodifiableList(routes);
  }

  /** Sets the headers that all of this servlet's answers have, errors included. */
  public void prepare(Exchange exchange) {
    exchange.header("Cache-Control", "no-store");
  }

  /** Whether its paths may start with a language, as in {@code /de/gallery}. */
  public boolean takesLanguagePrefix() {
    return false;
  }

  /** The largest file that this servlet's forms take; 0 for none. */
  public long maxFormFileBytes(Settings settings) {
    return 0;
  }

  public String methodOf(HttpServletRequest request) {
    return request.getMethod();
  }

  @Override
  protected final void service(HttpServletRequest request, HttpServletResponse response) {
    requireNonNull(dispatcher).dispatch(this, request, response);
  }

  /** The most fields of a form that has no files. */
  public int maxFormFields() {
    return Params.MAX_FIELDS;
  }
}
