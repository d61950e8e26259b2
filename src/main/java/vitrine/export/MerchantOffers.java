package vitrine.export;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.catalog.Product;
import vitrine.catalog.ProductWithFiles;
import vitrine.catalog.SaleDates;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.listing.IndexedProduct;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductRows;
import vitrine.listing.ProductTable;
import vitrine.listing.Selection;
import vitrine.media.MediaFile;
import vitrine.search.SearchIndex;
import vitrine.spec.Audience;

/**
 * What a buyer can order today: published, not discontinued, and a family's variants in its place.
 */
public final class MerchantOffers {
  /** What Google does not do without. */
  public enum Lack {
    PRICE,
    PHOTO,
    /** A photo without a watermark, where it has only marked ones. */
    UNMARKED_PHOTO
  }

  /** A product that the feed leaves out, and why. */
  public record LeftOut(Product product, List<Lack> lacks) {}

  private final SearchIndex index;
  private final ProductRows products;
  private final SaleDates sales;

  public MerchantOffers(SearchIndex index, ProductRows products, SaleDates sales) {
    this.index = index;
    this.products = products;
    this.sales = sales;
  }

  public List<Long> complete() {
    return ids(true);
  }

  /**
   * Loads the offers. One may have lost its price or photo since the index was read, so each is
   * checked again.
   */
  public List<ProductWithFiles> load(List<Long> ids) {
    return products.listings(Actor.VISITOR, ids).stream()
        .filter(listing -> lacks(listing).isEmpty())
        .toList();
  }

  public Page<LeftOut> leftOut(Paging paging) {
    return pageOf(ids(false), paging)
        .map(listing -> new LeftOut(listing.product(), lacks(listing)));
  }

  /** The offers in the feed whose pages give a visitor no way to buy them. */
  public Page<Product> withoutBuyLink(Paging paging) {
    Set<Long> linked = products.idsWithBuyLink();
    return pageOf(
            offers(true)
                .filter(
                    offer ->
                        !linked.contains((long) offer.id)
                            && !linked.contains((long) offer.parentId))
                .map(offer -> (long) offer.id)
                .toList(),
            paging)
        .map(ProductWithFiles::product);
  }

  private Page<ProductWithFiles> pageOf(List<Long> ids, Paging paging) {
    return new Page<>(
        products.listings(
            Actor.VISITOR, ids.stream().skip(paging.offset()).limit(paging.size()).toList()),
        ids.size(),
        paging);
  }

  private List<Long> ids(boolean complete) {
    return offers(complete).map(offer -> (long) offer.id).toList();
  }

  private Stream<IndexedProduct> offers(boolean complete) {
    sales.keepUp();
    ProductTable table = index.current().table();
    IntPredicate published = id -> table.covers(ProductFilter.Scope.PUBLISHED, id);
    Set<Long> marked = products.idsWithPublicPictures(true);
    Set<Long> unmarked = marked.isEmpty() ? Set.of() : products.idsWithPublicPictures(false);
    Predicate<IndexedProduct> onlyMarked =
        product -> {
          boolean hasOwn =
              marked.contains((long) product.id) || unmarked.contains((long) product.id);
          long holder = hasOwn ? product.id : product.parentId;
          return marked.contains(holder) && !unmarked.contains(holder);
        };
    return IntStream.range(0, table.size())
        .filter(published)
        .filter(id -> Arrays.stream(table.variantsOf(id)).noneMatch(published))
        .mapToObj(id -> requireNonNull(table.get(id)))
        .filter(product -> !product.discontinued)
        .filter(
            product ->
                complete
                    == (products.showsPricesTo(Audience.EVERYONE)
                        && product.priceKey > 0
                        && !product.lacks(Selection.Lack.PRICE)
                        && product.picturesFor(Actor.VISITOR) > 0
                        && !onlyMarked.test(product)));
  }

  /** Google refuses a picture with a watermark, and the owner wants none to go out without it. */
  static Stream<MediaFile> unmarkedPictures(ProductWithFiles listing) {
    return listing.gallery().stream()
        .filter(file -> file.picture() && !file.edits().hasWatermark());
  }

  private static List<Lack> lacks(ProductWithFiles listing) {
    BigDecimal paid = listing.product().pricing().paid();
    return Stream.of(Lack.values())
        .filter(
            lack ->
                switch (lack) {
                  case PRICE -> paid == null || paid.signum() <= 0;
                  case PHOTO -> listing.mainPicture() == null;
                  case UNMARKED_PHOTO ->
                      listing.mainPicture() != null
                          && unmarkedPictures(listing).findAny().isEmpty();
                })
        .toList();
  }
}
