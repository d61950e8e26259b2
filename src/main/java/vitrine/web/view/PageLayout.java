package vitrine.web.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vitrine.config.Settings;
import vitrine.http.UrlText;
import vitrine.language.Language;
import vitrine.media.MediaFile;
import vitrine.oldaddress.Address;
import vitrine.problem.Problem;
import vitrine.site.Formats;
import vitrine.site.SiteLook;
import vitrine.textpage.TextPage;
import vitrine.web.routing.Params;

/** What every page shows around its content. */
public record PageLayout(
    Settings.Site settings,
    Language language,
    SiteLook look,
    @Nullable MediaFile logo,
    @Nullable MediaFile darkLogo,
    @Nullable MediaFile icon,
    List<HeaderLink> menu,
    List<TextPage> pages,
    boolean mailsLinks,
    boolean showsPrices,
    boolean posted,
    String path,
    String target,
    Params query,
    String csrf,
    @Nullable Notice notice,
    long newEnquiries,
    boolean diskNearlyFull,
    @Nullable Problem storeTrouble) {

  public String title() {
    return settings.title();
  }

  /** All of them, or none if the site has just one. */
  public List<Language> languages() {
    return settings.languages().isEmpty() ? List.of() : Language.allOf(settings);
  }

  /** For filters, whose numbers mean the same in every language. */
  public Formats mainFormats() {
    return Formats.of(settings);
  }

  public List<Language> otherLanguages() {
    return Language.othersOf(settings);
  }

  /**
   * Whether the address asks for a search, a filter or an order. Crawlers are to pass over such a
   * list, and its further pages.
   */
  public boolean narrowed() {
    return query.fields().keySet().stream()
        .anyMatch(
            name -> !name.equals("page") && !name.equals("category") && !Address.isTracking(name));
  }

  /** Where the switcher leads. The answer to a form has no address of its own. */
  public String samePage() {
    return posted ? "/" : target;
  }

  public String signInPath() {
    return path.equals("/") || path.equals("/login")
        ? "/login"
        : "/login?next=" + UrlText.encode(target);
  }
}
