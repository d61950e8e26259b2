package vitrine.web.admin;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.MultipartConfig;
import java.io.IOException;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import vitrine.config.Settings;
import vitrine.intake.Intake;
import vitrine.operations.SiteSetup;
import vitrine.site.SiteChoices;
import vitrine.site.SiteLook;
import vitrine.web.form.FormMerge;
import vitrine.web.form.FormUploads;
import vitrine.web.form.LogoChoices;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.FormLimits;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The site's title, currency, time zone, languages and look. */
@SuppressWarnings("serial")
@MultipartConfig(
    maxRequestSize = FormLimits.MAX_PARSED_BYTES,
    maxFileSize = FormLimits.MAX_PARSED_BYTES,
    fileSizeThreshold = FormLimits.MAX_PART_IN_MEMORY)
public final class SettingsServlet extends RoutedServlet {
  private static final String PATH = "/admin/settings";
  private static final String[] FIELDS = SiteSetup.NAMES.toArray(String[]::new);

  private final SiteSetup setup;
  private final LogoChoices logoChoices;
  private final Intake intake;

  public SettingsServlet(SiteSetup setup, LogoChoices logoChoices, Intake intake) {
    super(PATH);
    this.setup = setup;
    this.logoChoices = logoChoices;
    this.intake = intake;
    get(PATH, Access.ADMIN, x -> page(x).show());
    post(
        PATH,
        Access.ADMIN,
        FormLimits.UPLOADS,
        FormPosts.posted(this::page, x -> fields -> save(x, fields)));
  }

  private View page(Exchange exchange) {
    Params stored = Params.of(setup.flat());
    return new View(exchange, "admin/settings")
        .with("form", stored)
        .with("stored", stored)
        .with("names", String.join(" ", FIELDS))
        .with("mailServer", exchange.settings().mail().map(Object::toString).orElse(""))
        .with("logos", logoChoices.including(""))
        .with(
            "zones",
            ZoneId.getAvailableZoneIds().stream()
                .filter(zone -> zone.matches("(?!Etc|SystemV).*/.*|UTC"))
                .sorted()
                .toList());
  }

  private void save(Exchange exchange, Params fields) throws IOException, ServletException {
    FormUploads.receivePending(intake, exchange, "file")
        .ifPresent(file -> fields.set("logoId", file.id()));
    FormUploads.receivePending(intake, exchange, "darkFile")
        .ifPresent(file -> fields.set("darkLogoId", file.id()));
    FormUploads.receivePending(intake, exchange, "iconFile")
        .ifPresent(file -> fields.set("iconId", file.id()));
    Optional<Currency> other = unconfirmedCurrency(exchange.site(), fields);
    if (other.isPresent()) {
      page(exchange)
          .with("form", fields)
          .with("unsaved", true)
          .with("newCurrency", other.get())
          .show();
      return;
    }
    List<String> madePublic =
        setup.change(
            exchange.actor(), present -> change(exchange, fields, Params.of(setup.flat())));
    Notice.of("settings.saved").withPublic(madePublic).showAt(exchange, PATH);
  }

  /**
   * The currency that the user has typed in place of the present one, unless they have been told
   * what that means.
   */
  private static Optional<Currency> unconfirmedCurrency(Settings.Site site, Params fields) {
    if (!fields.has("currency")
        || site.fixed().containsKey("currency")
        || fields.get("currency").equalsIgnoreCase(fields.get("was.currency"))) {
      return Optional.empty();
    }
    String code = fields.given("currency").orElse(Settings.USUAL_CURRENCY);
    return Currency.getAvailableCurrencies().stream()
        .filter(currency -> currency.getCurrencyCode().equalsIgnoreCase(code))
        .findAny()
        .filter(
            currency ->
                !currency.equals(site.currency())
                    && !currency.getCurrencyCode().equals(fields.get("confirmedCurrency")));
  }

  /** Of just what differs, so that a default which nobody has touched stays a default. */
  private static SiteSetup.Change change(Exchange exchange, Params fields, Params stored) {
    new FormMerge(fields, stored).texts(FIELDS).requireNoClash(exchange);
    return new SiteSetup.Change(
        changed(SiteChoices.NAMES, fields, stored),
        new SiteLook.Change(changed(SiteLook.NAMES, fields, stored)));
  }

  private static Map<String, String> changed(List<String> names, Params fields, Params stored) {
    return names.stream()
        .filter(name -> fields.has(name) && fields.differs(stored, name))
        .collect(Collectors.toMap(name -> name, fields::raw));
  }
}
