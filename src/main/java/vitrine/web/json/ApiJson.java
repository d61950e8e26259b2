package vitrine.web.json;

import jakarta.json.JsonObject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import vitrine.account.Actor;
import vitrine.catalog.Product;
import vitrine.catalog.ProductJson;
import vitrine.catalog.ProductWithFiles;
import vitrine.db.Page;
import vitrine.imaging.EditsJson;
import vitrine.imaging.Header;
import vitrine.json.Jsons;
import vitrine.language.Translations;
import vitrine.media.Content;
import vitrine.media.MediaFile;
import vitrine.release.Release;
import vitrine.sharing.Download;
import vitrine.sharing.ShareLink;
import vitrine.translation.Translator;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Links;

/** Products, files and the rest as the API's JSON. */
public record ApiJson(Links links, Actor reader, Instant now, Translator translator) {
  public static ApiJson of(Exchange exchange) {
    return new ApiJson(exchange.links(), exchange.actor(), exchange.now(), exchange.translator());
  }

  public static <T> JsonObject page(Page<T> page, Function<T, JsonObject> item) {
    return Jsons.object(
        "items",
        page.items().stream().map(item).toList(),
        "total",
        page.total(),
        "page",
        page.number(),
        "size",
        page.paging().size());
  }

  public JsonObject product(ProductWithFiles listing) {
    Product product = listing.product();
    return Jsons.with(
        Jsons.join(
            translator.language().mark(Jsons.object("id", product.id())),
            ProductJson.published(translator.details(product, product.details()))),
        "availability",
        product.availability(),
        "version",
        product.version(),
        "url",
        links.published(links.product(product)),
        "trashed",
        product.trashed(),
        "createdAt",
        product.createdAt(),
        "updatedAt",
        product.updatedAt(),
        "gallery",
        files(listing.gallery()),
        "attachments",
        files(listing.attachments()),
        "inherited",
        listing.inheritedFields());
  }

  public List<JsonObject> files(List<MediaFile> files) {
    return files.stream().map(this::file).toList();
  }

  public JsonObject file(MediaFile file) {
    Content content = file.content();
    Optional<Header> picture = content.header().filter(header -> file.picture());
    return Jsons.object(
        "id",
        file.id(),
        "name",
        file.name(),
        "title",
        file.title(),
        "contentType",
        content.mediaType(),
        "size",
        content.size(),
        "sha256",
        content.sha256(),
        "kind",
        file.kind(),
        "visibility",
        file.visibility(),
        "groups",
        reader.staff() ? file.groups().names() : null,
        "shareOriginal",
        file.shareOriginal(),
        "folder",
        file.folder(),
        "alt",
        translator.alt(file),
        Translations.KEY,
        file.translations().toJson(),
        "width",
        picture.map(Header::uprightWidth).orElse(null),
        "height",
        picture.map(Header::uprightHeight).orElse(null),
        "edits",
        EditsJson.write(file.edits()),
        "uploadedBy",
        reader.staff() ? file.uploadedBy() : null,
        "createdAt",
        file.createdAt(),
        "updatedAt",
        file.updatedAt(),
        "pending",
        file.pending(),
        "trashed",
        file.trashed(),
        "documentType",
        file.facts().type(),
        "languages",
        file.facts().languages(),
        "release",
        file.released().label().isEmpty() ? null : file.released().label(),
        "url",
        links.published(links.file(file)),
        "versionedUrl",
        links.published(links.content(file)),
        "imageUrl",
        file.hasPreview() ? links.published(links.image(file)) : null);
  }

  public JsonObject release(MediaFile file, Release release) {
    return Jsons.object(
        "label",
        release.label(),
        "notes",
        release.notes().isEmpty() ? null : release.notes(),
        "releasedAt",
        release.releasedAt(),
        "prerelease",
        release.prerelease(),
        "withdrawn",
        release.withdrawn(),
        "name",
        release.name(),
        "size",
        release.content().size(),
        "sha256",
        release.content().sha256(),
        "url",
        links.published(links.release(file, release)));
  }

  public JsonObject link(ShareLink link, MediaFile file) {
    return Jsons.object(
        "id",
        link.id(),
        "url",
        links.published(links.share(link, file)),
        "expiresAt",
        link.expiresAt(),
        "bytesPerSecond",
        link.bytesPerSecond() == 0 ? null : link.bytesPerSecond(),
        "name",
        link.nameFor(file),
        "original",
        link.original(),
        "active",
        link.isActiveAt(now),
        "createdBy",
        link.createdBy());
  }

  public static JsonObject download(Download download) {
    return Jsons.object(
        "at",
        download.at(),
        "fileId",
        download.fileId(),
        "release",
        download.release().isEmpty() ? null : download.release(),
        "user",
        download.user().isEmpty() ? null : download.user(),
        "address",
        download.address(),
        "linkId",
        download.linkId() == 0 ? null : download.linkId(),
        "bytesSent",
        download.bytesSent(),
        "outcome",
        download.outcome(),
        "count",
        download.count());
  }
}
