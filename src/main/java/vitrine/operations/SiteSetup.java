package vitrine.operations;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Subject;
import vitrine.catalog.Catalog;
import vitrine.catalog.Decimals;
import vitrine.catalog.ProductKeys;
import vitrine.catalog.SaleDates;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.job.Job;
import vitrine.job.JobRunner;
import vitrine.job.Jobs;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.media.Branding;
import vitrine.problem.Problem;
import vitrine.site.MenuLink;
import vitrine.site.SiteChoices;
import vitrine.site.SiteLook;
import vitrine.site.SiteLooks;
import vitrine.textpage.TextPages;

/** Changes the site's settings and its look together, and has the products follow. */
public final class SiteSetup {
  /**
   * So many products take up another currency before the change returns, and more in the
   * background.
   */
  private static final int FEW_PRODUCTS = 2000;

  /** The names of all that can be changed, in JSON and in forms. */
  public static final List<String> NAMES =
      Stream.concat(SiteChoices.NAMES.stream(), SiteLook.NAMES.stream()).toList();

  /** The choices are text, by the {@linkplain SiteChoices#NAMES names} of their settings. */
  public record Change(Map<String, String> choices, SiteLook.Change look) {}

  private final Database database;
  private final SiteLooks looks;
  private final Branding branding;
  private final Catalog catalog;
  private final TextPages pages;
  private final ProductKeys keys;
  private final SaleDates sales;
  private final JobRunner runner;

  public SiteSetup(
      Database database,
      SiteLooks looks,
      Branding branding,
      Catalog catalog,
      TextPages pages,
      ProductKeys keys,
      SaleDates sales,
      JobRunner runner) {
    this.database = database;
    this.looks = looks;
    this.branding = branding;
    this.catalog = catalog;
    this.pages = pages;
    this.keys = keys;
    this.sales = sales;
    this.runner = runner;
  }

  /** As {@link #current}, with each list as text. */
  public JsonObject flat() {
    JsonObject all = current();
    return Jsons.with(
        Jsons.join(all, looks.current().flat()),
        "languages",
        String.join(", ", JsonFields.texts("languages", all.getJsonArray("languages"))));
  }

  public JsonObject current() {
    Settings.Site site = looks.latest();
    return Jsons.with(
        Jsons.join(looks.current().toJson(), SiteChoices.toJson(site)),
        "fixed",
        SiteChoices.NAMES.stream().filter(site.fixed()::containsKey).toList());
  }

  /**
   * The change is worked out from the present settings, within the write. Gives the names of the
   * logos that it has turned public.
   */
  public List<String> change(Actor by, Function<JsonObject, Change> changing) {
    List<String> madePublic =
        database.write(
            tx -> {
              Change change = changing.apply(current());
              Settings.Site before = looks.site();
              Settings.Site after = looks.choose(change.choices());
              ActivityLog.recordChange(
                  tx,
                  by.name(),
                  new Subject("site", "", after.title()),
                  SiteChoices.toJson(before),
                  SiteChoices.toJson(after));
              if (!after.zone().equals(before.zone())) {
                sales.reconsiderAll();
              }
              if (!Decimals.of(after).equals(Decimals.of(before))) {
                keys.request();
              }
              SiteLook look = looks.current();
              List<String> turnedPublic = branding.change(by, change.look());
              looks.current().featured().stream()
                  .filter(sku -> !look.featured().contains(sku))
                  .forEach(this::requireProduct);
              looks.current().menu().stream()
                  .filter(link -> !look.menu().contains(link))
                  .forEach(this::requirePage);
              return turnedPublic;
            });
    for (Job job : database.read(tx -> Jobs.open(tx, ProductKeys.JOB))) {
      if (job.total() <= FEW_PRODUCTS) {
        runner.finish(job.id());
      } else {
        runner.startDue(job.id());
      }
    }
    return madePublic;
  }

  private void requireProduct(String sku) {
    if (catalog.lastWithSku(sku).filter(product -> !product.trashed()).isEmpty()) {
      throw Problem.field("featured", "settings.featured.unknown", sku);
    }
  }

  private void requirePage(MenuLink link) {
    if (link.pageSlug().isPresent()
        && pages.linked().stream().noneMatch(page -> page.isTargetOf(link))) {
      throw Problem.field("menu", "settings.menu.unknown-page", link.url());
    }
  }
}
