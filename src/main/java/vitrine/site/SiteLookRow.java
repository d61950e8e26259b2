package vitrine.site;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import vitrine.text.Text;

/** The stored form of {@link SiteLook} and {@link SiteChoices}. */
@Entity(name = "SiteLook")
public class SiteLookRow {
  static final long ID = 1;

  @Id
  @SuppressWarnings("UnusedVariable")
  private long id = ID;

  private String logoId = "";
  private String darkLogoId = "";
  private String iconId = "";
  private String accent = "";
  private String typeface = "";
  private String styleSheet = "";
  private String menu = "";
  private String featured = "";
  private String footer = "";
  private String enquiryEmail = "";
  private int enquiryDays;
  private String priceNote = "";
  private String pricesFor = "";
  private String title = "";
  private String currency = "";
  private String locale = "";
  private String timeZone = "";
  private String languages = "";
  private String priceDecimals = "";

  /** Whether the demo has chosen the languages, so that they go with it. */
  private boolean demoLanguages;

  private boolean requireSecondFactor;

  protected SiteLookRow() {}

  boolean requiresSecondFactor() {
    return requireSecondFactor;
  }

  void setRequireSecondFactor(boolean required) {
    requireSecondFactor = required;
  }

  void set(SiteLook look) {
    logoId = look.logoId();
    darkLogoId = look.darkLogoId();
    iconId = look.iconId();
    accent = look.accent();
    typeface = Text.label(look.typeface());
    styleSheet = look.styleSheet();
    menu = MenuLink.write(look.menu());
    featured = String.join("\n", look.featured());
    footer = look.footer();
    enquiryEmail = look.enquiryEmail();
    enquiryDays = look.enquiryDays();
    priceNote = look.priceNote();
  }

  SiteLook toRecord() {
    return new SiteLook(
        logoId,
        darkLogoId,
        iconId,
        accent,
        SiteLook.typefaceCalled(typeface),
        styleSheet,
        MenuLink.read(menu),
        featured.lines().toList(),
        footer,
        enquiryEmail,
        enquiryDays,
        priceNote);
  }

  void set(SiteChoices choices) {

    title = choices.title();
    currency = choices.currency();
    locale = choices.locale();
    timeZone = choices.timeZone();
    languages = choices.languages();
    priceDecimals = choices.priceDecimals();
    pricesFor = choices.pricesFor();
  }

  SiteChoices choices() {
    return new SiteChoices(title, currency, locale, timeZone, languages, priceDecimals, pricesFor);
  }

  void setDemoLanguages(boolean byDemo) {
    demoLanguages = byDemo;
  }

  boolean hasDemoLanguages() {
    return demoLanguages;
  }
}
