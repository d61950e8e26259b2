package vitrine.boot;

import vitrine.enquiry.EnquiryDesk;
import vitrine.enquiry.Inbox;
import vitrine.enquiry.PartsMatcher;
import vitrine.enquiry.WishLists;

/** All that takes in and keeps buyers' enquiries. */
public record Enquiries(WishLists lists, PartsMatcher matcher, EnquiryDesk desk, Inbox inbox) {
  /** Uses only the parts of the application that are there before it. */
  static Enquiries of(App app) {
    return new Enquiries(
        new WishLists(app.database),
        new PartsMatcher(
            app.catalog, app.relations, app.website.numbered(), app.productSearch, app.tempFolder),
        new EnquiryDesk(app.database, app.catalog, app.looks),
        new Inbox(app.database, app.events, app.looks));
  }
}
