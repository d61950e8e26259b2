package vitrine.catalog;

import jakarta.json.JsonObject;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import vitrine.json.Jsons;
import vitrine.text.Ids;
import vitrine.text.Text;

/** The stored form of a {@link Definition}, an {@link Alias} or a {@link Layout}. */
@Entity(name = "SpecSetting")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class SpecSettingRow {
  /** Which of the three it holds. */
  public enum Kind {
    DEFINITION,
    ALIAS,
    LAYOUT
  }

  @Id private String id;

  @Enumerated(EnumType.STRING)
  private Kind kind;

  /** The merge that an alias comes from, and else 0. */
  private long changeId;

  /** False for an alias whose merge has been undone. */
  private boolean inForce = true;

  private String content = "{}";

  protected SpecSettingRow() {}

  SpecSettingRow(Kind kind, String key, long changeId) {
    this.id = idOf(kind, key);
    this.kind = kind;
    this.changeId = changeId;
  }

  static String idOf(Kind kind, String key) {
    return Ids.sha256(kind + "\n" + Text.key(key));
  }

  boolean holds(Kind wanted) {
    return kind == wanted && inForce;
  }

  JsonObject content() {
    return Jsons.parseOwn(content).asJsonObject();
  }

  void set(JsonObject json) {
    content = json.toString();
  }

  void putInForce(boolean wanted) {
    inForce = wanted;
  }
}
