package vitrine.outbound;

import java.net.URI;
import org.apache.hc.client5.http.impl.DefaultRedirectStrategy;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.ProtocolException;
import org.apache.hc.core5.http.protocol.HttpContext;

/** Follows redirects as browsers do. */
final class Redirects extends DefaultRedirectStrategy {
  private static final String LEFT_FIRST_HOST = "vitrine.left-first-host";

  /** Browsers follow a redirect that has raw spaces, so servers get away with them. */
  @Override
  protected URI createLocationURI(String location) throws ProtocolException {
    return super.createLocationURI(Addresses.ofRedirect(location));
  }

  /**
   * An export often lies on another host, which is asked without the password. Only the step from
   * http to https keeps it.
   */
  @Override
  public boolean isRedirectAllowed(
      HttpHost from, HttpHost to, HttpRequest redirect, HttpContext context) {
    boolean isUpgrade =
        from.getHostName().equalsIgnoreCase(to.getHostName())
            && from.getSchemeName().equals("http")
            && to.getSchemeName().equals("https");
    if (!from.equals(to) && !isUpgrade) {
      context.setAttribute(LEFT_FIRST_HOST, true);
    }
    if (context.getAttribute(LEFT_FIRST_HOST) != null) {
      redirect.removeHeaders("Authorization");
    }
    return true;
  }
}
