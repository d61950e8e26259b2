package vitrine.listing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
  private static final int CELLS_OF_A_CARD = 3;

  public static Hit of(ProductWithFiles listing) {
    return new Hit(listing, listing, false, List.of(), List.of());
  }

  public Product product() {
    return listing.product();
  }

  /** The places of the few cells that a card shows. Figures go before text. */
  public List<Integer> keyCells() {
    return IntStream.range(0, cells.size())
        .filter(at -> !cells.get(at).isNone() && cells.get(at).address().isEmpty())
        .boxed()
        .sorted(Comparator.comparing(at -> !cells.get(at).number()))
        .limit(CELLS_OF_A_CARD)
        .sorted()
        .toList();
  }

  /** The product that the item links to. */
  public Product target() {
    return matchedVariant ? pictured.product() : product();
  }

  public @Nullable MediaFile mainPicture() {
    return pictured.mainPicture();
  }
}
