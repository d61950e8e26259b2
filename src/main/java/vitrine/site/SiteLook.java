package vitrine.site;

import jakarta.json.JsonObject;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Locale;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.problem.Require;

/** The site's own face. There is one row; unset text is empty. */
@Entity
public class SiteLook {
  static final long ID = 1;
  private static final String DEFAULT_ACCENT = "#0f6b5c";

  @Id private long id = ID;
  private String logoId = "";
  private String accent = DEFAULT_ACCENT;
  private String footer = "";
  private String enquiryEmail = "";

  protected SiteLook() {}

  void apply(JsonFields patch) {
    patch.patchedText("logoId").ifPresent(value -> logoId = Require.line("logoId", value, 22));
    patch.patchedText("footer").ifPresent(value -> footer = Require.line("footer", value, 500));
    patch
        .patchedText("accent")
        .ifPresent(
            value ->
                accent = value.isBlank() ? DEFAULT_ACCENT : value.strip().toLowerCase(Locale.ROOT));
    patch
        .patchedText("enquiryEmail")
        .ifPresent(value -> enquiryEmail = Require.line("enquiryEmail", value, 254));
    if (!accent.matches("#[0-9a-f]{6}")) {
      throw Problem.field("accent", "write_the_colour_as_and_six");
    }
    if (!enquiryEmail.matches("([\\p{L}\\p{N}._+'-]+@[\\p{L}\\p{N}.-]+)?")) {
      throw Problem.field("enquiryEmail", "write_an_e_mail_address_such");
    }
  }

  public JsonObject toJson() {
    return Jsons.object(
        "logoId",
        logoId.isEmpty() ? null : logoId,
        "accent",
        accent,
        "footer",
        footer,
        "enquiryEmail",
        enquiryEmail);
  }

  public String logoId() {
    return logoId;
  }

  public String accent() {
    return accent;
  }

  public String footer() {
    return footer;
  }

  public String enquiryEmail() {
    return enquiryEmail;
  }
}
