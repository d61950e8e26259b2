package vitrine.web.api;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vitrine.catalog.listing.FileSearch;
import vitrine.imaging.EditsJson;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.media.MediaFile;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.Changes;
import vitrine.web.Exchange;
import vitrine.web.Filters;
import vitrine.web.Representations;
import vitrine.web.RoutedServlet;
import vitrine.web.Zips;

/** The library: files with their edits, versions and links, folders, and the download log. */
@SuppressWarnings("serial")
public final class FileApi extends RoutedServlet {
  public FileApi(App app, Zips zips) {
    super(app, "/api/files/*", "/api/files.zip", "/api/links/*", "/api/folders", "/api/downloads");
    route("GET", "/api/files", Access.STAFF, this::list);
    route(
        "GET",
        "/api/files.zip",
        Access.STAFF,
        x -> zips.send(x, "files", app.library.all(x.query().all("id"))));
    route("GET", "/api/files/{id}", Access.STAFF, x -> send(x, file(x)));
    route(
        "PATCH",
        "/api/files/{id}",
        Access.STAFF,
        x -> send(x, app.library.patch(x.actor(), x.segment("id"), Changes.file(x.json()))));
    route(
        "DELETE",
        "/api/files/{id}",
        Access.STAFF,
        x -> done(x, () -> app.fileTrash.setTrashed(x.actor(), file(x).id(), true)));
    route(
        "POST",
        "/api/files/{id}/restore",
        Access.STAFF,
        x -> send(x, app.fileTrash.setTrashed(x.actor(), x.segment("id"), false)));
    route(
        "POST",
        "/api/files/{id}/purge",
        Access.STAFF,
        x -> done(x, () -> app.fileTrash.purge(x.actor(), x.segment("id"))));
    route(
        "POST",
        "/api/files/{id}/copy",
        Access.STAFF,
        x -> x.send(201, json(x).file(app.library.copy(x.actor(), x.segment("id")))));
    route(
        "PUT",
        "/api/files/{id}/edits",
        Access.STAFF,
        x -> send(x, app.retouching.edit(x.actor(), x.segment("id"), EditsJson.read(x.json()))));
    route(
        "GET",
        "/api/files/{id}/products",
        Access.STAFF,
        x ->
            items(
                x,
                app.shelves.listings(x.actor(), app.shelves.productsUsing(file(x))),
                json(x)::product));
    route("GET", "/api/files/{id}/versions", Access.STAFF, this::versions);
    route(
        "POST",
        "/api/files/{id}/versions/{version}/restore",
        Access.STAFF,
        x -> send(x, app.versions.restore(x.actor(), x.segment("id"), x.number("version"))));
    route(
        "GET",
        "/api/files/{id}/links",
        Access.STAFF,
        x -> items(x, app.shareLinks.of(file(x)), link -> json(x).link(link, file(x))));
    route(
        "POST",
        "/api/files/{id}/links",
        Access.STAFF,
        x ->
            x.send(
                201,
                json(x)
                    .link(
                        app.shareLinks.create(
                            x.actor(), x.segment("id"), Changes.linkTerms(x.json())),
                        file(x))));
    route(
        "DELETE",
        "/api/links/{id}",
        Access.STAFF,
        x -> done(x, () -> app.shareLinks.revoke(x.actor(), x.number("id"))));
    route(
        "GET",
        "/api/files/{id}/downloads",
        Access.STAFF,
        x -> downloads(x, Optional.of(file(x).id())));
    route("GET", "/api/downloads", Access.STAFF, x -> downloads(x, Optional.empty()));
    route("GET", "/api/folders", Access.STAFF, x -> items(x, app.folders.all(), FileApi::folder));
    route(
        "POST",
        "/api/folders",
        Access.STAFF,
        x -> x.send(201, folder(app.folders.create(x.actor(), path(x)))));
    route(
        "PATCH",
        "/api/folders",
        Access.STAFF,
        x -> x.send(folder(app.folders.move(x.actor(), x.query().get("path"), path(x)))));
    route(
        "DELETE",
        "/api/folders",
        Access.STAFF,
        x -> done(x, () -> app.folders.delete(x.actor(), x.query().get("path"))));
  }

  static <T> void items(Exchange exchange, List<T> items, Function<T, JsonObject> json)
      throws IOException {
    exchange.send(Jsons.object("items", items.stream().map(json).toList()));
  }

  static void done(Exchange exchange, Runnable action) {
    action.run();
    exchange.noContent();
  }

  private void list(Exchange exchange) throws IOException {
    Instant next = ProductApi.syncPoint(exchange);
    FileSearch.Filter filter = Filters.files(exchange.query());
    JsonObject page =
        Representations.page(
            app.files.page(filter, ProductApi.paging(exchange)), json(exchange)::file);
    exchange.send(
        filter
            .updatedSince()
            .map(
                since ->
                    Jsons.with(
                        page, "deleted", app.files.removedSince(since.time()), "nextSince", next))
            .orElse(page));
  }

  private void versions(Exchange exchange) throws IOException {
    MediaFile file = file(exchange);
    items(
        exchange,
        app.versions.of(file),
        version ->
            Jsons.object(
                "id",
                version.id(),
                "size",
                version.content().size(),
                "sha256",
                version.content().sha256(),
                "contentType",
                version.content().mediaType(),
                "uploadedBy",
                version.uploadedBy(),
                "createdAt",
                version.createdAt(),
                "url",
                exchange.links().published(exchange.links().version(file, version))));
  }

  private void downloads(Exchange exchange, Optional<String> fileId) throws IOException {
    JsonObject page =
        Representations.page(
            app.downloadLog.page(fileId, ProductApi.paging(exchange)), Representations::download);
    exchange.send(
        Jsons.with(
            page,
            "totals",
            app.downloadLog.totals(fileId, 20).stream()
                .map(
                    totals ->
                        Jsons.object(
                            "fileId",
                            totals.fileId(),
                            "complete",
                            totals.complete(),
                            "other",
                            totals.other(),
                            "bytesSent",
                            totals.bytes()))
                .toList()));
  }

  private static String path(Exchange exchange) throws IOException {
    return JsonFields.of(exchange.json(), "path").requiredText("path");
  }

  private static JsonObject folder(String path) {
    return Jsons.object("path", path);
  }

  private MediaFile file(Exchange exchange) {
    return app.library.visibleTo(exchange.actor(), exchange.segment("id"));
  }

  private static Representations json(Exchange exchange) {
    return Representations.of(exchange);
  }

  private static void send(Exchange exchange, MediaFile file) throws IOException {
    exchange.send(json(exchange).file(file));
  }
}
