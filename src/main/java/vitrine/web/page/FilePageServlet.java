package vitrine.web.page;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import vitrine.intake.Destination;
import vitrine.json.Jsons;
import vitrine.media.MediaFile;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.Changes;
import vitrine.web.Exchange;
import vitrine.web.Notice;
import vitrine.web.Params;
import vitrine.web.Representations;
import vitrine.web.RoutedServlet;
import vitrine.web.View;

/** One file's page: its details, versions, share links and downloads. */
@SuppressWarnings("serial")
public final class FilePageServlet extends RoutedServlet {
  static final String PATH = "/admin/files/";

  public FilePageServlet(App app) {
    super(app, PATH + "*");
    route("GET", PATH + "{id}", Access.STAFF, x -> page(x).show());
    route(
        "POST",
        PATH + "{id}",
        Access.STAFF,
        Forms.posted(this::page, x -> fields -> save(x, fields)));
    route(
        "POST",
        PATH + "{id}/replace",
        Access.STAFF,
        Forms.posted(this::page, x -> fields -> replace(x)));
    route(
        "POST",
        PATH + "{id}/versions/{version}/restore",
        Access.STAFF,
        Forms.posted(this::page, x -> fields -> restore(x)));
    route(
        "POST",
        PATH + "{id}/links",
        Access.STAFF,
        Forms.posted(this::page, x -> fields -> share(x, fields)));
    route("POST", PATH + "{id}/links/{link}/revoke", Access.STAFF, this::revoke);
  }

  private MediaFile file(Exchange exchange) {
    return app.library.visibleTo(exchange.actor(), exchange.segment("id"));
  }

  private View page(Exchange exchange) {
    MediaFile file = file(exchange);
    Optional<String> id = Optional.of(file.id());
    return new View(exchange, "admin/file")
        .with("file", file)
        .with("stored", asForm(exchange, file))
        .with("folders", app.folders.all())
        .with("products", app.shelves.productsUsing(file))
        .with("versions", app.versions.of(file))
        .with("shares", app.shareLinks.of(file))
        .with("log", app.downloadLog.page(id, exchange.query().paging(20)))
        .with("totals", app.downloadLog.totals(id, 1));
  }

  private static void done(Exchange exchange, String key) {
    Notice.of(key).showAt(exchange, PATH + exchange.segment("id"));
  }

  private static Params asForm(Exchange exchange, MediaFile file) {
    Params fields = Params.of(Representations.of(exchange).file(file));
    if (!file.visibilityChosen()) {
      fields.set("visibility", "");
    }
    return fields;
  }

  private void save(Exchange exchange, Params fields) {
    app.library.revise(
        exchange.actor(),
        exchange.segment("id"),
        present -> {
          new FormMerge(fields, asForm(exchange, present))
              .texts("name", "title", "folder", "alt", "visibility")
              .flag("shareOriginal")
              .requireNoClash(exchange);
          return Changes.file(
              Jsons.with(
                  fields.toJson("name", "title", "folder", "alt"),
                  "shareOriginal",
                  fields.flag("shareOriginal"),
                  "visibility",
                  fields.given("visibility").orElse(null)));
        });
    done(exchange, "the_details_are_saved");
  }

  private void replace(Exchange exchange) throws IOException {
    Forms.upload(app, exchange, Destination.of(Map.of("replace", file(exchange).id())));
    done(exchange, "the_content_is_replaced_its_address");
  }

  private void restore(Exchange exchange) {
    app.versions.restore(exchange.actor(), exchange.segment("id"), exchange.number("version"));
    done(exchange, "the_earlier_version_is_the_current");
  }

  private void share(Exchange exchange, Params fields) {
    long days = fields.number("days", 0);
    long speed = fields.number("speed", 0);
    app.shareLinks.create(
        exchange.actor(),
        exchange.segment("id"),
        Changes.linkTerms(
            Jsons.object(
                "name",
                fields.get("linkName"),
                "expiresInSeconds",
                days == 0 ? null : Duration.ofDays(days).toSeconds(),
                "bytesPerSecond",
                speed == 0 ? null : speed * 1024)));
    done(exchange, "the_share_link_is_ready_copy");
  }

  private void revoke(Exchange exchange) {
    file(exchange);
    app.shareLinks.revoke(exchange.actor(), exchange.number("link"));
    done(exchange, "the_share_link_is_revoked");
  }

  @Override
  protected long maxFormFileBytes() {
    return app.settings.uploads().maxFileBytes();
  }
}
