package vitrine.boot;

import vitrine.categorypage.CategoryPages;
import vitrine.navigation.Navigation;
import vitrine.navigation.Showcase;
import vitrine.oldaddress.MissedAddresses;
import vitrine.oldaddress.OldAddresses;
import vitrine.search.NumberedProducts;

/** What makes the catalogue a website: its category pages, its front page and its old addresses. */
public record Website(
    CategoryPages categoryPages,
    Navigation navigation,
    Showcase showcase,
    NumberedProducts numbered,
    OldAddresses oldAddresses,
    MissedAddresses missed) {
  /** Uses only the parts of the application that are there before it. */
  static Website of(App app) {
    CategoryPages pages = new CategoryPages(app.database, app.events, app.library);
    OldAddresses oldAddresses = new OldAddresses(app.database, app.events);
    return new Website(
        pages,
        new Navigation(app.productSearch, pages, app.events),
        new Showcase(
            app.productSearch, pages, app.library, app.catalog, app.productMedia, app.looks),
        new NumberedProducts(app.catalog, app.productMedia, app.productSearch, app.events),
        oldAddresses,
        app.closing(new MissedAddresses(app.database, oldAddresses)));
  }
}
