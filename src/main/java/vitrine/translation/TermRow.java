package vitrine.translation;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import vitrine.text.Ids;
import vitrine.text.Text;

/** The translation of one shared word into one language. */
@Entity(name = "Term")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class TermRow {
  @Id private String id;
  private String languageTag;
  private String word;
  private String translated = "";
  private boolean demo;

  protected TermRow() {}

  TermRow(String languageTag, String word) {
    this.id = idOf(languageTag, word);
    this.languageTag = languageTag;
    this.word = word;
  }

  static String idOf(String languageTag, String word) {
    return Ids.sha256(languageTag + "\n" + Text.key(word));
  }

  String id() {
    return id;
  }

  void set(String text, boolean byDemo) {
    translated = text;
    demo = byDemo;
  }

  Terms.Term toRecord() {
    return new Terms.Term(word, translated);
  }
}
