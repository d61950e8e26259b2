package vitrine.web.security;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import vitrine.account.Actor;
import vitrine.account.Credential;
import vitrine.account.Credentials;
import vitrine.account.Scope;
import vitrine.blob.store.TempFolder;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.web.cache.SharedAnswers;
import vitrine.web.routing.ClientSocket;
import vitrine.web.routing.Cookies;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Route;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.routing.SiteContext;
import vitrine.web.view.FailureAnswers;

/**
 * Takes every request through the same steps: find the route, learn who is asking, check their role
 * before the body is read, check the CSRF token, run the handler, and turn a Problem into an
 * answer.
 */
public final class Gatekeeper implements RoutedServlet.Dispatcher, AutoCloseable {
  /** Tells the jar's launcher that it is this process which answers on its port. */
  private static final String SERVING = "vitrine.start.serving";

  // The server shows its listeners only through their requests, so each is adjusted at its first.
  private final Map<Integer, Runnable> undoByPort = new ConcurrentHashMap<>();
  private final SiteContext site;
  private final Credentials credentials;
  private final TempFolder tempFolder;
  private final SharedAnswers shared;
  private final NotFoundAnswers notFound;

  public Gatekeeper(
      SiteContext site,
      Credentials credentials,
      TempFolder tempFolder,
      SharedAnswers shared,
      NotFoundAnswers notFound) {
    this.notFound = notFound;
    this.site = site;
    this.shared = shared;
    this.credentials = credentials;
    this.tempFolder = tempFolder;
  }

  @Override
  public void dispatch(
      RoutedServlet servlet, HttpServletRequest request, HttpServletResponse response) {
    site.metrics().countRequest();
    undoByPort.computeIfAbsent(request.getLocalPort(), port -> firstRequestOn(request));
    Exchange exchange = new Exchange(site, request, response);

    try {
      exchange.reply().addSecurityHeaders();
      if (servlet.takesLanguagePrefix()) {
        exchange.reading().takePrefix();
      }
      exchange.reading().takeParameter();
      prepare(servlet, exchange);
      if (!CrossOrigin.answersPreflight(exchange)) {
        routeOrRedirect(servlet, exchange);
      }
    } catch (IOException | ServletException | RuntimeException | Error e) {
      FailureAnswers.answer(exchange, e, site.metrics(), () -> prepare(servlet, exchange));
    } finally {
      exchange.body().closeForm();
    }
  }

  private static Runnable firstRequestOn(HttpServletRequest request) {
    System.setProperty(SERVING, "true");
    return ClientSocket.of(request).withholdContinue(request.getContextPath() + "/uploads/");
  }

  private static void prepare(RoutedServlet servlet, Exchange exchange) {
    servlet.prepare(exchange);
    CrossOrigin.addHeaders(exchange);
  }

  private void routeOrRedirect(RoutedServlet servlet, Exchange exchange)
      throws IOException, ServletException {
    try {
      route(servlet, exchange, servlet.methodOf(exchange.request));
    } catch (Problem e) {
      if (e.kind() != Problem.Kind.NOT_FOUND || !notFound.redirect(exchange)) {
        throw e;
      }
    }
  }

  private void route(RoutedServlet servlet, Exchange exchange, String method)
      throws IOException, ServletException {
    List<String> segments = Arrays.asList(exchange.path().split("/", -1));
    Set<String> allowed = new TreeSet<>();
    for (Route route : servlet.routes()) {
      Optional<Map<String, String>> values = route.match(segments);
      if (values.isPresent()
          && (route.method().equals(method)
              || (method.equals("HEAD") && route.method().equals("GET")))) {
        Optional<Credentials.Holder> holder = identify(exchange);
        exchange.enter(holder.map(Credentials.Holder::actor).orElse(Actor.VISITOR), values.get());
        Scope scope = holder.map(found -> found.credential().scope()).orElse(Scope.ALL);
        if (scope != Scope.ALL && !scope.covers(route.method(), route.path())) {
          throw Problem.of(Problem.Kind.FORBIDDEN, "token.out-of-scope", Text.label(scope));
        }
        if (route.handler() instanceof Route.Shared) {
          shared.answer(exchange, route.handler());
        } else if (admit(exchange, servlet, route)) {
          route.handler().handle(exchange);
        }
        return;
      }
      values.ifPresent(
          found -> allowed.add(route.method().equals("GET") ? "GET, HEAD" : route.method()));
    }
    if (allowed.isEmpty()) {
      exchange.enter(
          identify(exchange).map(Credentials.Holder::actor).orElse(Actor.VISITOR), Map.of());
      throw Problem.notFound();
    }
    exchange.header("Allow", String.join(", ", allowed));
    throw Problem.of(Problem.Kind.WRONG_METHOD, "request.wrong-method", String.join(", ", allowed));
  }

  /**
   * Checks the role and the CSRF token. Returns false for a refused form that has been shown to its
   * sender again.
   */
  private boolean admit(Exchange exchange, RoutedServlet servlet, Route route)
      throws IOException, ServletException {
    FormReader reader = new FormReader(exchange, servlet, route.limits(), tempFolder);
    exchange.body().readFormWith(reader::withoutFiles);
    try {
      route.access().require(exchange.actor());
      exchange.body().readFormWith(reader::withFiles);
      if (!List.of("GET", "HEAD", "OPTIONS").contains(route.method())
          && !Csrf.isWaived(exchange, route)) {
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

  /** A wrong token is an error; a sign-in that has ended just makes a visitor. */
  private Optional<Credentials.Holder> identify(Exchange exchange) {
    Optional<String> token = exchange.authorization("Bearer");
    return token.isPresent()
        ? Optional.of(
            credentials
                .recognise(Credential.Kind.TOKEN, token.get())
                .orElseThrow(() -> Problem.of(Problem.Kind.UNAUTHENTICATED, "token.unknown")))
        : exchange
            .cookies()
            .get(Cookies.SIGN_IN)
            .filter(secret -> CrossOrigin.cookieCounts(exchange))
            .flatMap(secret -> credentials.recognise(Credential.Kind.SIGN_IN, secret));
  }

  @Override
  public void close() {
    undoByPort.values().forEach(Runnable::run);
  }
}
