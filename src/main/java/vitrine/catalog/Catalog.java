package vitrine.catalog;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Removal;
import vitrine.activity.Verb;
import vitrine.catalog.details.DetailsRules;
import vitrine.catalog.details.ProductChange;
import vitrine.catalog.details.ProductDetails;
import vitrine.catalog.details.ProductField;
import vitrine.catalog.details.ProductJson;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.event.ReadCache;
import vitrine.language.Messages;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Creates, changes, trashes and restores products. */
public final class Catalog {
  private final Database database;
  private final Messages words;
  private final ProductDetails blank;
  private final ReadCache<String, Boolean> hasDemo;

  public Catalog(Database database, Messages words, EventLog events, int decimals) {
    this.blank = ProductDetails.blank(decimals);
    this.database = database;
    this.words = words;
    this.hasDemo = events.cache(1, EventType.Topic.PRODUCT);
  }

  public ProductDetails blank() {
    return blank;
  }

  static ProductRow row(Tx tx, long id) {
    return tx.find(ProductRow.class, id).orElseThrow(Problem::notFound);
  }

  public Product visibleTo(Actor reader, long id) {
    return find(id).filter(product -> product.isVisibleTo(reader)).orElseThrow(Problem::notFound);
  }

  /** Any product, also one in the trash. For staff. */
  public Optional<Product> find(long id) {
    return database.read(tx -> tx.find(ProductRow.class, id)).map(ProductRow::toRecord);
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

  private Stream<Product> where(String field, Collection<?> values) {
    return database
        .read(
            tx ->
                tx.among(
                    values, ProductRow.class, "SELECT p FROM Product p WHERE " + field + " IN ?1"))
        .stream()
        .map(ProductRow::toRecord);
  }

  public boolean isEmpty() {
    return database
        .read(tx -> tx.first(Long.class, "SELECT p.id FROM Product p WHERE p.trashedAt = 0"))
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

  public Product create(Actor by, ProductChange change) {
    ProductDetails details = DetailsRules.apply(blank, change);
    return database.write(
        tx -> {
          requireFreeSku(details.text(ProductField.SKU), 0);
          return add(tx, by, details);
        });
  }

  /** Adds a product whose details and SKU have been checked. */
  public static Product add(Tx tx, Actor by, ProductDetails details) {
    Product product = tx.add(new ProductRow(tx, details)).toRecord();
    ActivityLog.record(tx, by.name(), product.subject(), Verb.CREATED);
    EventLog.record(tx, EventType.PRODUCT_CREATED, product.id());
    return product;
  }

  public Product patch(Actor by, long id, ProductChange change) {
    Optional<Long> version = change.version();
    return database.write(
        tx -> {
          Product product = visibleTo(by, id);
          if (version.isPresent() && version.get() != product.version()) {
            throw Problem.conflict("product.changed-meanwhile", product.version()).on("version");
          }
          ProductDetails details = DetailsRules.apply(product.details(), change);
          if (!details.text(ProductField.SKU).equals(product.sku())) {
            requireFreeSku(details.text(ProductField.SKU), id);
          }
          revise(tx, by, product, details);
          return get(id);
        });
  }

  /** Gives a product details that have been checked. The same details are no change. */
  public static void revise(Tx tx, Actor by, Product product, ProductDetails details) {
    ProductDetails before = product.details();
    if (!before.equals(details)) {
      row(tx, product.id()).revise(tx, details);
      EventLog.record(tx, EventType.PRODUCT_UPDATED, product.id());
      Removal.track(
          tx,
          Removal.From.PUBLISHED_PRODUCTS,
          product.id(),
          before.published(),
          details.published());
      ActivityLog.recordChange(
          tx,
          by.name(),
          row(tx, product.id()).toRecord().subject(),
          ProductJson.write(before),
          ProductJson.write(details));
    }
  }

  private void requireFreeSku(String sku, long ownId) {
    for (Product other : bySku(List.of(sku)).values()) {
      if (other.trashed()) {
        throw Problem.conflict("import.sku.of-other-product", sku, other.name(), other.id())
            .on("sku");
      }
      if (other.id() != ownId) {
        throw Problem.conflict("product.sku.taken", sku, other.name()).on("sku");
      }
    }
  }

  /** A draft with the same details and files, and no SKU. */
  public Product duplicate(Actor by, long id) {
    return database.write(
        tx -> {
          Product original = visibleTo(by, id);
          String name =
              words.text(Message.of("product.name-of-copy", Text.shorten(original.name(), 230)));
          Product copy =
              add(
                  tx,
                  by,
                  DetailsRules.apply(
                      original.details(),
                      ProductChange.of(Map.of(ProductField.NAME, name, ProductField.SKU, ""))
                          .withPublished(false)));
          ProductMedia.copy(tx, id, copy.id());
          return copy;
        });
  }

  public Product setTrashed(Actor by, long id, boolean trashed) {
    return database.write(
        tx -> {
          Product product = get(id);
          if (product.trashed() != trashed) {
            row(tx, id).setTrashed(tx, trashed);
            EventLog.record(
                tx, trashed ? EventType.PRODUCT_DELETED : EventType.PRODUCT_CREATED, id);
            Removal.track(tx, Removal.From.PRODUCTS, id, trashed, !trashed);
            Removal.track(
                tx,
                Removal.From.PUBLISHED_PRODUCTS,
                id,
                trashed && product.published(),
                !trashed && product.published());
            ActivityLog.record(
                tx, by.name(), product.subject(), trashed ? Verb.TRASHED : Verb.RESTORED);
          }
          return get(id);
        });
  }

  /** Deletes a product in the trash for good, which frees its SKU. Its files stay. */
  public void purge(Actor by, long id) {
    database.change(
        tx -> {
          Product product = find(id).filter(Product::trashed).orElseThrow(Problem::notFound);
          ActivityLog.record(tx, by.name(), product.subject(), Verb.DELETED);
          tx.remove(row(tx, id));
          EventLog.record(tx, EventType.PRODUCT_DELETED, id);
        });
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
      database.change(tx -> due.apply(tx).forEach(id -> purge(Actor.SYSTEM, id)));
    }
  }

  /** Adds a product that goes with the demo. */
  public Product createDemo(Actor by, ProductChange change) {
    return database.write(
        tx -> {
          Product product = create(by, change);
          row(tx, product.id()).markDemo();
          return product;
        });
  }

  public boolean hasDemo() {
    return hasDemo.get("", tx -> !demoIds(tx).isEmpty());
  }

  public void purgeDemo(Actor by) {
    database.change(tx -> demoIds(tx).forEach(id -> purge(by, setTrashed(by, id, true).id())));
  }

  private static List<Long> demoIds(Tx tx) {
    return tx.list(Long.class, "SELECT p.id FROM Product p WHERE p.demo = TRUE");
  }
}
