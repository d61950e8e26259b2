package vitrine.web;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import vitrine.config.Settings;
import vitrine.http.UrlText;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.site.SiteLook;

/** What every page shows around its content. */
public record Frame(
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
  /** An error page must come out even when the database is away or the query is unreadable. */
  static Frame of(Exchange exchange) {
    App app = exchange.app;
    SiteLook look = orElse(app.looks::current, SiteLook.DEFAULT);
    Optional<MediaFile> logo =
        orElse(
            () ->
                app.library.find(look.logoId()).filter(file -> file.isVisibleTo(exchange.actor())),
            Optional.empty());
    return new Frame(
        app.settings.site(),
        look,
        logo.orElse(null),
        exchange.path(),
        exchange.target(),
        orElse(exchange::query, new Params(Map.of())),
        Csrf.token(exchange),
        Notice.take(exchange).orElse(null),
        exchange.actor().staff() && app.scratch.isNearlyFull(),
        app.pairing.trouble().orElse(null));
  }

  private static <T> T orElse(Supplier<T> wanted, T fallback) {
    try {
      return wanted.get();
    } catch (Problem e) {
      return fallback;
    }
  }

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
