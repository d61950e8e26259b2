package vitrine.catalog;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.details.Pricing;
import vitrine.catalog.details.ProductDetails;
import vitrine.catalog.details.ProductField;
import vitrine.catalog.details.ProductJson;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.text.Text;

/**
 * The stored form of {@link Product}. The key columns repeat its details in the form that lists
 * filter and sort by.
 */
@Entity(name = "Product")
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class ProductRow {
  public static final int PUBLISHED = 0;
  public static final int DRAFT = 1;
  public static final int TRASHED = 2;

  /** Sorts "price on request" last, whichever way prices run. */
  public static final long NO_PRICE = Long.MAX_VALUE;

  /** Rises whenever the keys come to be made in another way, so that stored ones are made anew. */
  static final int KEY_VERSION = 2;

  /** The price keys count in this many decimals, the most that any currency has. */
  public static final int KEY_DECIMALS = 4;

  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  @Id private long id;
  private String name = "";
  private String sku = "";
  private String brand = "";
  private String category = "";
  private String description = "";
  private String buyUrl = "";
  private String specs = "[]";
  private @Nullable BigDecimal price;
  private @Nullable BigDecimal givenPercent;
  private @Nullable BigDecimal givenSale;
  private int decimals;
  private boolean published;
  private long revision;
  private long createdAt;
  private long updatedAt;
  private long trashedAt;
  private boolean demo;

  private int stage;
  private int keyVersion;
  private @Nullable String skuKey;
  private String skuShape = "";
  private String nameKey = "";
  private String brandKey = "";
  private String categoryKey = "";
  private String searchText = "";
  private long priceKeyUp;
  private long priceKeyDown;

  protected ProductRow() {}

  ProductRow(Tx tx, ProductDetails details) {
    id = tx.nextId(ProductRow.class);
    createdAt = tx.now();
    revise(tx, details);
  }

  final void revise(Tx tx, ProductDetails details) {
    if (!sku.equals(details.text(ProductField.SKU))) {
      skuKey = skuKey(details.text(ProductField.SKU));
    }
    name = details.text(ProductField.NAME);
    sku = details.text(ProductField.SKU);
    brand = details.text(ProductField.BRAND);
    category = details.text(ProductField.CATEGORY);
    description = details.text(ProductField.DESCRIPTION);
    buyUrl = details.text(ProductField.BUY_URL);
    specs = ProductJson.write(details.specs()).toString();
    price = details.pricing().price();
    givenPercent = details.pricing().givenPercent();
    givenSale = details.pricing().givenSale();
    decimals = details.pricing().decimals();
    published = details.published();
    revision++;
    makeKeys();
    setTrashed(tx, false);
  }

  private Pricing pricing() {
    return new Pricing(price, givenPercent, givenSale, decimals);
  }

  private void makeKeys() {
    keyVersion = KEY_VERSION;
    skuShape = skuShape(sku);
    nameKey = nameKey(name);
    brandKey = Text.key(brand);
    categoryKey = categoryKey(category);
    searchText = Text.shorten(Text.fold(name + " " + sku + " " + brand), 800);
    priceKeyUp = priceKey(pricing());
    priceKeyDown = priceKeyUp == NO_PRICE ? NO_PRICE : -priceKeyUp;
  }

  /** Of two SKUs that have come to count as one, the second keeps its old key. */
  void refresh(Tx tx, int currencyDecimals) {
    BigDecimal paid = pricing().paid();
    decimals = currencyDecimals;
    makeKeys();
    String wanted = skuKey(sku);
    if (wanted != null
        && !wanted.equals(skuKey)
        && tx.count("SELECT COUNT(p) FROM Product p WHERE p.skuKey = ?1", wanted) == 0) {
      skuKey = wanted;
    }
    if (!Pricing.same(paid, pricing().paid())) {
      touch(tx);
    }
  }

  private static @Nullable String skuKey(String sku) {
    return Text.key(sku).isEmpty() ? null : Text.key(sku);
  }

  public Product toRecord() {
    Map<ProductField, String> texts = new EnumMap<>(ProductField.class);
    texts.put(ProductField.NAME, name);
    texts.put(ProductField.SKU, sku);
    texts.put(ProductField.BRAND, brand);
    texts.put(ProductField.CATEGORY, category);
    texts.put(ProductField.DESCRIPTION, description);
    texts.put(ProductField.BUY_URL, buyUrl);
    return new Product(
        id,
        new ProductDetails(texts, pricing(), published, ProductJson.readSpecs(specs)),
        revision,
        stage == TRASHED,
        Instant.ofEpochMilli(createdAt),
        Instant.ofEpochMilli(updatedAt));
  }

  final void setTrashed(Tx tx, boolean trashed) {
    updatedAt = tx.now();
    trashedAt = trashed ? updatedAt : 0;
    stage = trashed ? TRASHED : published ? PUBLISHED : DRAFT;
  }

  /** Tells systems that copy the product of a change to its files. */
  void touch(Tx tx) {
    updatedAt = tx.now();
    if (stage != TRASHED) {
      EventLog.record(tx, EventType.PRODUCT_UPDATED, id);
    }
  }

  void markDemo() {
    demo = true;
  }

  public static long priceKey(Pricing pricing) {
    BigDecimal paid = pricing.paid();
    return paid == null ? NO_PRICE : paid.movePointRight(KEY_DECIMALS).longValue();
  }

  static String nameKey(String name) {
    return Text.shorten(Text.fold(name), 255);
  }

  /** Ends every level with a mark, so that a category's key starts those of the ones below it. */
  public static String categoryKey(String category) {
    String path = Text.key(ProductDetails.normalCategory(category));
    return path.isEmpty() ? "" : path.replace(ProductDetails.LEVEL_SEPARATOR, ">") + ">";
  }

  static String skuShape(String sku) {
    return Text.shorten(SEPARATORS.matcher(Text.key(sku)).replaceAll("-"), 300);
  }
}
