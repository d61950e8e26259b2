package vitrine.web.routing;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import org.glassfish.grizzly.Connection;
import org.glassfish.grizzly.http.HttpCodecFilter;
import org.glassfish.grizzly.http.HttpHeader;
import org.glassfish.grizzly.http.HttpProbe;
import org.glassfish.grizzly.http.HttpRequestPacket;
import org.glassfish.grizzly.http.server.Request;

/**
 * Grizzly answers {@code Expect: 100-continue} before any servlet has seen the request. This hides
 * the expectation of a PUT below one path from it, until the servlet wants the body.
 */
final class GrizzlyContinue extends HttpProbe.Adapter {
  private static final String WITHHELD = "vitrine.continue";

  private final String path;
  private final Method setter;

  private GrizzlyContinue(String path) throws NoSuchMethodException {
    this.path = path;
    setter = HttpRequestPacket.class.getDeclaredMethod("requiresAcknowledgement", boolean.class);
    setter.setAccessible(true);
  }

  /** Takes effect on the port that the request came to, and gives what undoes that. */
  static Runnable install(Request request, String path) throws NoSuchMethodException {
    GrizzlyContinue probe = new GrizzlyContinue(path);
    List<HttpCodecFilter> codecs =
        request.getContext().getFilterChain().stream()
            .filter(HttpCodecFilter.class::isInstance)
            .map(HttpCodecFilter.class::cast)
            .toList();
    codecs.forEach(codec -> codec.getMonitoringConfig().addProbes(probe));
    return () -> codecs.forEach(codec -> codec.getMonitoringConfig().removeProbes(probe));
  }

  @Override
  @SuppressWarnings("rawtypes") // As the interface has it.
  public void onHeaderParseEvent(Connection connection, HttpHeader header, int size) {
    if (header instanceof HttpRequestPacket request
        && request.requiresAcknowledgement()
        && !request.isChunked()
        && request.getMethod().matchesMethod("PUT")
        && request.getRequestURI().startsWith(path)) {
      expect(request, false);
      request.setAttribute(WITHHELD, this);
    }
  }

  private void expect(HttpRequestPacket request, boolean expected) {
    try {
      setter.invoke(request, expected);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The method was made accessible", e);
    }
  }

  static boolean isWithheld(Request request) {
    return request.getRequest().getAttribute(WITHHELD) instanceof GrizzlyContinue;
  }

  static void send(Request request) throws IOException {
    if (request.getRequest().getAttribute(WITHHELD) instanceof GrizzlyContinue probe) {
      request.getRequest().removeAttribute(WITHHELD);
      probe.expect(request.getRequest(), true);
      request.getResponse().setStatus(100);
      request.getResponse().sendAcknowledgement();
    }
  }
}
