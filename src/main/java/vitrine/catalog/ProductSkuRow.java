package vitrine.catalog;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vitrine.db.Tx;
import vitrine.text.Text;

/** A SKU that a product had before. */
@Entity(name = "ProductSku")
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

  /** The ids of the products by the folded SKUs. */
  static Map<String, Long> lastHolders(Tx tx, Collection<String> skus) {
    List<String> keys =
        skus.stream().map(sku -> Text.shorten(Text.key(sku), 301)).distinct().toList();
    return tx
        .among(keys, ProductSkuRow.class, "SELECT s FROM ProductSku s WHERE s.skuKey IN ?1")
        .stream()
        .sorted(Comparator.comparingLong(row -> row.id))
        .collect(
            Collectors.toMap(row -> row.skuKey, row -> row.productId, (earlier, later) -> later));
  }
}
