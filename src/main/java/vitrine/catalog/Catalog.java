package vitrine.catalog;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.language.Messages;
import vitrine.language.Translations;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.spec.Audience;
import vitrine.spec.Definitions;
import vitrine.text.Text;

/** Creates, changes, trashes and restores products. */
public final class Catalog {
  private final Database database;
  private final Supplier<Messages> words;
  private final SaleDates sales;
  private final SpecSettings specs;
  private final Supplier<Settings.Site> site;
  private final ReadCache<String, Boolean> hasDemo;
  private final ReadCache<String, Boolean> hadDemo;

  public Catalog(
      Database database,
      Supplier<Messages> words,
      EventLog events,
      SaleDates sales,
      Supplier<Settings.Site> site,
      SpecSettings specs) {
    this.specs = specs;
    this.sales = sales;
    this.site = site;
    this.database = database;
    this.words = words;
    this.hasDemo = events.cache(1, EventType.Topic.PRODUCT);
    this.hadDemo = events.cache(1, EventType.Topic.SITE);
  }

  public ProductDetails blank() {
    return ProductDetails.blank(Decimals.of(site.get()));
  }

  static ProductRow row(Tx tx, long id) {
    return tx.find(ProductRow.class, id).orElseThrow(Problem::notFound);
  }

  /** A family's lowest price is stored, so it must follow the sales of today before it is shown. */
  public void keepUpWithSales() {
    sales.keepUp();
  }

  public Product visibleTo(Actor reader, long id) {
    keepUpWithSales();
    return cutFor(
        reader,
        find(id).filter(product -> product.isVisibleTo(reader)).orElseThrow(Problem::notFound));
  }

  /** The product as far as a reader may see it now. */
  public Product cutFor(Actor reader, Product product) {
    return reader.staff() ? product : pricedFor(reader, product.cutFor(reader, definitions()));
  }

  /** The product as visitors see it, but with its prices if this reader sees those. */
  public Product asPublished(Actor reader, Product product) {
    return pricedFor(reader, product.cutFor(Actor.VISITOR, definitions()));
  }

  private Product pricedFor(Actor reader, Product product) {
    return showsPricesTo(reader.audience()) ? product : product.withoutPrices();
  }

  public boolean showsPricesTo(Audience reader) {
    return reader != Audience.EVERYONE || site.get().publicPrices();
  }

  public Definitions definitions() {
    return specs.current();
  }

  /** Any product, also one in the trash. For staff. */
  public Optional<Product> find(long id) {
    return database
        .read(tx -> ProductQueries.toRecords(tx, tx.find(ProductRow.class, id).stream().toList()))
        .stream()
        .findFirst();
  }

  public Product get(long id) {
    return find(id).orElseThrow(Problem::notFound);
  }

  /** Those of the products that exist, in the trash too, by id. */
  public Map<Long, Product> byId(Collection<Long> ids) {
    return where("p.id", Set.copyOf(ids))
        .collect(Collectors.toMap(Product::id, product -> product));
  }

  /** The products whose names are like these, in any case and with any accents. */
  public List<Product> namedLike(Collection<String> names) {
    return where("p.nameKey", names.stream().map(ProductRow::nameKey).distinct().toList()).toList();
  }

  /** The variants of these products in any state, the oldest first. */
  public List<Product> variantsOf(Collection<Long> parentIds) {
    return database.read(tx -> ProductQueries.toRecords(tx, ProductQueries.below(tx, parentIds)));
  }

  private Stream<Product> where(String field, Collection<?> values) {
    return values.isEmpty()
        ? Stream.empty()
        : database
            .read(
                tx ->
                    ProductQueries.toRecords(
                        tx,
                        tx.among(
                            values,
                            ProductRow.class,
                            "SELECT p FROM Product p WHERE " + field + " IN ?1")))
            .stream();
  }

  /** The highest id that a product has ever had. */
  public long lastId() {
    return database.read(tx -> tx.lastId(ProductRow.class));
  }

  public boolean isEmpty() {
    return database
        .read(
            tx ->
                tx.first(
                    Long.class,
                    "SELECT p.id FROM Product p WHERE p.trashedAt = 0 AND p.parentId = 0"))
        .isEmpty();
  }

  /** The products with these SKUs in any case, those in the trash included, by folded SKU. */
  public Map<String, Product> bySku(Collection<String> skus) {
    List<String> keys =
        skus.stream()
            .map(Text::key)
            .filter(key -> !key.isEmpty() && key.length() <= 300)
            .distinct()
            .toList();
    return where("p.skuKey", keys)
        .collect(
            Collectors.toMap(
                product -> Text.key(product.sku()), product -> product, (one, twin) -> one));
  }

  /**
   * The products whose SKUs are like these but for their separators, those in the trash included.
   */
  public List<Product> withSkusShapedLike(Collection<String> skus) {
    return where(
            "p.skuShape",
            skus.stream()
                .map(ProductRow::skuShape)
                .filter(shape -> !shape.isEmpty())
                .distinct()
                .toList())
        .toList();
  }

  /** The products with these MPNs in any case, those in the trash included. */
  public List<Product> withMpns(Collection<String> mpns) {
    return where(
            "LOWER(p.mpn)",
            mpns.stream()
                .map(mpn -> mpn.toLowerCase(Locale.ROOT))
                .filter(mpn -> !mpn.isEmpty() && mpn.length() <= ProductField.MPN.limit())
                .distinct()
                .toList())
        .toList();
  }

  /** The products that last had these SKUs before they got others, by folded SKU. */
  public Map<String, Product> byFormerSku(Collection<String> skus) {
    Map<String, Long> ids = database.read(tx -> ProductSkuRow.lastHolders(tx, skus));
    Map<Long, Product> products = byId(ids.values());
    Map<String, Product> found = new HashMap<>();
    ids.forEach((key, id) -> found.computeIfAbsent(key, absent -> products.get(id)));
    return found;
  }

  /** The product that has a SKU, in any state, or else the last that had it. */
  public Optional<Product> lastWithSku(String sku) {
    return bySku(List.of(sku)).values().stream()
        .findFirst()
        .or(() -> byFormerSku(List.of(sku)).values().stream().findFirst());
  }

  public Product create(Actor by, ProductChange change) {
    return write(
        by,
        writer -> {
          ProductDetails blank = blank();
          long parentId = change.parentId().orElse(0L);
          ProductChange meant = new SentBack(blank, blank).fromJson(change, false);
          if (parentId != 0 && meant.text(ProductField.PRICE).isBlank()) {
            meant =
                DiscountDates.keepingParents(
                    blank.with(ProductField.PARENT_ID, FieldValue.ofId(parentId)),
                    writer.parent(parentId).own(),
                    meant,
                    writer.today());
          }
          ProductDetails details =
              DetailsRules.apply(blank, meant, priceOfParent(writer, parentId));
          requireFreeSku(details.text(ProductField.SKU), 0);
          return writer.add(details).id();
        });
  }

  private static @Nullable BigDecimal priceOfParent(ProductWriter writer, long parentId) {
    return parentId == 0 ? null : writer.parent(parentId).pricing().price();
  }

  /** Gives the product whose id the work gives, as the write leaves it. */
  private Product write(Actor by, Function<ProductWriter, Long> work) {
    return database.write(tx -> get(ProductWriter.get(tx, by, work)));
  }

  /**
   * Changes what a product sets itself, as its form shows that. There, an empty date is the
   * inherited one.
   */
  public Product patch(Actor by, long id, ProductChange change) {
    return patch(
        by,
        id,
        product ->
            change.without(
                ProductField.SALE_DATES.stream()
                    .filter(date -> product.inherits(date) && change.text(date).isBlank())
                    .toList()));
  }

  /** Takes a change to the values in effect, as the API shows them. */
  public Product patchAsShown(Actor by, long id, ProductChange change) {
    return patch(
        by,
        id,
        product ->
            new SentBack(product.own(), product.resolved())
                .fromJson(change, product.discountRests()));
  }

  private Product patch(Actor by, long id, Function<Product, ProductChange> changing) {
    return database.write(
        tx -> {
          Product before = visibleTo(by, id);
          ProductChange change =
              DiscountDates.keepingParents(before, changing.apply(before), tx.today());
          return write(
              by,
              writer -> {
                Product product = writer.product(id);
                if (change
                    .fromApi()
                    .version()
                    .filter(version -> version != product.version())
                    .isPresent()) {
                  throw Problem.conflict("product.changed-meanwhile", product.version())
                      .on("version");
                }
                long parentId = change.parentId().orElse(product.own().parentId());
                boolean leaves = parentId == 0 && product.own().variant();
                ProductDetails details =
                    leaves
                        ? DetailsRules.apply(
                            takeOut(tx, by, product),
                            change.without(
                                change.specs().filter(product.own().specs()::equals).isPresent()
                                    ? List.of(ProductField.OPTIONS, ProductField.SPECS)
                                    : List.of(ProductField.OPTIONS)))
                        : DetailsRules.apply(
                            product.own(), change, priceOfParent(writer, parentId));
                if (!details.text(ProductField.SKU).equals(product.sku())) {
                  requireFreeSku(details.text(ProductField.SKU), id);
                }
                writer.revise(id, details);
                return id;
              });
        });
  }

  /**
   * Gives a variant the files that it has inherited, and returns the details that it has on its
   * own.
   */
  public static ProductDetails takeOut(Tx tx, Actor by, Product variant) {
    new Shelves(tx, by).inherit(variant.head().id(), variant);
    return Inheritance.alone(variant.own(), variant.head().own());
  }

  public void requireFreeSku(String sku, long ownId) {
    bySku(List.of(sku)).values().stream()
        .filter(other -> other.id() != ownId)
        .findAny()
        .ifPresent(
            other -> {
              throw skuTaken(sku, other);
            });
  }

  public static Problem skuTaken(String sku, Product by) {
    return (by.trashed()
            ? Problem.conflict("import.sku.of-other-product", sku, by.name(), by.id())
            : Problem.conflict("product.sku.taken", sku, by.name()))
        .on("sku");
  }

  /**
   * A draft with the same details, files and variants, but without what belongs to one item alone,
   * such as the SKU. A variant's copy stands alone.
   */
  public Product duplicate(Actor by, long id) {
    ProductChange unnumbered = ProductChange.NONE.emptying(ProductField.ofOneItem());
    return database.write(
        tx ->
            write(
                by,
                writer -> {
                  Product original = visibleTo(by, id);
                  String name =
                      words
                          .get()
                          .text(
                              Message.of(
                                  "product.name-of-copy", Text.shorten(original.name(), 230)));
                  ProductDetails same = Inheritance.alone(original.own(), original.head().own());
                  // It has another name, which is yet to be translated.
                  Translations kept =
                      same.translations().without(ProductField.NAME.key(), tag -> true);
                  long copy =
                      writer
                          .add(
                              DetailsRules.apply(
                                  same.with(kept),
                                  unnumbered.with(ProductField.NAME, name).withPublished(false)))
                          .id();
                  writer.relate(copy, original.related());
                  Map<Long, Product> copies = new HashMap<>(Map.of(id, writer.product(copy)));
                  writer
                      .variantsOf(id)
                      .forEach(
                          variant ->
                              copies.put(
                                  variant.id(),
                                  writer.add(variant.changedBy(unnumbered.withParent(copy)))));
                  Shelves shelves = new Shelves(tx, by);
                  shelves.copy(copies);
                  if (original.own().variant()) {
                    shelves.inherit(original.head().id(), writer.product(copy));
                  }
                  return copy;
                }));
  }

  public Product setTrashed(Actor by, long id, boolean trashed) {
    return write(
        by,
        writer -> {
          writer.setTrashed(id, trashed);
          return id;
        });
  }

  /** Deletes a product in the trash for good. */
  public void purge(Actor by, long id) {
    database.change(tx -> ProductWriter.run(tx, by, writer -> writer.purge(id)));
  }

  public void sweep(Instant trashedBefore) {
    Function<Tx, List<Long>> due =
        tx ->
            tx.top(
                100,
                Long.class,
                "SELECT p.id FROM Product p WHERE p.trashedAt > 0 AND p.trashedAt < ?1",
                trashedBefore.toEpochMilli());
    while (!database.read(due).isEmpty()) {
      database.change(
          tx -> due.apply(tx).forEach(id -> find(id).ifPresent(left -> purge(Actor.SYSTEM, id))));
    }
  }

  /** Adds a product that goes with the demo. */
  public Product createDemo(Actor by, ProductChange change) {
    return database.write(
        tx -> {
          Product product = create(by, change);
          row(tx, product.id()).markDemo();
          EventLog.record(tx, EventType.SITE_UPDATED, "");
          return product;
        });
  }

  public boolean hasTranslations() {
    return database
        .read(
            tx ->
                tx.first(Long.class, "SELECT p.id FROM Product p WHERE LENGTH(p.translations) > 0"))
        .isPresent();
  }

  /** Finding none takes a pass over all products, so that is not asked again after each change. */
  public boolean hasDemo() {
    return hadDemo.get("", ProductQueries::holdDemo) && hasDemo.get("", ProductQueries::holdDemo);
  }

  public void purgeDemo(Actor by) {
    database.change(
        tx -> {
          ProductQueries.demoIds(tx)
              .forEach(id -> find(id).ifPresent(left -> purge(by, setTrashed(by, id, true).id())));
          EventLog.record(tx, EventType.SITE_UPDATED, "");
        });
  }
}
