package vitrine.demo;

import java.util.Map;
import vitrine.site.SiteLook;
import vitrine.site.SiteLooks;

/** Lets the demo's visitors send enquiries, on a site that takes none of its own. */
public record DemoEnquiries(SiteLooks looks) {
  /** No mail can be delivered to this domain. */
  private static final String ADDRESS = "sales@demo.invalid";

  void switchOn() {
    if (!looks.current().takesEnquiries()) {
      looks.change(new SiteLook.Change(Map.of("enquiryEmail", ADDRESS)));
    }
  }

  void switchOff() {
    if (looks.current().enquiryEmail().equals(ADDRESS)) {
      looks.change(new SiteLook.Change(Map.of("enquiryEmail", "")));
    }
  }
}
