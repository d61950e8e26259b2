package vitrine.navigation;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import vitrine.account.Actor;
import vitrine.catalog.CategoryPaths;
import vitrine.catalog.ProductField;
import vitrine.catalog.SpecSettings;
import vitrine.categorypage.CategoryPage;
import vitrine.categorypage.CategoryPages;
import vitrine.db.Database;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.spec.Definitions;
import vitrine.spec.Layout;
import vitrine.text.Text;
import vitrine.translation.Translator;

/**
 * Reads and changes a category's page together with its columns, which belong to the settings of
 * specifications.
 */
public record CategoryEditor(
    Database database,
    CategoryPages pages,
    SpecSettings specs,
    Navigation navigation,
    Showcase showcase) {
  /** Throws a Problem unless a product is in the category. Gives it with its stored spelling. */
  public CategoryMap.Entry require(Actor staff, Translator translator, String path) {
    String normal = CategoryPaths.normal(Text.shorten(path, 2 * ProductField.CATEGORY.limit()));
    if (normal.isEmpty()) {
      throw Problem.field("path", "category.missing");
    }
    return navigation
        .wholeMap(staff, translator)
        .find(normal)
        .orElseThrow(() -> Problem.of(Problem.Kind.NOT_FOUND, "category.unknown").on("path"));
  }

  /** All that is set for a category, as far as the reader may see it, and in their language. */
  public JsonObject toJson(Actor reader, Language language, String path) {
    CategoryPage page = pages.of(path);
    Definitions definitions = specs.current();
    Predicate<String> isSeen = name -> definitions.audienceOf(name).includes(reader.audience());
    String sort = showcase.sortOf(reader, page);
    return Jsons.with(
        page.toJson(),
        "text",
        page.textIn(language),
        "description",
        page.descriptionIn(language),
        "imageId",
        showcase.pictureOf(reader, page).map(MediaFile::id).orElse(null),
        "sort",
        sort.isEmpty() ? null : sort,
        "columns",
        definitions.ownLayoutOf(path).columns().stream().filter(isSeen).toList());
  }

  /**
   * Takes the fields that were sent. They are worked out from the present page, within the write.
   * Gives the names of the files that it has turned public.
   */
  public List<String> change(Actor by, String path, Function<CategoryPage, JsonFields> sending) {
    return database.write(
        tx -> {
          JsonFields sent = sending.apply(pages.of(path));
          if (sent.has("columns")) {
            List<String> columns =
                Layout.read(Jsons.object("columns", sent.texts("columns"))).columns();
            specs.lay(by, path, present -> new Layout(path, columns, present.filters()));
          }
          return pages.change(by, path, present -> present.with(sent));
        });
  }
}
