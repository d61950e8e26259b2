package vitrine.catalog;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
import vitrine.problem.Require;
import vitrine.spec.Alias;
import vitrine.spec.Definition;
import vitrine.spec.Definitions;
import vitrine.spec.Layout;
import vitrine.text.Text;

/** Reads and changes what staff have said of specifications. */
public final class SpecSettings {
  private static final int MAX_ROWS = 20_000;

  private final Database database;
  private final ReadCache<String, Definitions> cache;

  public SpecSettings(Database database, EventLog events) {
    this.database = database;
    cache = events.cache(1, EventType.Topic.SITE);
  }

  /** It is the same object until a setting of the site changes. */
  public Definitions current() {
    return cache.get("", SpecSettings::stored);
  }

  public static Definitions stored(Tx tx) {

    List<SpecSettingRow> rows =
        tx.list(SpecSettingRow.class, "SELECT s FROM SpecSetting s ORDER BY s.changeId, s.id");
    return new Definitions(
        contents(rows, SpecSettingRow.Kind.DEFINITION).map(Definition::read).toList(),
        contents(rows, SpecSettingRow.Kind.ALIAS).map(Alias::read).toList(),
        contents(rows, SpecSettingRow.Kind.LAYOUT).map(Layout::read).toList());
  }

  private static Stream<JsonObject> contents(List<SpecSettingRow> rows, SpecSettingRow.Kind kind) {
    return rows.stream().filter(row -> row.holds(kind)).map(SpecSettingRow::content);
  }

  /**
   * The change is worked out from the present definition, within the write. A former name stands
   * for its new one.
   */
  public Definition define(Actor by, String name, UnaryOperator<Definition> change) {
    String checked = Require.line("name", name, Definition.MAX_NAME);
    if (Text.key(checked).isEmpty()) {
      throw Problem.field("name", "value.missing", "name");
    }
    return database.write(
        tx -> {
          Definitions all = stored(tx);
          Definition before = all.of(all.currentName(checked));
          Definition after = change.apply(before);
          save(tx, before, after);
          // An undo would bring the values back under their former names.
          all.aliasesOf(before.name()).stream()
              .map(all::of)
              .filter(any -> after.audience() != before.audience())
              .forEach(former -> save(tx, former, former.seenBy(after.audience())));
          record(tx, by, before.name(), before.toJson(), after.toJson());
          return after;
        });
  }

  private static void record(Tx tx, Actor by, String title, JsonObject before, JsonObject after) {
    ActivityLog.recordChange(tx, by.name(), new Subject("site", "", title), before, after);
  }

  /** Stores a definition in place of the present one. */
  public static void save(Tx tx, Definition before, Definition after) {
    put(
        tx,
        SpecSettingRow.Kind.DEFINITION,
        after.name(),
        Optional.of(after.toJson()).filter(any -> !after.isBlank()));
    if (after.audience() != before.audience()) {
      AudienceChange.announce(tx, after.name());
    }
  }

  /** The change is worked out from the category's own layout, within the write. */
  public Layout lay(Actor by, String category, UnaryOperator<Layout> change) {
    String path =
        CategoryPaths.normal(Require.line("category", category, ProductField.CATEGORY.limit()));
    return database.write(
        tx -> {
          Layout before = stored(tx).ownLayoutOf(path);
          Layout after = change.apply(before).of(path);
          save(tx, after);
          record(
              tx,
              by,
              path.isEmpty() ? Message.of("label.all-products").toString() : path,
              before.toJson(),
              after.toJson());
          return after;
        });
  }

  public static void save(Tx tx, Layout layout) {
    put(
        tx,
        SpecSettingRow.Kind.LAYOUT,
        layout.category(),
        Optional.of(layout.toJson()).filter(any -> !layout.isBlank()));
  }

  private static void put(
      Tx tx, SpecSettingRow.Kind kind, String key, Optional<JsonObject> content) {
    Optional<SpecSettingRow> row = tx.find(SpecSettingRow.class, SpecSettingRow.idOf(kind, key));
    if (content.isEmpty()) {
      row.ifPresent(tx::remove);
    } else {
      row.orElseGet(() -> add(tx, new SpecSettingRow(kind, key, 0))).set(content.get());
    }
    EventLog.record(tx, EventType.SITE_UPDATED, "specs");
  }

  private static SpecSettingRow add(Tx tx, SpecSettingRow row) {
    if (tx.count("SELECT COUNT(s) FROM SpecSetting s") >= MAX_ROWS) {
      throw Problem.invalid("spec.too-many-settings", MAX_ROWS);
    }
    return tx.add(row);
  }

  /** Stores the aliases that a merge makes. */
  public static void addAliases(Tx tx, long changeId, List<Alias> aliases) {
    for (int at = 0; at < aliases.size(); at++) {
      add(tx, new SpecSettingRow(SpecSettingRow.Kind.ALIAS, changeId + " " + at, changeId))
          .set(aliases.get(at).toJson());
    }
    EventLog.record(tx, EventType.SITE_UPDATED, "specs");
  }

  /** Has a merge's aliases rest while it is undone, or count again. */
  public static void putAliasesInForce(Tx tx, long changeId, boolean inForce) {
    tx.list(SpecSettingRow.class, "SELECT s FROM SpecSetting s WHERE s.changeId = ?1", changeId)
        .forEach(row -> row.putInForce(inForce));
    EventLog.record(tx, EventType.SITE_UPDATED, "specs");
  }
}
