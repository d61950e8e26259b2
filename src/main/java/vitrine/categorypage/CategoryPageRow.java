package vitrine.categorypage;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;
import vitrine.json.Jsons;
import vitrine.text.Ids;
import vitrine.text.Text;

/** The stored form of {@link CategoryPage}. What queries read stands beside the content too. */
@Entity(name = "CategoryPage")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class CategoryPageRow {
  @Id private String id = "";
  private String category = "";
  private String imageId = "";
  private @Nullable Integer ordinal;
  private boolean demo;
  private String content = "";

  protected CategoryPageRow() {}

  CategoryPageRow(String path) {
    id = idOf(path);
  }

  static String idOf(String path) {
    return Ids.sha256(Text.key(path));
  }

  /** A page of the demo that someone changes becomes theirs. */
  void set(CategoryPage page) {
    category = page.path();
    imageId = page.imageId();
    ordinal = page.position();
    content = page.toJson().toString();
    demo = false;
  }

  void markDemo() {
    demo = true;
  }

  CategoryPage toRecord() {
    return CategoryPage.blank(category).with(CategoryPage.fieldsOf(Jsons.parseOwn(content)));
  }
}
