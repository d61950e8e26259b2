package vitrine.web.routing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vitrine.config.LanguageTags;
import vitrine.config.Settings;
import vitrine.language.Language;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.translation.Wording;

/**
 * The language that one request asks for, by the prefix of its path or by {@code lang=}. Nothing is
 * looked up until it is needed, so a download pays nothing.
 */
public final class Reading {
  private static final Pattern IN_USERS_LANGUAGE =
      Pattern.compile("/(admin|account|api|uploads)(/.*)?");
  private static final Pattern EXPORTS = Pattern.compile("/export/.*|/products/.*\\.pdf");
  private static final Pattern FILES = Pattern.compile("/(files|images|s|releases)/.*");
  private static final Pattern PREFIX =
      Pattern.compile("/(?!sku/)([A-Za-z]{2,3}(?:-\\w{2,4}){0,2})(?=/|$)");

  private final Exchange exchange;
  private final Wording wording;
  private Settings.@Nullable Site site;
  private @Nullable Language asked;
  private int prefixLength;

  Reading(Exchange exchange, Wording wording) {
    this.exchange = exchange;
    this.wording = wording;
  }

  /** The site's settings, which stay the same throughout the request. */
  Settings.Site site() {
    if (site == null) {
      site = wording.looks().latest();
    }
    return site;
  }

  /**
   * Takes the start of a path for a prefix, if it is the tag of one of the site's further
   * languages.
   */
  public void takePrefix() {
    Matcher start = PREFIX.matcher(exchange.fullPath());
    if (start.lookingAt()) {
      Language.othersOf(site()).stream()
          .filter(language -> language.tag().equalsIgnoreCase(start.group(1)))
          .findAny()
          .ifPresent(
              language -> {
                asked = language;
                prefixLength = start.end();
              });
    }
  }

  /**
   * Reads {@code lang=}, which is for programs. The address of a file takes any query, so a wrong
   * tag is passed over there.
   */
  public void takeParameter() {
    if (!String.valueOf(exchange.request.getQueryString()).contains("lang=")) {
      return;
    }
    Optional<String> tag = exchange.query().given("lang");
    Optional<Locale> locale = tag.flatMap(LanguageTags::parse);
    boolean strict = exchange.isForPrograms() || EXPORTS.matcher(exchange.path()).matches();
    if (strict && tag.isPresent() && locale.isEmpty()) {
      throw Problem.malformed("language.malformed", Text.shorten(tag.get(), 40)).on("lang");
    }
    if (locale.isPresent() && (strict || FILES.matcher(exchange.path()).matches())) {
      asked = Language.of(locale.get(), site());
    }
  }

  int prefixLength() {
    return prefixLength;
  }

  /** The language of the catalogue's texts. A program that writes gets back what is stored. */
  Language ofContent() {
    boolean translates =
        prefixLength > 0 || List.of("GET", "HEAD").contains(exchange.request.getMethod());
    return translates && asked != null ? asked : Language.mainOf(site());
  }

  /**
   * The language of the interface. A user's own choice counts on the staff's pages and for their
   * scripts.
   */
  Language ofInterface() {
    if (asked != null) {
      return asked;
    }
    String own = exchange.actor().language();
    boolean counts =
        !own.isEmpty()
            && exchange.authorization("Bearer").isEmpty()
            && IN_USERS_LANGUAGE.matcher(exchange.path()).matches();
    return counts ? Language.of(Locale.forLanguageTag(own), site()) : Language.mainOf(site());
  }
}
