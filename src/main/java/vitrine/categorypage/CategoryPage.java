package vitrine.categorypage;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.language.Shown;
import vitrine.language.Translations;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.text.Text;

/**
 * What staff have set for a category. Unset text is empty.
 *
 * @param text Markdown
 * @param description for search engines
 * @param view null to leave the choice to Vitrine
 * @param sort the order of its products, as the parameter of that name gives it
 * @param position its place among the categories beside it. Those without one follow by the
 *     alphabet
 */
public record CategoryPage(
    String path,
    String text,
    String description,
    String imageId,
    CategoryPage.@Nullable View view,
    String sort,
    @Nullable Integer position,
    Translations translations) {
  public static final Translations.Field TEXT = new Translations.Field("text", 20_000, true);
  public static final Translations.Field DESCRIPTION =
      new Translations.Field("description", 320, false);

  /** The values' names in JSON and in forms, but for the translations. */
  public static final List<String> NAMES =
      List.of("text", "description", "imageId", "view", "sort", "position");

  private static final int MAX_POSITION = 9999;
  private static final Pattern SORT =
      Pattern.compile("(-?(name|sku|price|availability|spec\\..+)|newest|updated)?");

  /** How products are shown. */
  public enum View {
    CARDS,
    TABLE
  }

  public static CategoryPage blank(String path) {
    return new CategoryPage(path, "", "", "", null, "", null, Translations.NONE);
  }

  /** Takes the fields that were sent. Null or empty text unsets one. */
  public CategoryPage with(JsonFields sent) {
    CategoryPage next =
        new CategoryPage(
            path,
            Text.block(sent.patchedText("text").orElse(text)),
            Require.line(
                "description",
                sent.patchedText("description").orElse(description),
                DESCRIPTION.limit()),
            Require.line("imageId", sent.patchedText("imageId").orElse(imageId), 22),
            sent.has("view")
                ? sent.text("view")
                    .filter(label -> !label.isBlank())
                    .map(label -> Require.choice("view", label, View.class))
                    .orElse(null)
                : view,
            Require.line("sort", sent.patchedText("sort").orElse(sort), 200),
            sent.has("position") ? positionIn(sent.text("position").orElse("").strip()) : position,
            sent.patch(Translations.KEY)
                .map(patch -> translations.patched(patch, List.of(TEXT, DESCRIPTION)))
                .orElse(translations));
    if (next.text.length() > TEXT.limit()) {
      throw Problem.field("text", "value.too-long", "text", TEXT.limit());
    }
    if (!SORT.matcher(next.sort).matches()) {
      throw Problem.field(
          "sort",
          "value.not-a-choice",
          "sort",
          "name, sku, price, availability, spec.NAME, newest, updated");
    }
    return next;
  }

  private static @Nullable Integer positionIn(String typed) {
    if (!typed.matches("([1-9]\\d{0,3})?")) {
      throw Problem.field("position", "value.whole-out-of-range", "position", 1, MAX_POSITION);
    }
    return typed.isEmpty() ? null : Integer.valueOf(typed);
  }

  /** Its Markdown in all languages, by the fields' names. */
  public Map<String, String> texts() {
    return translations.withMain(TEXT, text);
  }

  CategoryPage at(String otherPath) {
    return new CategoryPage(
        otherPath, text, description, imageId, view, sort, position, translations);
  }

  boolean isBlank() {
    return equals(blank(path));
  }

  public Shown textIn(Language language) {
    return translations.show(language, TEXT.key(), text);
  }

  public Shown descriptionIn(Language language) {
    return translations.show(language, DESCRIPTION.key(), description);
  }

  public JsonObject toJson() {
    return Jsons.with(values(), Translations.KEY, translations.toJson());
  }

  /** For forms and the activity log, where each translation is a field. */
  public JsonObject flat() {
    return Jsons.join(values(), translations.flat());
  }

  private JsonObject values() {
    return Jsons.object(
        "text",
        text,
        "description",
        description,
        "imageId",
        imageId.isEmpty() ? null : imageId,
        "view",
        view,
        "sort",
        sort.isEmpty() ? null : sort,
        "position",
        position);
  }

  /** The fields that {@link #with} reads, and some that may be sent beside them. */
  public static JsonFields fieldsOf(JsonValue json, String... others) {
    return JsonFields.of(
        json,
        Stream.of(NAMES, List.of(Translations.KEY), List.of(others))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }
}
