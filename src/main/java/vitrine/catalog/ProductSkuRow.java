package vitrine.catalog;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Optional;
import vitrine.db.Tx;
import vitrine.text.Text;

/** A SKU that a product had before. */
@Entity(name = "ProductSku")
@SuppressWarnings("UnusedVariable") // The fields are read by queries.
public class ProductSkuRow {
  @Id private long id;
  private String skuKey;
  private long productId;

  protected ProductSkuRow() {}

  private ProductSkuRow(long id, String skuKey, long productId) {
    this.id = id;
    this.skuKey = skuKey;
    this.productId = productId;
  }

  static void noteChange(Tx tx, long productId, String before, String after) {
    if (!Text.key(before).isEmpty() && !Text.key(before).equals(Text.key(after))) {
      tx.add(new ProductSkuRow(tx.nextId(ProductSkuRow.class), Text.key(before), productId));
    }
  }

  static Optional<Long> lastHolder(Tx tx, String sku) {
    return tx.first(
        Long.class,
        "SELECT s.productId FROM ProductSku s WHERE s.skuKey = ?1 ORDER BY s.id DESC",
        Text.shorten(Text.key(sku), 301));
  }
}
