package vitrine.web.routing;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** The cookies of one request, and those that its answer sets. */
public final class Cookies {
  public static final String SIGN_IN = "vitrine_session";

  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final boolean secure;

  Cookies(HttpServletRequest request, HttpServletResponse response, boolean secure) {
    this.request = request;
    this.response = response;
    this.secure = secure;
  }

  public Optional<String> get(String name) {
    String cookies = request.getHeader("Cookie");
    if (cookies == null) {
      return Optional.empty();
    }
    String start = cookieStart(name);
    return Arrays.stream(cookies.split(";", -1))
        .map(String::strip)
        .filter(pair -> pair.startsWith(start))
        .map(pair -> pair.substring(start.length()))
        .filter(value -> !value.isEmpty())
        .findFirst();
  }

  /** An empty value deletes the cookie. */
  public void set(String name, String value) {
    set(name, value, value.isEmpty() ? "; Max-Age=0" : "");
  }

  /** Sets one that outlasts the browser's session. */
  public void keep(String name, String value, Duration time) {
    set(name, value, "; Max-Age=" + time.toSeconds());
  }

  private void set(String name, String value, String lifetime) {
    response.addHeader(
        "Set-Cookie",
        cookieStart(name)
            + value
            + "; Path="
            + request.getContextPath()
            + (request.getContextPath().isEmpty() ? "/" : "")
            + "; HttpOnly; SameSite=Lax"
            + lifetime
            + (secure ? "; Secure" : ""));
  }

  /** Browsers let only an HTTPS answer set a cookie with this prefix. */
  private String cookieStart(String name) {
    return (secure ? "__Secure-" : "") + name + "=";
  }
}
