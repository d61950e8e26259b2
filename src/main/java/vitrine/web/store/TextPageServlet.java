package vitrine.web.store;

import vitrine.http.UrlText;
import vitrine.language.Language;
import vitrine.problem.Problem;
import vitrine.textpage.TextPage;
import vitrine.textpage.TextPages;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.Prose;
import vitrine.web.view.View;

/** A text page, as visitors read it. */
@SuppressWarnings("serial")
public final class TextPageServlet extends RoutedServlet {
  public TextPageServlet(TextPages pages) {
    share(
        "/pages/{slug}",
        x -> {
          // Reading the site's settings also catches up with other nodes' pages.
          Language language = x.translator().language();
          TextPage page =
              pages.at(UrlText.decode(x.segment("slug"))).orElseThrow(Problem::notFound);

          new View(x, "text")
              .with("path", page.path())
              .with("heading", page.titleIn(language))
              .with("prose", Prose.of(x, page.bodyIn(language)))
              .show();
        });
  }
}
