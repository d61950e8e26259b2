package vitrine.catalog;

import jakarta.json.JsonValue;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.activity.Subject;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.json.Jsons;
import vitrine.text.Text;

/** A product. The key columns repeat its details in the form that lists filter and sort by. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Product {
  public static final int PUBLISHED = 0;
  public static final int DRAFT = 1;
  public static final int TRASHED = 2;

  /** Sorts "price on request" last, whichever way prices run. */
  static final long NO_PRICE = Long.MAX_VALUE;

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
  private boolean published;
  private long revision;
  private long createdAt;
  private long updatedAt;
  private long trashedAt;
  private boolean demo;

  private int stage;
  private @Nullable String skuKey;
  private String nameKey = "";
  private String brandKey = "";
  private String categoryKey = "";
  private String searchText = "";
  private long centsUp;
  private long centsDown;

  protected Product() {}

  Product(long id, Details details) {
    this.id = id;
    createdAt = System.currentTimeMillis();
    revise(details);
  }

  final void revise(Details details) {
    name = details.name();
    sku = details.sku();
    brand = details.brand();
    category = details.category();
    description = details.description();
    buyUrl = details.buyUrl();
    specs = details.specsJson();
    price = details.pricing().price();
    givenPercent = details.pricing().givenPercent();
    givenSale = details.pricing().givenSale();
    published = details.published();
    revision++;
    skuKey = sku.isEmpty() ? null : Text.key(sku);
    nameKey = nameKey(name);
    brandKey = Text.key(brand);
    categoryKey = categoryKey(category);
    searchText = Text.shorten(Text.fold(name + " " + sku + " " + brand), 800);
    BigDecimal paid = details.pricing().paid();
    centsUp = paid == null ? NO_PRICE : paid.movePointRight(2).longValue();
    centsDown = paid == null ? NO_PRICE : -centsUp;
    setTrashed(false);
  }

  public static String nameKey(String name) {
    return Text.shorten(Text.fold(name), 255);
  }

  /** Ends every level with a mark, so that a category's key starts those of the ones below it. */
  public static String categoryKey(String category) {
    String path = Text.key(Details.normalCategory(category));
    return path.isEmpty() ? "" : path.replace(Details.LEVEL_SEPARATOR, ">") + ">";
  }

  final void setTrashed(boolean trashed) {
    trashedAt = trashed ? System.currentTimeMillis() : 0;
    stage = trashed ? TRASHED : published ? PUBLISHED : DRAFT;
    touch();
  }

  /** Tells systems that copy the product of a change to its files. */
  void touch(Tx tx) {
    touch();
    if (!trashed()) {
      EventLog.record(tx, EventType.PRODUCT_UPDATED, id);
    }
  }

  final void touch() {
    updatedAt = System.currentTimeMillis();
  }

  public void markDemo() {
    demo = true;
  }

  /** The one rule for a single product; {@link ProductFilter.Scope} is its twin for lists. */
  public boolean isVisibleTo(Actor reader) {
    return stage == PUBLISHED || (stage == DRAFT && reader.staff());
  }

  public Details details() {
    return new Details(
        name, sku, brand, category, description, buyUrl, pricing(), published, specs());
  }

  public List<Spec> specs() {
    return specs.equals("[]")
        ? List.of()
        : Jsons.parse(specs).asJsonArray().stream()
            .map(JsonValue::asJsonObject)
            .map(spec -> new Spec(spec.getString("name"), spec.getString("value")))
            .toList();
  }

  public Pricing pricing() {
    return new Pricing(price, givenPercent, givenSale);
  }

  /** The words of the name in any script; Latin letters lose their accents. */
  public String slug() {
    String plain =
        Text.key(name)
            .codePoints()
            .mapToObj(
                c ->
                    Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN
                        ? Text.fold(Character.toString(c))
                        : Character.toString(c))
            .collect(Collectors.joining());
    String slug =
        Text.shorten(
                plain
                    .replaceAll("['’\\p{InVariation_Selectors}]", "")
                    .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-"),
                80)
            .replaceAll("^-|-$", "");
    return slug.isEmpty() ? "product" : slug;
  }

  Subject subject() {
    return new Subject("product", Long.toString(id), name);
  }

  public long id() {
    return id;
  }

  public String name() {
    return name;
  }

  public String sku() {
    return sku;
  }

  public String brand() {
    return brand;
  }

  public String category() {
    return category;
  }

  public String description() {
    return description;
  }

  public String buyUrl() {
    return buyUrl;
  }

  public boolean published() {
    return published;
  }

  public boolean trashed() {
    return stage == TRASHED;
  }

  public long version() {
    return revision;
  }

  public Instant createdAt() {
    return Instant.ofEpochMilli(createdAt);
  }

  public Instant updatedAt() {
    return Instant.ofEpochMilli(updatedAt);
  }
}
