package vitrine.web.routing;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vitrine.json.Jsons;

/** Writes the short answers to a request: JSON, a page's bytes, a redirect or nothing. */
public final class ResponseWriter {
  private final Exchange exchange;
  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private @Nullable Interceptor interceptor;

  ResponseWriter(Exchange exchange) {
    this.exchange = exchange;
    request = exchange.request;
    response = exchange.response;
  }

  /** Takes an answer in place of the client. */
  public interface Interceptor {
    void take(int status, String contentType, byte[] bytes) throws IOException;
  }

  /** Gives the next answer to the interceptor. With null, it goes to the client again. */
  public void interceptWith(@Nullable Interceptor next) {
    interceptor = next;
  }

  public boolean isIntercepted() {
    return interceptor != null;
  }

  public void send(int status, String contentType, byte[] bytes) throws IOException {
    Interceptor taking = interceptor;
    if (taking != null) {
      interceptor = null;
      taking.take(status, contentType, bytes);
      return;
    }
    response.setStatus(status);
    response.setContentType(contentType);
    response.setContentLength(bytes.length);
    if (!request.getMethod().equals("HEAD")) {
      // Payara 7 breaks the connection if one write is larger than all that it queues.
      for (int at = 0; at < bytes.length; at += ClientSocket.FITS_AT_ONCE) {
        response
            .getOutputStream()
            .write(bytes, at, Math.min(ClientSocket.FITS_AT_ONCE, bytes.length - at));
      }
      if (bytes.length > ClientSocket.FITS_AT_ONCE) {
        response.getOutputStream().close();
        awaitSent();
      }
    }
  }

  public void send(int status, JsonValue json) throws IOException {
    send(status, "application/json", Jsons.bytes(json));
  }

  public void send(JsonValue json) throws IOException {
    send(200, json);
  }

  public <T> void sendItems(List<T> items, Function<T, JsonObject> json) throws IOException {
    send(Jsons.object("items", items.stream().map(json).toList()));
  }

  public void noContentAfter(Runnable action) {
    action.run();
    noContent();
  }

  public void noContent() {
    response.setStatus(204);
  }

  /** Sends the browser to a path below the context root, in the same language. */
  public void redirect(int status, String path) {
    redirectToUrl(status, exchange.links().page(path));
  }

  public void redirectToUrl(int status, String url) {
    response.setStatus(status);
    response.setHeader("Location", url);
    response.setContentLength(0);
  }

  /**
   * Some clients close their sending side after the request. The server sees that once the handler
   * returns, and then drops what it has queued, so a long answer is first seen out.
   */
  public void awaitSent() {
    ClientSocket.of(request).awaitSent(exchange.settings().downloads().idleTime());
  }

  public void addSecurityHeaders() {
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (exchange.origin().secure()) {
      response.setHeader("Strict-Transport-Security", "max-age=31536000");
    }
  }
}
