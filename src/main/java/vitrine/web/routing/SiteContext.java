package vitrine.web.routing;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.time.Clock;
import vitrine.config.Settings;
import vitrine.media.Library;
import vitrine.navigation.Navigation;
import vitrine.operations.Metrics;
import vitrine.translation.Wording;

/** What every request may use, whichever servlet it is for. */
public record SiteContext(
    Settings settings,
    Clock clock,
    Wording wording,
    Metrics metrics,
    Library library,
    Navigation navigation,
    KeptDownloads keptDownloads,
    Renderer renderer) {
  /** Answers with a view, inside the layout that all pages share. */
  public interface Renderer {
    void render(Exchange exchange, String view) throws IOException, ServletException;
  }
}
