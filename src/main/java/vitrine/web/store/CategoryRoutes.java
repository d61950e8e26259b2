package vitrine.web.store;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import vitrine.http.UrlText;
import vitrine.language.Language;
import vitrine.navigation.CategoryMap;
import vitrine.navigation.Navigation;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.translation.Translator;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RouteGroup;
import vitrine.web.view.View;

/** The page of all categories, and that of each one, which is its list of products. */
public final class CategoryRoutes extends RouteGroup {
  private static final int MAX_LEVELS = 130;

  private final ListRoutes lists;
  private final Navigation navigation;

  public CategoryRoutes(ListRoutes lists, Navigation navigation) {
    this.lists = lists;
    this.navigation = navigation;
    share(CategoryMap.PATH + "/{slugs*}", this::show);
  }

  private void show(Exchange exchange) throws IOException, ServletException {
    Translator translator = exchange.translator();
    CategoryMap categories = navigation.map(translator);
    List<String> slugs =
        Stream.of(exchange.segment("slugs").split("/", MAX_LEVELS))
            .filter(slug -> !slug.isEmpty())
            .map(slug -> Text.line(UrlText.decodePath(slug)).toLowerCase(Locale.ROOT))
            .toList();
    if (slugs.isEmpty()) {
      new View(exchange, "categories").with("categories", categories).show();
      return;
    }
    String category =
        navigation
            .find(exchange.actor(), translator, Language.allOf(exchange.site()), slugs)
            .orElseThrow(Problem::notFound);
    String address = categories.addressOf(category);
    if (UrlText.decodePath(address).equals(UrlText.decodePath(exchange.path()))) {
      exchange.query().set("category", category);
      lists.showProducts(exchange);
    } else {
      exchange
          .reply()
          .redirect(
              301,
              address + UrlText.forHeader(exchange.target().substring(exchange.path().length())));
    }
  }
}
