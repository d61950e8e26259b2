package vitrine.navigation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductMedia;
import vitrine.categorypage.CategoryPage;
import vitrine.categorypage.CategoryPages;
import vitrine.db.Paging;
import vitrine.language.Language;
import vitrine.listing.Hit;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Results;
import vitrine.listing.Sort;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.search.ProductSearch;
import vitrine.site.SiteLooks;
import vitrine.spec.Audience;

/** Chooses the pictures of categories, and the products of the front page. */
public final class Showcase {
  private static final int USUALLY_FEATURED = 8;

  /** A category with its picture, if it has one. */
  public record Tile(CategoryMap.Entry category, @Nullable MediaFile picture) {}

  private final ProductSearch productSearch;
  private final CategoryPages pages;
  private final Library library;
  private final Catalog catalog;
  private final ProductMedia productMedia;
  private final SiteLooks looks;

  public Showcase(
      ProductSearch productSearch,
      CategoryPages pages,
      Library library,
      Catalog catalog,
      ProductMedia productMedia,
      SiteLooks looks) {
    this.productSearch = productSearch;
    this.pages = pages;
    this.library = library;
    this.catalog = catalog;
    this.productMedia = productMedia;
    this.looks = looks;
  }

  /** The picture that staff have chosen for a category, if the reader may see it. */
  public Optional<MediaFile> pictureOf(Actor reader, CategoryPage page) {
    return library.find(page.imageId()).filter(file -> file.picture() && file.isVisibleTo(reader));
  }

  /**
   * The order that staff have chosen for a category, or empty if it is by a specification that the
   * reader may not see.
   */
  public String sortOf(Actor reader, CategoryPage page) {
    return page.sort().isEmpty()
            || catalog
                .definitions()
                .audienceOf(Sort.of(page.sort()).spec())
                .includes(reader.audience())
        ? page.sort()
        : "";
  }

  /** A category with no picture of its own has that of its first product. */
  public List<Tile> tiles(List<CategoryMap.Entry> categories) {
    return categories.stream()
        .map(
            category ->
                new Tile(
                    category,
                    pictureOf(Actor.VISITOR, pages.of(category.path()))
                        .or(
                            () ->
                                productSearch
                                    .firstPictured(
                                        Actor.VISITOR, browsing(category.path(), Sort.NAME), 1)
                                    .stream()
                                    .findFirst()
                                    .map(Hit::mainPicture))
                        .orElse(null)))
        .toList();
  }

  private static ProductQuery browsing(String category, Sort order) {
    return ProductQuery.ofCategory(ProductFilter.Scope.PUBLISHED, category).browsedIn(order);
  }

  /** Those of the owner's choice that visitors can see. */
  public List<Hit> featured(Actor reader) {
    List<Product> chosen =
        looks.current().featured().stream()
            .flatMap(sku -> catalog.lastWithSku(sku).stream())
            .filter(product -> product.isVisibleTo(Actor.VISITOR) && !product.discontinued())
            .distinct()
            .toList();
    return productMedia.listings(shownAs(reader), chosen).stream()
        .map(listing -> Hit.of(productMedia.pictured(shownAs(reader), listing)))
        .toList();
  }

  /** The newest products that have a picture. */
  public List<Hit> newestPictured(Actor reader) {
    return productSearch.firstPictured(
        shownAs(reader), browsing("", Sort.NEWEST), USUALLY_FEATURED);
  }

  /** The newest products, with the columns of a table. */
  public Results<Hit> newest(Actor reader, Language language) {
    return productSearch.products(
        shownAs(reader),
        browsing("", Sort.NEWEST).in(language),
        new Paging(1, USUALLY_FEATURED),
        true);
  }

  /** How many products visitors' list has. */
  public long count() {
    return productSearch.count(browsing("", Sort.NAME));
  }

  /** Staff get the front page that visitors get, unless that has no prices. */
  private Actor shownAs(Actor reader) {
    return reader.signedIn() && !catalog.showsPricesTo(Audience.EVERYONE)
        ? Actor.CUSTOMER
        : Actor.VISITOR;
  }
}
