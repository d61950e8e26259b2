package vitrine.web.admin;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.MultipartConfig;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.catalog.ProductMedia;
import vitrine.document.DocumentTexts;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.json.Jsons;
import vitrine.language.Translations;
import vitrine.media.FileVersions;
import vitrine.media.Folders;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.problem.Message;
import vitrine.release.Releases;
import vitrine.sharing.DownloadLog;
import vitrine.sharing.ShareLink;
import vitrine.sharing.ShareLinks;
import vitrine.web.form.FormMerge;
import vitrine.web.form.FormUploads;
import vitrine.web.json.ApiJson;
import vitrine.web.json.JsonChanges;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.FormLimits;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** One file's page: its details, versions, share links and downloads. */
@SuppressWarnings("serial")
@MultipartConfig(
    maxRequestSize = FormLimits.MAX_PARSED_BYTES,
    maxFileSize = FormLimits.MAX_PARSED_BYTES,
    fileSizeThreshold = FormLimits.MAX_PART_IN_MEMORY)
public final class FilePageServlet extends RoutedServlet {
  static final String PATH = "/admin/files/";

  private final Library library;
  private final Folders folders;
  private final ProductMedia productMedia;
  private final FileVersions versions;
  private final Releases releases;
  private final ShareLinks shareLinks;
  private final DownloadLog downloadLog;
  private final DocumentTexts texts;
  private final Intake intake;

  public FilePageServlet(
      Library library,
      Folders folders,
      ProductMedia productMedia,
      FileVersions versions,
      Releases releases,
      ShareLinks shareLinks,
      DownloadLog downloadLog,
      DocumentTexts texts,
      Intake intake) {
    super(PATH + "*");
    this.library = library;
    this.folders = folders;
    this.productMedia = productMedia;
    this.versions = versions;
    this.releases = releases;
    this.shareLinks = shareLinks;
    this.downloadLog = downloadLog;
    this.texts = texts;
    this.intake = intake;
    get(PATH + "{id}", Access.STAFF, this::show);
    post(PATH + "{id}", Access.STAFF, FormPosts.posted(this::page, x -> fields -> save(x, fields)));
    post(
        PATH + "{id}/replace",
        Access.STAFF,
        FormLimits.UPLOADS,
        FormPosts.posted(this::page, x -> fields -> replace(x)));
    post(
        PATH + "{id}/versions/{version}/restore",
        Access.STAFF,
        FormPosts.posted(this::page, x -> fields -> restore(x)));
    post(
        PATH + "{id}/links",
        Access.STAFF,
        FormPosts.posted(this::page, x -> fields -> share(x, fields)));
    post(PATH + "{id}/links/{link}/revoke", Access.STAFF, this::revoke);
  }

  private MediaFile file(Exchange exchange) {
    return library.visibleTo(exchange.actor(), exchange.segment("id"));
  }

  /** The page's script comes back from a replacement with the version that it has replaced. */
  private void show(Exchange exchange) throws IOException, ServletException {
    if (exchange.query().has("replaced")) {
      tellOfReplacing(exchange, exchange.query().get("replaced"));
    } else {
      page(exchange).show();
    }
  }

  private View page(Exchange exchange) {
    MediaFile file = file(exchange);
    Optional<String> id = Optional.of(file.id());
    List<ShareLink> links = shareLinks.of(file);
    List<ShareLink> active =
        links.stream().filter(link -> link.isActiveAt(exchange.now())).toList();
    return new View(exchange, "admin/file")
        .with("file", file)
        .with("stored", asForm(exchange, file))
        .with("text", texts.outcomeOf(file))
        .with("folders", folders.all())
        .with("products", productMedia.productsUsing(file))
        .with("versions", versions.of(file))
        .with("labels", releases.labelsByContent(file))
        .with("shares", links)
        .with("activeShares", active.size())
        .with("originalShares", active.stream().filter(ShareLink::original).count())
        .with("log", downloadLog.page(id, exchange.query().paging(20)))
        .with("totals", downloadLog.totals(id, 1));
  }

  private static void done(Exchange exchange, String key) {
    Notice.of(key).showAt(exchange, PATH + exchange.segment("id"));
  }

  private static Params asForm(Exchange exchange, MediaFile file) {
    Params fields =
        Params.of(Jsons.join(ApiJson.of(exchange).file(file), file.translations().flat()));
    fields.set("languages", String.join(", ", file.facts().languages()));
    fields.set("groups", file.groups().text());
    if (!file.visibilityChosen()) {
      fields.set("visibility", "");
    }
    return fields;
  }

  private void save(Exchange exchange, Params fields) {
    library.revise(
        exchange.actor(),
        exchange.segment("id"),
        present -> {
          Params stored = asForm(exchange, present);
          new FormMerge(fields, stored)
              .texts(
                  "name",
                  "title",
                  "folder",
                  "alt",
                  "visibility",
                  "groups",
                  "documentType",
                  "languages")
              .translations()
              .flag("shareOriginal")
              .requireNoClash(exchange);
          return JsonChanges.file(
              Jsons.with(
                  Jsons.join(
                      fields.toJson("name", "title", "folder", "alt", "groups"),
                      corrections(fields, stored)),
                  Translations.KEY,
                  Translations.patchOf(fields.translations()),
                  "shareOriginal",
                  fields.flag("shareOriginal"),
                  "visibility",
                  fields.given("visibility").orElse(null)));
        });
    done(exchange, "file.saved");
  }

  /** A guess that was left as it is stays a guess. */
  private static JsonObject corrections(Params fields, Params stored) {
    JsonObject corrections = JsonValue.EMPTY_JSON_OBJECT;
    if (fields.has("documentType") && fields.differs(stored, "documentType")) {
      corrections =
          Jsons.with(corrections, "documentType", fields.given("documentType").orElse(null));
    }
    return fields.has("languages") && fields.differs(stored, "languages")
        ? Jsons.with(
            corrections,
            "languages",
            Stream.of(fields.get("languages").split("[,;\\s]+", 0))
                .filter(tag -> !tag.isEmpty())
                .toList())
        : corrections;
  }

  private void replace(Exchange exchange) throws IOException {
    MediaFile before = file(exchange);
    FormUploads.receive(intake, exchange, Destination.of(Map.of("replace", before.id())));
    tellOfReplacing(exchange, before.contentVersion());
  }

  private void tellOfReplacing(Exchange exchange, String formerVersion) {
    MediaFile file = file(exchange);
    if (file.contentVersion().equals(formerVersion)) {
      done(exchange, "file.same-content");
    } else if (versions.lostEdits(file)) {
      Notice.of("file.replaced")
          .and(Message.of("file.edits-dropped"))
          .asWarning()
          .showAt(exchange, PATH + file.id());
    } else {
      done(exchange, "file.replaced");
    }
  }

  private void restore(Exchange exchange) {
    releases.restore(exchange.actor(), exchange.segment("id"), exchange.number("version"));
    done(exchange, "file.version-restored");
  }

  private void share(Exchange exchange, Params fields) {
    long days = fields.number("days", 0);
    long speed = fields.number("speed", 0);
    shareLinks.create(
        exchange.actor(),
        exchange.segment("id"),
        JsonChanges.linkTerms(
            Jsons.object(
                "name",
                fields.get("linkName"),
                "original",
                fields.flag("original") || !file(exchange).picture(),
                "expiresInSeconds",
                days == 0 ? null : Duration.ofDays(days).toSeconds(),
                "bytesPerSecond",
                speed == 0 ? null : speed * 1024)));
    done(exchange, "share.created");
  }

  private void revoke(Exchange exchange) {
    file(exchange);
    shareLinks.revoke(exchange.actor(), exchange.number("link"));
    done(exchange, "share.revoked");
  }
}
