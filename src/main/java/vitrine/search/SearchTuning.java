package vitrine.search;

import java.util.function.UnaryOperator;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Subject;
import vitrine.config.LanguageTags;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.language.Language;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.translation.Terms;
import vitrine.translation.Translator;

/** Reads and changes the synonyms, and which specifications are offered as filters. */
public final class SearchTuning {
  private static final int MAX_LENGTH = 30_000;

  private final Database database;
  private final Terms terms;
  private final ReadCache<Language, SearchLanguage> cache;

  public SearchTuning(Database database, EventLog events, Terms terms) {
    this.database = database;
    this.terms = terms;
    this.cache = events.cache(LanguageTags.MAX + 1, EventType.Topic.SITE);
  }

  /** It is the same object until a setting or a shared word changes. */
  SearchLanguage preparedFor(Language language) {
    return cache.get(
        language,
        tx ->
            new SearchLanguage(
                language,
                stored(tx),
                language.chain().stream().flatMap(tag -> terms.of(tag).values().stream())));
  }

  Translator translator(Language language) {
    return new Translator(language, terms);
  }

  public SearchSettings current() {
    return database.read(SearchTuning::stored);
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
