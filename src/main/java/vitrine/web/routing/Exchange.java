package vitrine.web.routing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.config.LanguageTags;
import vitrine.config.Settings;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.language.Messages;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.sharing.Download;
import vitrine.site.Formats;
import vitrine.text.Text;
import vitrine.translation.Translator;

/** One request and its response, with who is asking. */
public final class Exchange {
  public static final String SIGN_IN_COOKIE = "vitrine_session";

  private static final Pattern OWN_LANGUAGE = Pattern.compile("/(admin|account|api|uploads)(/.*)?");

  /** Takes an answer in place of the client. */
  public interface Interceptor {
    void take(int status, String contentType, byte[] bytes) throws IOException;
  }

  public final HttpServletRequest request;
  public final HttpServletResponse response;
  private final SiteContext site;
  private final Origin origin;
  private final Reading reading;
  private Actor actor = Actor.VISITOR;
  private Map<String, String> pathValues = Map.of();
  private @Nullable Params query;
  private @Nullable Form form;
  private @Nullable Problem unreadableForm;
  private @Nullable Interceptor interceptor;
  private Form.Reader formReader = () -> new Form(Params.parse(bodyText()), List.of());

  public Exchange(SiteContext site, HttpServletRequest request, HttpServletResponse response) {
    this.site = site;
    this.request = request;
    this.response = response;
    this.origin = Origin.of(request, site.settings());
    this.reading = new Reading(site.wording());
  }

  public void enter(Actor asking, Map<String, String> values) {
    actor = asking;
    pathValues = values;
  }

  public Settings settings() {
    return site.settings();
  }

  public void render(String view) throws IOException, ServletException {
    site.renderer().render(this, view);
  }

  public Optional<String> authorization(String scheme) {
    return header("Authorization")
        .filter(value -> value.regionMatches(true, 0, scheme + " ", 0, scheme.length() + 1))
        .map(value -> value.substring(scheme.length()).strip());
  }

  public Actor actor() {
    return actor;
  }

  /** The site's settings as they are in effect. */
  public Settings.Site site() {
    return reading.site();
  }

  /** For visitors' pages, whose path may start with a language. */
  public void takeLanguagePrefix() {
    reading.takePrefix(fullPath());
  }

  /** For programs. The address of a file takes any query, so there a wrong tag is passed over. */
  public void takeLanguageParameter() {
    if (String.valueOf(request.getQueryString()).contains("lang=")) {
      boolean strict = isForPrograms() || path().matches("/export/.*|/products/.*\\.pdf");
      query()
          .given("lang")
          .filter(
              tag ->
                  strict
                      || (path().matches("/(files|images|s|releases)/.*")
                          && LanguageTags.parse(tag).isPresent()))
          .ifPresent(reading::takeParameter);
    }
  }

  /**
   * The language of the interface. A user's own choice counts on the staff's pages, and for their
   * scripts.
   */
  public Language language() {
    boolean own = authorization("Bearer").isEmpty() && OWN_LANGUAGE.matcher(path()).matches();
    return reading.words(own ? actor.language() : "");
  }

  public Messages words() {
    return site.wording().bundles().of(language());
  }

  public Formats formats() {
    return Formats.of(site(), language().locale());
  }

  /** For the catalogue's texts. A program that writes gets back what is stored. */
  public Translator translator() {
    return site.wording().translator(contentLanguage());
  }

  private Language contentLanguage() {
    boolean translates =
        reading.prefixLength() > 0 || List.of("GET", "HEAD").contains(request.getMethod());
    return translates ? reading.content() : Language.mainOf(site());
  }

  /** The time that this request is answered at. */
  public Instant now() {
    return site.clock().instant();
  }

  /** Whether the address is one for programs, which get JSON where people get pages. */
  public boolean isForPrograms() {
    String path = path();
    return path.startsWith("/api/") || path.equals("/api") || path.startsWith("/uploads");
  }

  public Origin origin() {
    return origin;
  }

  public Links links() {
    return new Links(
        site.settings(),
        request.getContextPath(),
        origin.address(),
        () -> site.wording().translator(contentLanguage().servedOn(site())));
  }

  /** The path below the context root and the language's prefix, still percent-encoded. */
  public String path() {
    String path = fullPath().substring(reading.prefixLength());
    return path.isEmpty() ? "/" : path;
  }

  private String fullPath() {
    String uri = request.getRequestURI();
    return uri.substring(Math.min(request.getContextPath().length(), uri.length()));
  }

  /** The path with its query. */
  public String target() {
    return path() + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
  }

  /** This request as the download log notes it. The link is 0 if none was used. */
  public Download.Request downloadOf(MediaFile file, long linkId) {
    return new Download.Request(
        file.id(), file.released().label(), actor.name(), origin.client(), linkId);
  }

  public String segment(String name) {
    return pathValues.getOrDefault(name, "");
  }

  public long number(String name) {
    if (!segment(name).matches("\\d{1,18}")) {
      throw Problem.notFound();
    }
    return Long.parseLong(segment(name));
  }

  /** Never touches the body, as the servlet API's parameters would. */
  public Params query() {
    if (query == null) {
      query = Params.parse(request.getQueryString());
    }
    return query;
  }

  public Form form() throws IOException {
    if (unreadableForm != null) {
      throw unreadableForm;
    }
    if (form == null) {
      try {
        form = formReader.read();
      } catch (Problem e) {
        unreadableForm = e;
        throw e;
      }
    }
    return form;
  }

  public void readFormWith(Form.Reader reader) {
    formReader = reader;
  }

  public void closeForm() {
    if (form != null) {
      form.close();
    }
  }

  /**
   * Some clients close their sending side after the request. The server sees that once the handler
   * returns, and then drops what it has queued, so a long answer is first seen out.
   */
  public void awaitSent() {
    ClientSocket.of(request).awaitSent(site.settings().downloads().idleTime());
  }

  public String mediaType() {
    return requireNonNullElse(request.getContentType(), "")
        .split(";", 2)[0]
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /** The body, whose read errors are the client's rather than the server's. */
  public InputStream body() throws IOException {
    if (request.getHeader("Expect") != null) {
      ClientSocket.of(request).askForBody();
    }
    return new RequestBody(
        request.getInputStream(), request.getContentLengthLong(), site.metrics());
  }

  public String bodyText() throws IOException {
    byte[] bytes =
        request.getContentLengthLong() > Jsons.MAX_BYTES
            ? null
            : body().readNBytes(Jsons.MAX_BYTES + 1);
    if (bytes == null || bytes.length > Jsons.MAX_BYTES) {
      throw Problem.tooLarge("request.too-large", Text.bytes(Jsons.MAX_BYTES));
    }
    try {
      return UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString()
          .replaceFirst("^\uFEFF", "");
    } catch (CharacterCodingException e) {
      throw Problem.malformed("request.not-utf8");
    }
  }

  /** The body as JSON. No body counts as an empty object. */
  public JsonValue json() throws IOException {
    String text = bodyText();
    if (text.isBlank()) {
      return JsonValue.EMPTY_JSON_OBJECT;
    }
    if (!mediaType().matches("application/(merge-patch\\+)?json")) {
      throw Problem.of(Problem.Kind.WRONG_TYPE, "request.wrong-type", "application/json");
    }
    return Jsons.parse(text);
  }

  /** A header's lines, joined as RFC 9110 section 5.3 says. */
  public Optional<String> header(String name) {
    return request.getHeader(name) == null
        ? Optional.empty()
        : Optional.of(String.join(", ", Collections.list(request.getHeaders(name))));
  }

  public void header(String name, Object value) {
    response.setHeader(name, value.toString());
  }

  /** Browsers let only an HTTPS answer set a cookie with this prefix. */
  private String cookieStart(String name) {
    return (origin.secure() ? "__Secure-" : "") + name + "=";
  }

  public Optional<String> cookie(String name) {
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
  public void setCookie(String name, String value) {
    response.addHeader(
        "Set-Cookie",
        cookieStart(name)
            + value
            + "; Path="
            + request.getContextPath()
            + (request.getContextPath().isEmpty() ? "/" : "")
            + "; HttpOnly; SameSite=Lax"
            + (value.isEmpty() ? "; Max-Age=0" : "")
            + (origin.secure() ? "; Secure" : ""));
  }

  public void addSecurityHeaders() {
    header("X-Content-Type-Options", "nosniff");
    if (origin.secure()) {
      header("Strict-Transport-Security", "max-age=31536000");
    }
  }

  /** Has the next answer go to the interceptor, or again to the client. */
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
    send(status, "application/json", json.toString().getBytes(UTF_8));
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
    response.setStatus(status);
    header("Location", links().page(path));
    response.setContentLength(0);
  }
}
