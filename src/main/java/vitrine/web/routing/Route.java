package vitrine.web.routing;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A method and a path, who may use them, and what answers. In the path, <code>{id}</code> is one
 * segment, <code>{id}.json</code> one with that ending, and <code>{name*}</code> any rest.
 */
public record Route(
    String method, List<String> pattern, Access access, FormLimits limits, Handler handler) {
  /** Translates one request into a use case and its result into a response. */
  public interface Handler {
    void handle(Exchange exchange) throws IOException, ServletException;
  }

  /**
   * Takes a form that people type into.
   *
   * @param open whether a visitor may send it with no CSRF token, as from a page that is cached. It
   *     must then do nothing that a stranger could not do too
   */
  public record FormHandler(Handler action, Handler showAgain, boolean open) implements Handler {
    public FormHandler(Handler action, Handler showAgain) {
      this(action, showAgain, false);
    }

    @Override
    public void handle(Exchange exchange) throws IOException, ServletException {
      action.handle(exchange);
    }
  }

  /**
   * Answers all visitors alike, from the address and the catalogue alone, so that the answer can be
   * kept.
   */
  public record Shared(Handler action) implements Handler {
    @Override
    public void handle(Exchange exchange) throws IOException, ServletException {
      action.handle(exchange);
    }
  }

  static Route of(String method, String path, Access access, FormLimits limits, Handler handler) {
    return new Route(method, List.of(path.split("/", -1)), access, limits, handler);
  }

  public String path() {
    return String.join("/", pattern);
  }

  /** The values of the placeholders, if the path is this route's. */
  public Optional<Map<String, String>> match(List<String> segments) {
    // Most routes are ruled out here, before anything is allocated.
    if (segments.size() < 2 || !pattern.get(1).equals(segments.get(1))) {
      return Optional.empty();
    }
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < pattern.size(); i++) {
      String part = pattern.get(i);
      if (part.endsWith("*}")) {
        values.put(
            part.substring(1, part.length() - 2),
            String.join("/", segments.subList(i, segments.size())));
        return Optional.of(values);
      }
      if (i >= segments.size()) {
        return Optional.empty();
      }
      String segment = segments.get(i);
      int close = part.indexOf('}');
      String ending = part.substring(close + 1);
      if (close < 0
          ? !segment.equals(part)
          : segment.length() <= ending.length() || !segment.endsWith(ending)) {
        return Optional.empty();
      }
      if (close > 0) {
        values.put(
            part.substring(1, close), segment.substring(0, segment.length() - ending.length()));
      }
    }
    return segments.size() == pattern.size() ? Optional.of(values) : Optional.empty();
  }
}
