package vitrine.site;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The stored form of {@link SiteLook}. */
@Entity(name = "SiteLook")
public class SiteLookRow {
  static final long ID = 1;

  @Id
  @SuppressWarnings("UnusedVariable")
  private long id = ID;

  private String logoId = "";
  private String accent = "";
  private String footer = "";
  private String enquiryEmail = "";

  protected SiteLookRow() {}

  void set(SiteLook look) {
    logoId = look.logoId();
    accent = look.accent();
    footer = look.footer();
    enquiryEmail = look.enquiryEmail();
  }

  SiteLook toRecord() {
    return new SiteLook(logoId, accent, footer, enquiryEmail);
  }
}
