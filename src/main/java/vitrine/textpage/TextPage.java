package vitrine.textpage;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import vitrine.http.UrlText;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.language.Shown;
import vitrine.language.Translations;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.site.MenuLink;
import vitrine.text.Slugs;
import vitrine.text.Text;

/** A page of text. Its body is Markdown. */
public record TextPage(long id, String slug, String title, String body, Translations translations) {
  /** The slug of the page that stands above the front page's list. */
  public static final String INTRODUCTION = "introduction";

  public static final Translations.Field TITLE = new Translations.Field("title", 255, false);
  public static final Translations.Field BODY = new Translations.Field("body", 60_000, true);
  static final TextPage BLANK = new TextPage(0, "", "", "", Translations.NONE);

  private static final Pattern SLUG = Pattern.compile("[\\p{L}\\p{M}\\p{N}-]*");

  /** The values that are to change. The translations are a merge patch. */
  public record Change(
      Optional<String> slug,
      Optional<String> title,
      Optional<String> body,
      Optional<JsonValue> translations) {
    /** Passes over the fields that only go out, so that a page can be sent back as it came. */
    public static Change of(JsonValue json) {
      Language.requireUnmarked(json);
      JsonFields fields =
          JsonFields.of(json, "slug", "title", "body", Translations.KEY, "id", "url", "warnings");
      return new Change(
          fields.patchedText("slug"),
          fields.patchedText("title"),
          fields.patchedText("body"),
          fields.patch(Translations.KEY));
    }
  }

  TextPage with(Change change) {
    String nextTitle = Require.line("title", change.title().orElse(title), TITLE.limit());
    if (Text.key(nextTitle).isEmpty()) {
      throw Problem.field("title", "page.title.missing");
    }
    String nextSlug = Text.line(change.slug().orElse(slug)).toLowerCase(Locale.ROOT);
    if (nextSlug.length() > Slugs.MAX_LENGTH || !SLUG.matcher(nextSlug).matches()) {
      throw Problem.field(
          "slug", "page.slug.malformed", Text.shorten(nextSlug, 100), Slugs.MAX_LENGTH);
    }
    String nextBody = Text.block(change.body().orElse(body));

    Markdown.check("body", nextBody);
    Translations next =
        change
            .translations()
            .map(patch -> translations.patched(patch, List.of(TITLE, BODY)))
            .orElse(translations);
    next.byTag().keySet().forEach(tag -> Markdown.check(BODY.in(tag), next.get(tag, BODY.key())));
    return new TextPage(
        id, nextSlug.isEmpty() ? Slugs.of(nextTitle, "page") : nextSlug, nextTitle, nextBody, next);
  }

  /** Without its bodies, which are too long to keep for every page. */
  TextPage heading() {
    Translations titles = Translations.NONE;
    for (String tag : translations.byTag().keySet()) {
      titles = titles.with(tag, TITLE.key(), translations.get(tag, TITLE.key()));
    }
    return new TextPage(id, slug, title, "", titles);
  }

  public boolean isTargetOf(MenuLink link) {
    return link.pageSlug().map(UrlText::decodePath).equals(Optional.of(slug));
  }

  public String path() {
    return "/pages/" + UrlText.encode(slug);
  }

  public Shown titleIn(Language language) {
    return translations.show(language, TITLE.key(), title);
  }

  public Shown bodyIn(Language language) {
    return translations.show(language, BODY.key(), body);
  }

  /** For forms and the activity log, where each translation is a field. */
  public JsonObject flat() {
    return Jsons.join(
        Jsons.object("slug", slug, "title", title, "body", body), translations.flat());
  }

  /** Its Markdown in all languages. */
  public Collection<String> bodies() {
    return translations.withMain(BODY, body).values();
  }
}
