package vitrine.search;

import org.jspecify.annotations.Nullable;
import vitrine.catalog.Product;
import vitrine.catalog.ProductWithFiles;
import vitrine.media.MediaFile;

/**
 * One item of a list.
 *
 * @param listing the product, or a family's parent
 * @param pictured the same, or the variant whose photo stands for the family
 * @param led whether the query has singled out that variant
 */
public record Hit(ProductWithFiles listing, ProductWithFiles pictured, boolean led) {
  public Product product() {
    return listing.product();
  }

  /** The product that it leads to. */
  public Product target() {
    return led ? pictured.product() : product();
  }

  public @Nullable MediaFile mainPicture() {
    return pictured.mainPicture();
  }
}
