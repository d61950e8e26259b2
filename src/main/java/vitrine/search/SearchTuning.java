package vitrine.search;

import java.util.Locale;
import java.util.function.UnaryOperator;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Subject;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.search.index.Words;

/** Reads and changes the synonyms, and which specifications are offered as filters. */
public final class SearchTuning {
  private static final int MAX_LENGTH = 30_000;

  /** The settings, with their synonyms ready for use. */
  record Prepared(SearchSettings settings, Synonyms synonyms) {}

  private final Database database;
  private final Words language;
  private final ReadCache<String, Prepared> cache;

  public SearchTuning(Database database, EventLog events, Locale locale) {
    this.database = database;
    this.language = new Words(locale);
    this.cache = events.cache(1, EventType.Topic.SITE);
  }

  Prepared prepared() {
    return cache.get(
        "", tx -> new Prepared(stored(tx), new Synonyms(stored(tx).synonyms(), language)));
  }

  public SearchSettings current() {
    return prepared().settings();
  }

  private static SearchSettings stored(Tx tx) {
    return tx.find(SearchSettingsRow.class, SearchSettingsRow.ID)
        .map(SearchSettingsRow::toRecord)
        .orElse(SearchSettings.NONE);
  }

  /** The change is worked out from the present settings, within the write. */
  public SearchSettings change(Actor by, UnaryOperator<SearchSettings> change) {
    return database.write(
        tx -> {
          SearchSettings before = stored(tx);
          SearchSettings after = change.apply(before);
          String json = after.toJson().toString();
          if (json.length() > MAX_LENGTH) {
            throw Problem.field("synonyms", "value.too-long", "synonyms", MAX_LENGTH);
          }
          tx.find(SearchSettingsRow.class, SearchSettingsRow.ID)
              .orElseGet(() -> tx.add(new SearchSettingsRow()))
              .set(json);
          ActivityLog.recordChange(
              tx,
              by.name(),
              new Subject("site", "", Message.of("label.search").toString()),
              before.toJson(),
              after.toJson());
          EventLog.record(tx, EventType.SITE_UPDATED, "search");
          return after;
        });
  }
}
