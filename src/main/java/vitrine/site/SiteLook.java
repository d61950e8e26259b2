package vitrine.site;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.text.Ids;
import vitrine.text.Text;

/**
 * The site's own face. Unset text is empty.
 *
 * @param featured the SKUs of the products on the front page
 */
public record SiteLook(
    String logoId,
    String darkLogoId,
    String iconId,
    String accent,
    SiteTypeface typeface,
    String styleSheet,
    List<MenuLink> menu,
    List<String> featured,
    String footer,
    String enquiryEmail,
    int enquiryDays,
    String priceNote) {
  public static final int MAX_FEATURED = 12;

  /** The values' names in JSON and in forms. */
  public static final List<String> NAMES =
      List.of(
          "logoId",
          "darkLogoId",
          "iconId",
          "accent",
          "typeface",
          "styleSheet",
          "menu",
          "featured",
          "footer",
          "enquiryEmail",
          "enquiryDays",
          "priceNote");

  public static final SiteLook DEFAULT =
      new SiteLook(
          "", "", "", "#0f6b5c", SiteTypeface.SYSTEM, "", List.of(), List.of(), "", "", 365, "");

  private static final int MAX_STYLE_SHEET = 100_000;

  /**
   * The values that are to change, as text by their {@linkplain #NAMES names}. A list has one item
   * a line.
   */
  public record Change(Map<String, String> values) {
    Optional<String> of(String name) {
      return Optional.ofNullable(values.get(name));
    }
  }

  SiteLook with(Change change) {
    SiteLook next =
        new SiteLook(
            Require.line("logoId", change.of("logoId").orElse(logoId), 22),
            Require.line("darkLogoId", change.of("darkLogoId").orElse(darkLogoId), 22),
            Require.line("iconId", change.of("iconId").orElse(iconId), 22),
            change
                .of("accent")
                .map(
                    value ->
                        value.isBlank() ? DEFAULT.accent : value.strip().toLowerCase(Locale.ROOT))
                .orElse(accent),
            change.of("typeface").map(SiteLook::typefaceCalled).orElse(typeface),
            change.of("styleSheet").map(Text::block).orElse(styleSheet),
            change.of("menu").map(MenuLink::read).orElse(menu),
            change.of("featured").map(SiteLook::skusIn).orElse(featured),
            Require.line("footer", change.of("footer").orElse(footer), 500),
            Require.line("enquiryEmail", change.of("enquiryEmail").orElse(enquiryEmail), 254),
            change.of("enquiryDays").map(SiteLook::daysIn).orElse(enquiryDays),
            Require.line("priceNote", change.of("priceNote").orElse(priceNote), 100));
    if (!next.accent.matches("#[0-9a-f]{6}")) {
      throw Problem.field("accent", "settings.accent.malformed");
    }
    if (next.styleSheet.length() > MAX_STYLE_SHEET) {
      throw Problem.field("styleSheet", "value.too-long", "styleSheet", MAX_STYLE_SHEET);
    }
    if (!next.enquiryEmail.matches("([\\p{L}\\p{N}._+'-]+@[\\p{L}\\p{N}.-]+)?")) {
      throw Problem.field("enquiryEmail", "settings.enquiry-email.malformed");
    }
    return next;
  }

  static SiteTypeface typefaceCalled(String label) {
    return label.isBlank()
        ? SiteTypeface.SYSTEM
        : Require.choice("typeface", label, SiteTypeface.class);
  }

  private static int daysIn(String typed) {
    if (typed.isBlank()) {
      return DEFAULT.enquiryDays;
    }
    if (!typed.strip().matches("[1-9]\\d{0,3}")) {
      throw Problem.field("enquiryDays", "value.whole-out-of-range", "enquiryDays", 1, 9999);
    }
    return Integer.parseInt(typed.strip());
  }

  public boolean takesEnquiries() {
    return !enquiryEmail.isEmpty();
  }

  private static List<String> skusIn(String lines) {
    List<String> skus =
        lines
            .lines()
            .map(line -> Require.line("featured", line, 100))
            .filter(sku -> !sku.isEmpty())
            .distinct()
            .toList();
    if (skus.size() > MAX_FEATURED) {
      throw Problem.field("featured", "settings.featured.too-many", MAX_FEATURED);
    }
    return skus;
  }

  /** The ids of its pictures in the library, by their names. */
  public Map<String, String> pictures() {
    return new TreeMap<>(Map.of("logoId", logoId, "darkLogoId", darkLogoId, "iconId", iconId));
  }

  public List<String> pictureIds() {
    return List.copyOf(pictures().values());
  }

  /** The header's links after those to the products. */
  public List<MenuLink> menuInEffect() {
    return menu.isEmpty() ? MenuLink.USUAL : menu;
  }

  /** The {@code v=} of the style sheet. */
  public String styleVersion() {
    return Ids.sha256(styleSheet).substring(0, 12);
  }

  public JsonObject toJson() {
    return Jsons.object(
        "logoId",
        logoId.isEmpty() ? null : logoId,
        "darkLogoId",
        darkLogoId.isEmpty() ? null : darkLogoId,
        "iconId",
        iconId.isEmpty() ? null : iconId,
        "accent",
        accent,
        "typeface",
        typeface,
        "styleSheet",
        styleSheet,
        "menu",
        menu.stream().map(MenuLink::toJson).toList(),
        "featured",
        featured,
        "footer",
        footer,
        "enquiryEmail",
        enquiryEmail,
        "enquiryDays",
        enquiryDays,
        "priceNote",
        priceNote);
  }

  /** The same with each list as lines of text, for forms and the activity log. */
  public JsonObject flat() {
    return Jsons.with(
        toJson(), "menu", MenuLink.write(menu), "featured", String.join("\n", featured));
  }
}
