package vitrine.site;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.problem.Require;

/** The site's own face. Unset text is empty. */
public record SiteLook(
    String logoId, String darkLogoId, String accent, String footer, String enquiryEmail) {
  public static final SiteLook DEFAULT = new SiteLook("", "", "#0f6b5c", "", "");

  /** The values that are to change. */
  public record Change(
      Optional<String> logoId,
      Optional<String> darkLogoId,
      Optional<String> accent,
      Optional<String> footer,
      Optional<String> enquiryEmail) {}

  SiteLook with(Change change) {
    SiteLook next =
        new SiteLook(
            Require.line("logoId", change.logoId().orElse(logoId), 22),
            Require.line("darkLogoId", change.darkLogoId().orElse(darkLogoId), 22),
            change
                .accent()
                .map(
                    value ->
                        value.isBlank() ? DEFAULT.accent : value.strip().toLowerCase(Locale.ROOT))
                .orElse(accent),
            Require.line("footer", change.footer().orElse(footer), 500),
            Require.line("enquiryEmail", change.enquiryEmail().orElse(enquiryEmail), 254));
    if (!next.accent.matches("#[0-9a-f]{6}")) {
      throw Problem.field("accent", "settings.accent.malformed");
    }
    if (!next.enquiryEmail.matches("([\\p{L}\\p{N}._+'-]+@[\\p{L}\\p{N}.-]+)?")) {
      throw Problem.field("enquiryEmail", "settings.enquiry-email.malformed");
    }
    return next;
  }

  public List<String> logoIds() {
    return List.of(logoId, darkLogoId);
  }

  public JsonObject toJson() {
    return Jsons.object(
        "logoId",
        logoId.isEmpty() ? null : logoId,
        "darkLogoId",
        darkLogoId.isEmpty() ? null : darkLogoId,
        "accent",
        accent,
        "footer",
        footer,
        "enquiryEmail",
        enquiryEmail);
  }
}
