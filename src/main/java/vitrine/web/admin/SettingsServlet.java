package vitrine.web.admin;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import vitrine.config.Settings;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.media.Branding;
import vitrine.site.SiteLook;
import vitrine.web.form.FormMerge;
import vitrine.web.form.FormUploads;
import vitrine.web.form.LogoChoices;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.JsonChanges;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The site's logo, colour, footer and address for enquiries. */
@SuppressWarnings("serial")
public final class SettingsServlet extends RoutedServlet {
  private static final String[] LOOK = {"logoId", "accent", "footer", "enquiryEmail"};

  private final Branding branding;
  private final LogoChoices logoChoices;
  private final Intake intake;

  public SettingsServlet(Branding branding, LogoChoices logoChoices, Intake intake) {
    super("/admin/settings");
    this.branding = branding;
    this.logoChoices = logoChoices;
    this.intake = intake;
    get("/admin/settings", Access.ADMIN, x -> settings(x).show());
    post(
        "/admin/settings",
        Access.ADMIN,
        FormPosts.posted(this::settings, x -> fields -> saveSettings(x, fields)));
  }

  private View settings(Exchange exchange) {
    SiteLook look = branding.current();
    return new View(exchange, "admin/settings")
        .with("form", Params.of(look.toJson()))
        .with("stored", Params.of(look.toJson()))
        .with("logos", logoChoices.including(look.logoId()));
  }

  private void saveSettings(Exchange exchange, Params fields) throws IOException {
    if (!exchange.form().files().isEmpty()) {
      fields
          .fields()
          .put(
              "logoId",
              List.of(
                  FormUploads.receive(intake, exchange, Destination.of(Map.of("pending", "true")))
                      .files()
                      .get(0)
                      .id()));
    }
    List<String> madePublic =
        branding
            .change(
                exchange.actor(),
                present -> {
                  new FormMerge(fields, Params.of(present.toJson()))
                      .texts(LOOK)
                      .requireNoClash(exchange);
                  return JsonChanges.look(fields.toJson(LOOK));
                })
            .madePublic();
    Notice.of("settings.saved").withPublic(madePublic).showAt(exchange, "/admin/settings");
  }

  @Override
  public long maxFormFileBytes(Settings settings) {
    return settings.uploads().maxFileBytes();
  }
}
