package vitrine.catalog;

import vitrine.db.Tx;
import vitrine.media.Library;

/** Products, as the library sees them. */
public final class FileHolders implements Library.Holders {
  private static final String PRODUCTS =
      "SELECT l.productId FROM ProductFile l WHERE l.fileId = ?1";

  @Override
  public boolean hold(Tx tx, String fileId) {
    return tx.first(Long.class, PRODUCTS, fileId).isPresent();
  }

  @Override
  public void touch(Tx tx, String fileId) {
    tx.among(
            tx.list(Long.class, PRODUCTS, fileId),
            Product.class,
            "SELECT p FROM Product p WHERE p.id IN ?1")
        .forEach(Product::touch);
  }
}
