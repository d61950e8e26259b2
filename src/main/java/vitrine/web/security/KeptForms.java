package vitrine.web.security;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.web.form.FormMerge;
import vitrine.web.routing.Access;
import vitrine.web.routing.CsrfToken;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.Route;
import vitrine.web.view.View;

/**
 * Saves what was typed into a form whose sign-in has lapsed. The fields travel in the sign-in form,
 * which the browser then posts on to their own address. There they are shown, never acted on, so no
 * request without a good CSRF token changes anything.
 */
public final class KeptForms {
  private static final String PREFIX = "kept.";
  private static final Set<String> SECRETS = Set.of("password", "current", "proof", "code", "key");

  private KeptForms() {}

  /** The fields that a sign-in form carries along. */
  public static Params carriedBy(Params signIn) {
    Params kept = new Params(new LinkedHashMap<>(signIn.fields()));
    kept.fields().keySet().removeIf(name -> !name.startsWith(PREFIX));
    return kept;
  }

  static boolean isFromOwnPage(Exchange exchange) {
    return CrossOrigin.isOwn(exchange)
        && exchange.request.getMethod().equals("POST")
        && !exchange.isForPrograms()
        && exchange.authorization("Bearer").isEmpty()
        && exchange
            .body()
            .mediaType()
            .matches("multipart/form-data|application/x-www-form-urlencoded");
  }

  /** Answers a form that was refused for its sign-in or its token, and says whether it did. */
  static boolean rescue(Exchange exchange, Route route) throws IOException, ServletException {
    // A visitor's form has no token, and they may have signed in since they opened it.
    boolean isOpen = route.handler() instanceof Route.FormHandler handler && handler.open();
    if (!isFromOwnPage(exchange) || !(isOpen || hasAToken(exchange))) {
      return false;
    }
    Params fields = exchange.body().form().fields();
    if (!route.access().admits(exchange.actor()) && !exchange.actor().signedIn()) {
      askToSignIn(
          exchange, route.handler() instanceof Route.FormHandler ? fields : new Params(Map.of()));
      return true;
    }
    if (!route.access().admits(exchange.actor())
        || !(route.handler() instanceof Route.FormHandler form)) {
      return false;
    }
    boolean signedInAgain = fields.has(PREFIX + "csrf") && route.access() != Access.ANYONE;
    if (signedInAgain) {
      Params kept = carriedBy(fields);
      fields.fields().clear();
      kept.fields()
          .forEach((name, values) -> fields.fields().put(name.substring(PREFIX.length()), values));
    }
    exchange.request.setAttribute(
        "keptNote",
        exchange
            .words()
            .text(
                signedInAgain
                    ? Message.of("form.kept-after-sign-in")
                    : Message.of("form.kept-from-old-sign-in")));
    FormMerge.applyChoices(fields);
    exchange.request.setAttribute("droppedFiles", fields.all(FormParts.DROPPED));
    exchange.request.setAttribute("unsaved", true);
    exchange.response.setStatus(signedInAgain ? 200 : 403);
    form.showAgain().handle(exchange);
    return true;
  }

  private static boolean hasAToken(Exchange exchange) throws IOException {
    try {
      return !exchange.body().form().fields().get("csrf").isEmpty();
    } catch (Problem unreadable) {
      return false;
    }
  }

  private static void askToSignIn(Exchange exchange, Params typed)
      throws IOException, ServletException {
    Params kept = new Params(new LinkedHashMap<>());
    typed
        .fields()
        .forEach(
            (name, values) -> {
              // The sign-in form itself comes back here if it is sent on too early.
              if (typed.has(PREFIX + "csrf") ? name.startsWith(PREFIX) : !SECRETS.contains(name)) {
                kept.fields().put(name.startsWith(PREFIX) ? name : PREFIX + name, values);
              }
            });
    Params form = new Params(new LinkedHashMap<>());
    form.set("next", kept.fields().isEmpty() ? "" : exchange.target());
    exchange.header("WWW-Authenticate", "Bearer");
    signInPage(exchange, kept).with("form", form).with("lapsed", true).show(401);
  }

  public static View signInPage(Exchange exchange, Params carried) {
    return new View(exchange, "login")
        .with("firstToken", CsrfToken.forSignIn(exchange))
        .with("singleSignOn", exchange.settings().security().oidc().isPresent())
        .with("carried", carried.fields());
  }
}
