package vitrine.web.admin;

import jakarta.json.JsonValue;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.language.Shown;
import vitrine.language.Translations;
import vitrine.text.Text;
import vitrine.textpage.Markdown;
import vitrine.textpage.TextPage;
import vitrine.textpage.TextPages;
import vitrine.web.form.FormMerge;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.Prose;
import vitrine.web.view.TextPictures;
import vitrine.web.view.View;

/** Lists, writes, previews and deletes text pages. */
@SuppressWarnings("serial")
public final class TextPageFormServlet extends RoutedServlet {
  private static final String PATH = "/admin/pages";
  private static final String[] FIELDS = {"slug", "title", "body"};

  private final TextPages pages;

  public TextPageFormServlet(TextPages pages) {
    super(PATH + "/*");
    this.pages = pages;
    get(PATH, Access.STAFF, x -> new View(x, "admin/pages").with("pages", pages.headings()).show());
    for (String path : List.of(PATH + "/new", PATH + "/{id}")) {
      get(path, Access.STAFF, x -> form(x).show());
      post(path, Access.STAFF, FormPosts.posted(this::form, x -> fields -> submit(x, fields)));
    }
    get(
        PATH + "/{id}/delete",
        Access.STAFF,
        x -> new View(x, "admin/page-delete").with("textPage", pages.get(x.number("id"))).show());
    post(
        PATH + "/{id}/delete",
        Access.STAFF,
        x -> {
          pages.delete(x.actor(), x.number("id"));
          Notice.of("page.deleted").showAt(x, PATH);
        });
  }

  private View form(Exchange exchange) {
    Optional<TextPage> page =
        exchange.segment("id").isEmpty()
            ? Optional.empty()
            : Optional.of(pages.get(exchange.number("id")));
    Params stored = Params.of(page.map(TextPage::flat).orElse(JsonValue.EMPTY_JSON_OBJECT));
    return new View(exchange, "admin/page")
        .with("textPage", page.orElse(null))
        .with(
            "hiddenPictures",
            new TextPictures(exchange).hiddenIn(page.map(TextPage::bodies).orElse(List.of())))
        .with("stored", stored)
        .with("form", stored);
  }

  private void submit(Exchange exchange, Params fields) throws IOException, ServletException {
    if (fields.get("action").equals("preview")) {
      preview(exchange, fields);
      return;
    }
    TextPage saved =
        exchange.segment("id").isEmpty()
            ? pages.create(exchange.actor(), change(fields))
            : pages.change(
                exchange.actor(),
                exchange.number("id"),
                present -> {
                  new FormMerge(fields, Params.of(present.flat()))
                      .texts(FIELDS)
                      .translations()
                      .requireNoClash(exchange);
                  return change(fields);
                });
    Notice.of("form.saved", saved.title()).showAt(exchange, PATH + "/" + saved.id());
  }

  private static TextPage.Change change(Params fields) {
    return TextPage.Change.of(
        Jsons.with(
            fields.toJson(FIELDS), Translations.KEY, Translations.patchOf(fields.translations())));
  }

  private void preview(Exchange exchange, Params fields) throws IOException, ServletException {
    Map<String, Prose> previews = new HashMap<>();
    List<String> texts = new ArrayList<>();
    for (Language language : Language.allOf(exchange.site())) {
      String name = language.isMain() ? TextPage.BODY.key() : TextPage.BODY.in(language.tag());
      String text = Text.block(fields.raw(name));
      Markdown.check(name, text);
      texts.add(text);
      if (!text.isEmpty()) {
        previews.put(name, Prose.of(exchange, Shown.of(text)));
      }
    }
    form(exchange)
        .with("form", fields)
        .with("unsaved", true)
        .with("previews", previews)
        .with("hiddenPictures", new TextPictures(exchange).hiddenIn(texts))
        .show();
  }
}
