package vitrine.catalog;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vitrine.config.Settings;
import vitrine.db.Tx;
import vitrine.language.Translations;
import vitrine.text.Text;

/**
 * The stored form of {@link Product}. The key columns repeat the details in effect, in the form
 * that lists filter and sort by.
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
  static final int KEY_VERSION = 3;

  /** The price keys count in this many decimals. */
  public static final int KEY_DECIMALS = Settings.Site.MAX_PRICE_DECIMALS;

  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  private static final Map<ProductField, FieldColumn> COLUMNS =
      ProductField.all().stream().collect(Collectors.toMap(field -> field, ProductRow::columnOf));

  @Id private long id;
  private String name = "";
  private String sku = "";
  private String brand = "";
  private String category = "";
  private String description = "";
  private String buyUrl = "";
  private String specs = "[]";
  private String gtin = "";
  private String mpn = "";
  private String tiers = "";
  private String moreCategories = "";
  private String saleFrom = "";
  private String saleUntil = "";
  private boolean discontinued;
  private long parentId;
  private String options = "[]";
  private String related = "";
  private String translations = "";
  private @Nullable BigDecimal price;
  private @Nullable BigDecimal givenPercent;
  private @Nullable BigDecimal givenSale;
  private int decimals;

  /** The most decimals of a price, where the site allows more than its currency has, and else 0. */
  private int moreDecimals;

  private @Nullable Long stock;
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

  private String categoryKey = "";
  private String searchText = "";
  private long priceKeyUp;

  private String moreCategoryKeys = "";
  private int variantRows;
  private int publishedVariants;

  @Enumerated(EnumType.STRING)
  private @Nullable Availability availability;

  /** The next day, counted from 1970, on which its sale begins or is over; 0 for none. */
  private long saleTurnsOn;

  protected ProductRow() {}

  ProductRow(Tx tx, long id, ProductDetails own) {
    this.id = id;
    createdAt = tx.now();
    revise(own);
  }

  /** The switch has no default, so a field without a column does not compile. */
  private static FieldColumn columnOf(ProductField field) {
    return switch (field) {
      case SKU -> FieldColumn.ofText(row -> row.sku, (row, text) -> row.sku = text);
      case NAME -> FieldColumn.ofText(row -> row.name, (row, text) -> row.name = text);
      case BRAND -> FieldColumn.ofText(row -> row.brand, (row, text) -> row.brand = text);
      case CATEGORY -> FieldColumn.ofText(row -> row.category, (row, text) -> row.category = text);
      case MORE_CATEGORIES ->
          FieldColumn.ofText(row -> row.moreCategories, (row, text) -> row.moreCategories = text);
      case DESCRIPTION ->
          FieldColumn.ofText(row -> row.description, (row, text) -> row.description = text);
      case BUY_URL -> FieldColumn.ofText(row -> row.buyUrl, (row, text) -> row.buyUrl = text);
      case GTIN -> FieldColumn.ofText(row -> row.gtin, (row, text) -> row.gtin = text);
      case MPN -> FieldColumn.ofText(row -> row.mpn, (row, text) -> row.mpn = text);
      case TIERS -> FieldColumn.ofText(row -> row.tiers, (row, text) -> row.tiers = text);
      case SALE_FROM -> FieldColumn.ofText(row -> row.saleFrom, (row, text) -> row.saleFrom = text);
      case SALE_UNTIL ->
          FieldColumn.ofText(row -> row.saleUntil, (row, text) -> row.saleUntil = text);
      case PRICE -> FieldColumn.ofAmount(row -> row.price, (row, amount) -> row.price = amount);
      case DISCOUNT_PERCENT ->
          FieldColumn.ofAmount(row -> row.givenPercent, (row, amount) -> row.givenPercent = amount);
      case SALE_PRICE ->
          FieldColumn.ofAmount(row -> row.givenSale, (row, amount) -> row.givenSale = amount);
      case PUBLISHED -> FieldColumn.ofFlag(row -> row.published, (row, on) -> row.published = on);
      case DISCONTINUED ->
          FieldColumn.ofFlag(row -> row.discontinued, (row, on) -> row.discontinued = on);
      case SPECS -> FieldColumn.ofSpecs(row -> row.specs, (row, json) -> row.specs = json);
      case OPTIONS -> FieldColumn.ofSpecs(row -> row.options, (row, json) -> row.options = json);
      case STOCK -> FieldColumn.ofWhole(row -> row.stock, (row, count) -> row.stock = count);
      case PARENT_ID -> FieldColumn.ofId(row -> row.parentId, (row, id) -> row.parentId = id);
    };
  }

  final void revise(ProductDetails details) {
    if (!sku.equals(details.text(ProductField.SKU))) {
      skuKey = skuKey(details.text(ProductField.SKU));
    }
    COLUMNS.forEach((field, column) -> column.write().accept(this, details.value(field)));
    setDecimals(details.decimals());
    translations = details.translations().stored();
    revision++;
  }

  /**
   * Makes the keys from its own details and its parent's. A family's price and availability are set
   * by {@link #sumUp}.
   */
  void derive(LocalDate today, ProductDetails own, @Nullable Product parent) {
    ProductDetails resolved = parent == null ? own : Inheritance.resolve(own, parent.own());

    keyVersion = KEY_VERSION;
    stage =
        trashedAt > 0 || (parent != null && parent.trashed())
            ? TRASHED
            : published && (parent == null || parent.published()) ? PUBLISHED : DRAFT;
    skuShape = skuShape(sku);
    nameKey = nameKey(resolved.text(ProductField.NAME));

    categoryKey = categoryKey(resolved.text(ProductField.CATEGORY));
    moreCategoryKeys =
        resolved
            .text(ProductField.MORE_CATEGORIES)
            .lines()
            .map(path -> "\n" + categoryKey(path))
            .collect(Collectors.joining());
    searchText = Text.shorten(resolved.searchText(), 800);
    saleTurnsOn = resolved.nextTurnAfter(today).map(LocalDate::toEpochDay).orElse(0L);
    availability = Availability.ofStock(stock);
    priceKeyUp = priceKey(resolved.on(today).pricing().paid());
  }

  /** Takes in what its variants come to. Discontinued ones set the price only if all are. */
  void sumUp(List<ProductRow> variants) {
    List<ProductRow> shown =
        variants.stream().filter(row -> row.published && row.trashedAt == 0).toList();
    variantRows = variants.size();
    publishedVariants = shown.size();
    if (!shown.isEmpty()) {
      availability =
          Availability.ofFamily(
              shown.stream().<@Nullable Availability>map(row -> row.availability).toList());
    }
    shown.stream()
        .min(
            Comparator.comparing((ProductRow row) -> row.discontinued)
                .thenComparingLong(row -> row.priceKeyUp))
        .ifPresent(cheapest -> priceKeyUp = cheapest.priceKeyUp);
  }

  /** Of two SKUs that have come to count as one, the second keeps its old key. */
  void refreshSkuKey(Tx tx) {
    String wanted = skuKey(sku);
    if (wanted != null
        && !wanted.equals(skuKey)
        && tx.count("SELECT COUNT(p) FROM Product p WHERE p.skuKey = ?1", wanted) == 0) {
      skuKey = wanted;
    }
  }

  final void setDecimals(Decimals allowed) {
    decimals = allowed.usual();
    moreDecimals = moreDecimals(allowed);
  }

  static int moreDecimals(Decimals allowed) {
    return allowed.most() > allowed.usual() ? allowed.most() : 0;
  }

  /** Frees the SKU for a moment, so that two products can swap theirs. */
  void releaseSku() {
    sku = "";
    skuKey = null;
  }

  private static @Nullable String skuKey(String sku) {
    return Text.key(sku).isEmpty() ? null : Text.key(sku);
  }

  ProductDetails own() {
    Map<ProductField, FieldValue> values = new EnumMap<>(ProductField.class);
    COLUMNS.forEach((field, column) -> values.put(field, column.read().apply(this)));
    return new ProductDetails(
        values, new Decimals(decimals, moreDecimals), Translations.read(translations));
  }

  Product toRecord(LocalDate today, ProductDetails own, @Nullable Product parent) {
    ProductDetails resolved = parent == null ? own : Inheritance.resolve(own, parent.own());
    return new Product(
        id,
        own,
        resolved,
        resolved.on(today),
        Inheritance.inheritedBy(own),
        revision,
        trashedAt > 0 || (parent != null && parent.trashed()),
        Instant.ofEpochMilli(createdAt),
        Instant.ofEpochMilli(updatedAt),
        parent,
        new Product.Variants(
            variantRows,
            publishedVariants,
            publishedVariants == 0 || priceKeyUp == NO_PRICE
                ? null
                : BigDecimal.valueOf(priceKeyUp, KEY_DECIMALS).stripTrailingZeros()),
        availability,
        Relation.read(related));
  }

  long id() {
    return id;
  }

  long parentId() {
    return parentId;
  }

  int stage() {
    return stage;
  }

  boolean hasVariants() {
    return variantRows > 0;
  }

  /** Whether it was put in the trash itself, and not only with its parent. */
  boolean isInTrash() {
    return trashedAt > 0;
  }

  void relate(List<Relation> relations) {
    related = Relation.write(relations);
  }

  /**
   * Raises a variant's version when its parent changes, so that an earlier copy of it cannot be
   * sent back.
   */
  void outdate() {
    revision++;
  }

  void stamp(Tx tx) {
    updatedAt = tx.now();
  }

  void setTrashed(Tx tx, boolean trashed) {
    trashedAt = trashed ? tx.now() : 0;
  }

  void markDemo() {
    demo = true;
  }

  public static long priceKey(@Nullable BigDecimal paid) {
    return paid == null ? NO_PRICE : paid.movePointRight(KEY_DECIMALS).longValue();
  }

  static String nameKey(String name) {
    return Text.shorten(Text.fold(name), 255);
  }

  /** Ends every level with a mark, so that a category's key starts those of the ones below it. */
  public static String categoryKey(String category) {
    String path = Text.key(CategoryPaths.normal(category));
    return path.isEmpty() ? "" : path.replace(CategoryPaths.LEVEL_SEPARATOR, ">") + ">";
  }

  static String skuShape(String sku) {
    return Text.shorten(SEPARATORS.matcher(Text.key(sku)).replaceAll("-"), 300);
  }
}
