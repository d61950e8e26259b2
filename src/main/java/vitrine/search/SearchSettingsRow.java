package vitrine.search;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import vitrine.json.Jsons;

/** The stored form of {@link SearchSettings}. */
@Entity(name = "SearchSettings")
public class SearchSettingsRow {
  static final long ID = 1;

  @Id
  @SuppressWarnings("UnusedVariable")
  private long id = ID;

  private String settings = "{}";

  protected SearchSettingsRow() {}

  void set(String json) {
    settings = json;
  }

  SearchSettings toRecord() {
    return SearchSettings.NONE.with(Jsons.parse(settings));
  }
}
