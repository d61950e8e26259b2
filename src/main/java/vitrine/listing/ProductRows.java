package vitrine.listing;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vitrine.account.Actor;
import vitrine.activity.Removal;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.ProductWithFiles;
import vitrine.db.Database;
import vitrine.db.Where;
import vitrine.spec.Audience;
import vitrine.spec.Definitions;

/** Loads products by their ids, for a page of a list and for the index. */
public final class ProductRows {

  private final Database database;
  private final ProductMedia productMedia;
  private final Catalog catalog;

  public ProductRows(Database database, Catalog catalog, ProductMedia productMedia) {
    this.catalog = catalog;
    this.database = database;
    this.productMedia = productMedia;
  }

  /** The next ids of all products, those in the trash included. */
  public List<Long> idsAfter(long id, int limit) {
    return database
        .read(
            tx ->
                IndexedQuery.page(
                    tx,
                    "SELECT p.id FROM Product p WHERE p.id > ?1 ORDER BY p.id",
                    new Where().and("p.id > ?", id),
                    0,
                    limit))
        .stream()
        .map(Long.class::cast)
        .toList();
  }

  /**
   * The products with these ids, in their order. A product may have been hidden since the ids were
   * found, so each is checked again.
   */
  public List<ProductWithFiles> listings(Actor reader, List<Long> ids) {
    catalog.keepUpWithSales();
    return database.read(
        tx -> {
          Map<Long, Product> found = catalog.byId(ids);
          return productMedia.listings(
              reader,
              ids.stream()
                  .map(found::get)
                  .filter(
                      product -> product != null && (reader.staff() || product.isVisibleTo(reader)))
                  .toList());
        });
  }

  /** The ids of the products that have a buy link of their own. */
  public Set<Long> idsWithBuyLink() {
    return Set.copyOf(
        database.read(
            tx -> tx.list(Long.class, "SELECT p.id FROM Product p WHERE p.buyUrl <> ''")));
  }

  /**
   * The ids of the products that have a public picture of their own with a watermark, or without
   * one.
   */
  public Set<Long> idsWithPublicPictures(boolean marked) {
    return productMedia.idsWithPublicPictures(marked);
  }

  public boolean showsPricesTo(Audience reader) {
    return catalog.showsPricesTo(reader);
  }

  public Definitions definitions() {
    return catalog.definitions();
  }

  /** The ids of products that have left the reader's list since a time. */
  public List<Long> removedSince(Actor reader, Instant since) {
    return database
        .read(
            tx ->
                Removal.since(
                    tx,
                    reader.staff() ? Removal.From.PRODUCTS : Removal.From.PUBLISHED_PRODUCTS,
                    since))
        .stream()
        .map(Long::valueOf)
        .toList();
  }
}
