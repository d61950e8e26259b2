package vitrine.textpage;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import vitrine.language.Translations;

/** The stored form of {@link TextPage}. */
@Entity(name = "TextPage")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class TextPageRow {
  @Id private long id;
  private String slug = "";
  private String title = "";
  private String body = "";
  private String translations = "";
  private boolean demo;

  protected TextPageRow() {}

  TextPageRow(long id) {
    this.id = id;
  }

  /** A page of the demo that someone changes becomes theirs. */
  void set(TextPage page) {
    slug = page.slug();
    title = page.title();
    body = page.body();
    translations = page.translations().stored();
    demo = false;
  }

  void markDemo() {
    demo = true;
  }

  TextPage toRecord() {
    return new TextPage(id, slug, title, body, Translations.read(translations));
  }
}
