package vitrine.listing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.Product;
import vitrine.catalog.ProductWithFiles;
import vitrine.media.MediaFile;

/**
 * One item of a list.
 *
 * @param listing the product, or a family's parent
 * @param pictured the same, or the variant whose photo stands for the family
 * @param matchedVariant whether the query has singled out the pictured variant
 * @param cells its values in the columns of the list
 * @param lacks for staff, the specifications that most of its category have and it does not
 */
public record Hit(
    ProductWithFiles listing,
    ProductWithFiles pictured,
    boolean matchedVariant,
    List<ShownValue> cells,
    List<String> lacks) {
  public static Hit of(ProductWithFiles listing) {
    return new Hit(listing, listing, false, List.of(), List.of());
  }

  public Product product() {
    return listing.product();
  }

  /** The product that the item links to. */
  public Product target() {
    return matchedVariant ? pictured.product() : product();
  }

  public @Nullable MediaFile mainPicture() {
    return pictured.mainPicture();
  }
}
