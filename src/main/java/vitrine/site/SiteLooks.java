package vitrine.site;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.problem.Problem;

/** Reads and changes the site's look, and the settings that its owner can choose. */
public final class SiteLooks {
  private final Database database;
  private final EventLog events;
  private final Settings.Site given;
  private final ReadCache<Long, SiteLook> looks;
  private final ReadCache<Long, Settings.Site> sites;
  private volatile Settings.Site lastKnown;

  public SiteLooks(Database database, EventLog events, Settings.Site given) {
    this.database = database;
    this.events = events;
    this.given = given;
    looks = events.cache(1, EventType.Topic.SITE);
    sites = events.cache(1, EventType.Topic.SITE);
    lastKnown = SiteChoices.NONE.over(given);
  }

  public SiteLook current() {
    return looks.get(SiteLookRow.ID, SiteLooks::stored);
  }

  /** The settings in effect. */
  public Settings.Site site() {
    return sites.get(
        SiteLookRow.ID,
        tx -> find(tx).map(SiteLookRow::choices).orElse(SiteChoices.NONE).over(given));
  }

  /**
   * For an answer: with what another node has changed just now, and also while the database is
   * away.
   */
  public Settings.Site latest() {
    if (database.isWriting()) {
      return site();
    }
    try {
      events.catchUp();
      lastKnown = site();
    } catch (Problem databaseAway) {
      return lastKnown;
    }
    return lastKnown;
  }

  public static SiteLook stored(Tx tx) {
    return find(tx).map(SiteLookRow::toRecord).orElse(SiteLook.DEFAULT);
  }

  /** Whether staff with a local account must have one. */
  public static boolean requiresSecondFactor(Tx tx) {
    return find(tx).filter(SiteLookRow::requiresSecondFactor).isPresent();
  }

  public static void setRequireSecondFactor(Tx tx, boolean required) {
    changing(tx).setRequireSecondFactor(required);
  }

  /** Changes those of the header's links that the function gives another for. */
  public static void changeMenu(Tx tx, UnaryOperator<MenuLink> change) {
    SiteLook look = stored(tx);
    List<MenuLink> menu = look.menu().stream().map(change).toList();
    if (!menu.equals(look.menu())) {
      changing(tx).set(look.with(new SiteLook.Change(Map.of("menu", MenuLink.write(menu)))));
    }
  }

  private static Optional<SiteLookRow> find(Tx tx) {
    return tx.only(SiteLookRow.class, SiteLookRow.ID);
  }

  private static SiteLookRow changing(Tx tx) {
    EventLog.record(tx, EventType.SITE_UPDATED, SiteLookRow.ID);
    return find(tx)
        .orElseGet(
            () -> {
              SiteLookRow row = tx.add(new SiteLookRow());
              row.set(SiteLook.DEFAULT);
              return row;
            });
  }

  public SiteLook change(SiteLook.Change change) {
    return database.write(
        tx -> {
          SiteLook look = stored(tx).with(change);
          changing(tx).set(look);
          return look;
        });
  }

  /**
   * Takes values by the {@linkplain SiteChoices#NAMES names} of their settings. Empty text is the
   * default.
   */
  public Settings.Site choose(Map<String, String> typed) {
    return database.write(
        tx -> {
          SiteLookRow row = changing(tx);
          row.set(row.choices().with(typed, given));
          if (typed.containsKey("languages")) {
            row.setDemoLanguages(false);
          }
          return site();
        });
  }

  /** Switches a language on for the demo, unless the site has its own. */
  public void addForDemo(Locale language) {
    database.change(
        tx -> {
          if (site().languages().isEmpty()
              && !site().locale().getLanguage().equals(language.getLanguage())) {
            choose(Map.of("languages", language.toLanguageTag()));
            changing(tx).setDemoLanguages(true);
          }
        });
  }

  public void removeDemoLanguages() {
    database.change(
        tx ->
            find(tx)
                .filter(SiteLookRow::hasDemoLanguages)
                .ifPresent(row -> choose(Map.of("languages", ""))));
  }
}
