package vitrine.web.view;

import org.jspecify.annotations.Nullable;
import vitrine.config.Settings;
import vitrine.http.UrlText;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.site.SiteLook;
import vitrine.web.routing.Params;

/** What every page shows around its content. */
public record PageLayout(
    Settings.Site settings,
    SiteLook look,
    @Nullable MediaFile logo,
    String path,
    String target,
    Params query,
    String csrf,
    @Nullable Notice notice,
    boolean diskNearlyFull,
    @Nullable Problem storeTrouble) {

  public String title() {
    return settings.title();
  }

  public String language() {
    return settings.locale().toLanguageTag();
  }

  public String signInPath() {
    return path.equals("/") || path.equals("/login")
        ? "/login"
        : "/login?next=" + UrlText.encode(target);
  }
}
