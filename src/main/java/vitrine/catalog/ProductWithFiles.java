package vitrine.catalog;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.media.MediaFile;
import vitrine.text.Text;

/**
 * A product and its files, both cut to what one reader may see.
 *
 * @param inherited the shelves on which a variant has nothing of its own, and so shows its parent's
 */
public record ProductWithFiles(
    Product product,
    List<MediaFile> gallery,
    List<MediaFile> attachments,
    Set<ProductFile.Shelf> inherited) {
  /** The same product with only its own files. */
  public ProductWithFiles own() {
    return new ProductWithFiles(
        product,
        inherited.contains(ProductFile.Shelf.GALLERY) ? List.of() : gallery,
        inherited.contains(ProductFile.Shelf.ATTACHMENTS) ? List.of() : attachments,
        Set.of());
  }

  public ProductWithFiles withProduct(Product other) {
    return new ProductWithFiles(other, gallery, attachments, inherited);
  }

  ProductWithFiles with(ProductFile.Shelf shelf, List<MediaFile> files) {
    return shelf == ProductFile.Shelf.GALLERY
        ? new ProductWithFiles(product, files, attachments, inherited)
        : new ProductWithFiles(product, gallery, files, inherited);
  }

  public List<MediaFile> on(ProductFile.Shelf shelf) {
    return shelf == ProductFile.Shelf.GALLERY ? gallery : attachments;
  }

  public @Nullable MediaFile mainPicture() {
    return gallery.stream().filter(MediaFile::picture).findFirst().orElse(null);
  }

  /** What a variant has from its parent, by the names in JSON. */
  public List<String> inheritedFields() {
    return Stream.concat(
            product.inherited().stream().map(ProductField::publishedKey),
            inherited.stream().map(Text::label))
        .toList();
  }
}
