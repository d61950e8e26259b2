package vitrine.web.routing;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import vitrine.config.SettingNetwork;
import vitrine.config.Settings;
import vitrine.text.Text;

/**
 * Where a request came from, and how it reached the site. Forwarded headers count only when a
 * trusted proxy sent them.
 *
 * @param address the scheme and host that the client used
 */
public record Origin(String client, boolean secure, String address) {
  private static final Pattern HOST = Pattern.compile("[\\w.:\\[\\]-]{1,255}");

  static Origin of(HttpServletRequest request, Settings settings) {
    List<SettingNetwork> proxies = settings.security().trustedProxies();
    String client = request.getRemoteAddr();
    String host = request.getHeader("Host");
    boolean secure = request.isSecure() || settings.site().publicUrl().startsWith("https:");
    if (isTrusted(client, proxies)) {
      client =
          client(
              client,
              String.join(",", Collections.list(request.getHeaders("X-Forwarded-For"))),
              proxies);
      secure |= "https".equalsIgnoreCase(request.getHeader("X-Forwarded-Proto"));
      host = Optional.ofNullable(request.getHeader("X-Forwarded-Host")).orElse(host);
    }
    return new Origin(
        Text.shorten(client, 64),
        secure,
        (secure ? "https://" : "http://")
            + (host != null && HOST.matcher(host).matches() ? host : "localhost"));
  }

  /**
   * The nearest hop that is not a proxy of ours. Anything before it, the client may have made up.
   */
  static String client(String peer, String forwardedFor, List<SettingNetwork> proxies) {
    String client = peer;
    String[] hops = forwardedFor.split(",", -1);
    for (int i = hops.length - 1;
        i >= 0
            && isTrusted(client, proxies)
            && SettingNetwork.literal(withoutPort(hops[i])).isPresent();
        i--) {
      client = withoutPort(hops[i]);
    }
    return client;
  }

  /** Some proxies write {@code 203.0.113.8:50123} or {@code [2001:db8::1]:50123}. */
  private static String withoutPort(String hop) {
    return hop.strip().replaceFirst("^(?:\\[(.*)](?::\\d+)?|([\\d.]+):\\d+)$", "$1$2");
  }

  private static boolean isTrusted(String address, List<SettingNetwork> proxies) {
    return !proxies.isEmpty()
        && SettingNetwork.literal(address)
            .filter(found -> proxies.stream().anyMatch(proxy -> proxy.contains(found)))
            .isPresent();
  }
}
