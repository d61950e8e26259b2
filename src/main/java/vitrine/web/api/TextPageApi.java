package vitrine.web.api;

import jakarta.json.JsonObject;
import java.io.IOException;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.language.Translations;
import vitrine.textpage.TextPage;
import vitrine.textpage.TextPages;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.TextPictures;

/** The text pages. */
@SuppressWarnings("serial")
public final class TextPageApi extends RoutedServlet {
  private static final String PATH = "/api/pages";

  private final TextPages pages;

  public TextPageApi(TextPages pages) {
    super(PATH + "/*");
    this.pages = pages;
    share(
        PATH,
        x ->
            x.reply()
                .sendItems(
                    pages.headings().stream()
                        .flatMap(page -> pages.find(page.id()).stream())
                        .toList(),
                    page -> json(x, page)));
    post(PATH, Access.STAFF, this::create);
    share(PATH + "/{id}", x -> x.reply().send(json(x, pages.get(x.number("id")))));
    patch(PATH + "/{id}", Access.STAFF, this::change);
    delete(
        PATH + "/{id}",
        Access.STAFF,
        x -> x.reply().noContentAfter(() -> pages.delete(x.actor(), x.number("id"))));
  }

  private void create(Exchange exchange) throws IOException {
    TextPage page = pages.create(exchange.actor(), TextPage.Change.of(exchange.body().json()));
    exchange.header(
        "Location", exchange.links().published(exchange.links().page(PATH + "/" + page.id())));
    exchange.reply().send(201, withWarnings(exchange, page));
  }

  private void change(Exchange exchange) throws IOException {
    TextPage.Change change = TextPage.Change.of(exchange.body().json());
    exchange
        .reply()
        .send(
            withWarnings(
                exchange,
                pages.change(exchange.actor(), exchange.number("id"), present -> change)));
  }

  private static JsonObject json(Exchange exchange, TextPage page) {
    Language language = exchange.translator().language();
    return Jsons.with(
        language.mark(Jsons.object("id", page.id())),
        "slug",
        page.slug(),
        "title",
        page.titleIn(language),
        "body",
        page.bodyIn(language),
        Translations.KEY,
        page.translations().toJson(),
        "url",
        exchange.links().published(exchange.links().page(page.path())));
  }

  private static JsonObject withWarnings(Exchange exchange, TextPage page) {
    return Jsons.with(
        json(exchange, page), "warnings", new TextPictures(exchange).warningsOf(page.bodies()));
  }
}
