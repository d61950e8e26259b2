package vitrine.web.api;

import java.io.IOException;
import vitrine.catalog.Shelves;
import vitrine.json.Jsons;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.media.Versions;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.Representations;

/** A file's earlier versions, and the products that use it. */
@SuppressWarnings("serial")
public final class FileHistoryApi extends RoutedServlet {

  private final Shelves shelves;
  private final Versions versions;
  private final Library library;

  public FileHistoryApi(Shelves shelves, Versions versions, Library library) {
    this.shelves = shelves;
    this.versions = versions;
    this.library = library;
    get(
        "/api/files/{id}/products",
        Access.STAFF,
        x ->
            x.sendItems(
                shelves.listings(x.actor(), shelves.productsUsing(file(x))),
                Representations.of(x)::product));
    get("/api/files/{id}/versions", Access.STAFF, this::versions);
    post(
        "/api/files/{id}/versions/{version}/restore",
        Access.STAFF,
        x ->
            x.send(
                Representations.of(x)
                    .file(versions.restore(x.actor(), x.segment("id"), x.number("version")))));
  }

  private void versions(Exchange exchange) throws IOException {
    MediaFile file = file(exchange);
    exchange.sendItems(
        versions.of(file),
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

  private MediaFile file(Exchange exchange) {
    return library.visibleTo(exchange.actor(), exchange.segment("id"));
  }
}
