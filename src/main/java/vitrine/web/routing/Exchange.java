package vitrine.web.routing;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.config.Settings;
import vitrine.language.Language;
import vitrine.language.Messages;
import vitrine.media.MediaFile;
import vitrine.navigation.CategoryMap;
import vitrine.oldaddress.OwnSite;
import vitrine.problem.Problem;
import vitrine.sharing.Download;
import vitrine.site.Formats;
import vitrine.translation.Translator;

/**
 * One request: its address, its headers and who is asking. Its body, its cookies, its language and
 * its answer each have a class of their own.
 */
public final class Exchange {

  public final HttpServletRequest request;
  public final HttpServletResponse response;
  private final SiteContext site;
  private final Origin origin;
  private final Reading reading;
  private final RequestBody body;
  private final ResponseWriter reply;
  private final Map<Language, CategoryMap> categories = new HashMap<>();
  private Actor actor = Actor.VISITOR;
  private Map<String, String> pathValues = Map.of();
  private @Nullable Params query;

  public Exchange(SiteContext site, HttpServletRequest request, HttpServletResponse response) {
    this.site = site;
    this.request = request;
    this.response = response;
    this.origin = Origin.of(request, site.settings());
    this.reading = new Reading(this, site.wording());
    this.body = new RequestBody(request, site.metrics());
    this.reply = new ResponseWriter(this);
  }

  public RequestBody body() {
    return body;
  }

  public ResponseWriter reply() {
    return reply;
  }

  public Cookies cookies() {
    return new Cookies(request, response, origin.secure());
  }

  public Reading reading() {
    return reading;
  }

  public void enter(Actor asking, Map<String, String> values) {
    actor = asking;
    pathValues = values;
  }

  public SiteContext context() {
    return site;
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

  public boolean seesPrices() {
    return actor.signedIn() || site().publicPrices();
  }

  /** The language of the interface. */
  public Language language() {
    return reading.ofInterface();
  }

  public Messages words() {
    return site.wording().bundles().of(language());
  }

  public Formats formats() {
    return Formats.of(site(), language().locale());
  }

  /** Gives the catalogue's texts in the language that was asked for. */
  public Translator translator() {
    return site.wording().translator(reading.ofContent());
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
        () -> site.wording().translator(reading.ofContent().servedOn(site())),
        this::categoriesIn);
  }

  /** A page has many links to categories, and they all go by one map. */
  private CategoryMap categoriesIn(Translator translator) {
    return categories.computeIfAbsent(
        translator.language(), absent -> site.navigation().mapIfReady(translator));
  }

  /** The ways in which this site's own addresses start. */
  public OwnSite ownSite() {
    Links links = links();
    return new OwnSite(
        links.root(),
        List.of(
            origin.address() + links.root(),
            links.absolute(links.root() + "/").replaceFirst("/$", "")),
        Language.othersOf(site()).stream().map(language -> "/" + language.tag()).toList());
  }

  /** The path below the context root and the language's prefix, still percent-encoded. */
  public String path() {
    String path = fullPath().substring(reading.prefixLength());
    return path.isEmpty() ? "/" : path;
  }

  String fullPath() {
    String uri = request.getRequestURI();
    return uri.substring(Math.min(request.getContextPath().length(), uri.length()));
  }

  /** The path with its query. */
  public String target() {
    return path() + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
  }

  /** The same with the language's prefix. */
  public String fullTarget() {
    return fullPath().substring(0, reading.prefixLength()) + target();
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

  /**
   * The fields of the query string. Unlike the servlet API's parameters, this never reads the body.
   */
  public Params query() {
    if (query == null) {
      query = Params.parse(request.getQueryString());
    }
    return query;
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
}
