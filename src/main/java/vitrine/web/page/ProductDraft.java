package vitrine.web.page;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.base.Jsons;
import vitrine.catalog.Details;
import vitrine.catalog.Listing;
import vitrine.catalog.Product;
import vitrine.catalog.ProductFile;
import vitrine.catalog.Shelves;
import vitrine.catalog.Spec;
import vitrine.media.FileKind;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.web.Params;

/** A product as it stands in its form, saved or not. */
public final class ProductDraft {
  private final Params fields;
  private final List<MediaFile> gallery;
  private final List<MediaFile> attachments;

  private ProductDraft(Params fields, List<MediaFile> gallery, List<MediaFile> attachments) {
    this.fields = fields;
    this.gallery = new ArrayList<>(gallery);
    this.attachments = new ArrayList<>(attachments);
  }

  static ProductDraft blank() {
    return new ProductDraft(Params.of(Details.BLANK.toJson()), List.of(), List.of());
  }

  static ProductDraft of(Listing listing) {
    Product product = listing.product();
    Params fields = Params.of(Jsons.with(product.details().toJson(), "version", product.version()));
    fields.fields().put("specName", product.specs().stream().map(Spec::name).toList());
    fields.fields().put("specValue", product.specs().stream().map(Spec::value).toList());
    fields.fields().put("knownGallery", Shelves.ids(listing.gallery()));
    fields.fields().put("knownAttachments", Shelves.ids(listing.attachments()));
    return new ProductDraft(fields, listing.gallery(), listing.attachments());
  }

  static ProductDraft posted(Params fields, Library library) {
    ProductDraft draft =
        new ProductDraft(
            fields,
            library.all(fields.all("gallery")).stream()
                .filter(file -> file.kind() != FileKind.DOCUMENT)
                .toList(),
            library.all(fields.all("attachments")));
    draft.add(library.all(fields.all("pick")));
    return draft;
  }

  void add(List<MediaFile> files) {
    for (MediaFile file : files) {
      List<MediaFile> shelf =
          Shelves.shelfFor(file) == ProductFile.Shelf.GALLERY ? gallery : attachments;
      if (!Shelves.ids(shelf).contains(file.id())) {
        shelf.add(file);
      }
    }
  }

  /** What a tile's buttons do where no script does it: {@code up:gallery:ID} and the like. */
  void rearrange(String action) {
    String[] words = action.split(":", 3);
    List<MediaFile> shelf = words.length == 3 && words[1].equals("gallery") ? gallery : attachments;
    int at = Shelves.ids(shelf).indexOf(words[words.length - 1]);
    if (at >= 0) {
      MediaFile file = shelf.remove(at);
      switch (words[0]) {
        case "main" -> shelf.add(0, file);
        case "up" -> shelf.add(Math.max(0, at - 1), file);
        case "down" -> shelf.add(Math.min(shelf.size(), at + 1), file);
        default -> {}
      }
    }
  }

  /** Only the fields named here can be set. */
  JsonObject patch() {
    JsonObject patch =
        Jsons.with(
            fields.toJson(
                "name",
                "sku",
                "brand",
                "category",
                "description",
                "buyUrl",
                "price",
                "discountPercent",
                "salePrice"),
            "published",
            fields.flag("published"),
            "specs",
            specs().stream().map(Spec::toJson).toList());
    return fields.given("version").isPresent()
        ? Jsons.with(patch, "version", fields.number("version", 0))
        : patch;
  }

  /** This user's changes to a shelf, on top of what others have done since the form was opened. */
  List<String> merged(String knownField, List<MediaFile> inForm, List<MediaFile> stored) {
    List<String> known = fields.all(knownField);
    List<String> mine = Shelves.ids(inForm);
    List<String> theirs = Shelves.ids(stored);
    return mine.equals(known)
        ? theirs
        : Stream.concat(
                mine.stream().filter(id -> theirs.contains(id) || !known.contains(id)),
                theirs.stream().filter(id -> !known.contains(id)))
            .toList();
  }

  public List<Spec> specs() {
    List<String> names = fields.all("specName");
    List<String> values = fields.all("specValue");
    return IntStream.range(0, Math.min(names.size(), values.size()))
        .mapToObj(i -> new Spec(names.get(i), values.get(i)))
        .filter(spec -> !(spec.name() + spec.value()).isEmpty())
        .toList();
  }

  public Params fields() {
    return fields;
  }

  public List<MediaFile> gallery() {
    return gallery;
  }

  public List<MediaFile> attachments() {
    return attachments;
  }
}
