package vitrine.catalog;

import jakarta.json.JsonValue;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Removal;
import vitrine.activity.Verb;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.json.Jsons;
import vitrine.language.Messages;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Creates, changes, trashes and restores products. */
public final class Catalog {
  private final Database database;
  private final Messages words;
  private final DetailsRules rules;

  public Catalog(Database database, Messages words, DetailsRules rules) {
    this.database = database;
    this.words = words;
    this.rules = rules;
  }

  static Product visibleTo(Tx tx, Actor reader, long id) {
    return tx.find(Product.class, id)
        .filter(product -> product.isVisibleTo(reader))
        .orElseThrow(Problem::notFound);
  }

  public Product visibleTo(Actor reader, long id) {
    return database.read(tx -> visibleTo(tx, reader, id));
  }

  /** Any product, also one in the trash. For staff. */
  public Product get(long id) {
    return database.read(tx -> tx.find(Product.class, id)).orElseThrow(Problem::notFound);
  }

  /** The products with these SKUs in any case, those in the trash included, by folded SKU. */
  public Map<String, Product> bySku(Collection<String> skus) {
    List<String> keys =
        skus.stream()
            .map(Text::key)
            .filter(key -> !key.isEmpty() && key.length() <= 300)
            .distinct()
            .toList();
    return database
        .read(tx -> tx.among(keys, Product.class, "SELECT p FROM Product p WHERE p.skuKey IN ?1"))
        .stream()
        .collect(Collectors.toMap(product -> Text.key(product.sku()), product -> product));
  }

  public Product create(Actor by, JsonValue body) {
    Details details = rules.patched(Details.BLANK, body);
    return database.write(
        tx -> {
          requireFreeSku(details.sku(), 0);
          return add(tx, by, details);
        });
  }

  /** Adds a product whose details and SKU have been checked. */
  public static Product add(Tx tx, Actor by, Details details) {
    Product product = tx.add(new Product(tx.nextId(Product.class), details));
    ActivityLog.record(tx, by.name(), product.subject(), Verb.CREATED);
    EventLog.record(tx, EventType.PRODUCT_CREATED, product.id());
    return product;
  }

  public Product patch(Actor by, long id, JsonValue patch) {
    Optional<Long> version = DetailsRules.fields(patch).whole("version", 0, Integer.MAX_VALUE);
    return database.write(
        tx -> {
          Product product = visibleTo(tx, by, id);
          if (version.isPresent() && version.get() != product.version()) {
            throw Problem.conflict("someone_else_has_changed_this_product", product.version())
                .on("version");
          }
          Details details = rules.patched(product.details(), patch);
          requireFreeSku(details.sku(), id);
          revise(tx, by, product, details);
          return product;
        });
  }

  /** Gives a product details that have been checked. The same details are no change. */
  public static void revise(Tx tx, Actor by, Product product, Details details) {
    Details before = product.details();
    if (!before.equals(details)) {
      product.revise(details);
      EventLog.record(tx, EventType.PRODUCT_UPDATED, product.id());
      Removal.track(
          tx,
          Removal.From.PUBLISHED_PRODUCTS,
          product.id(),
          before.published(),
          details.published());
      ActivityLog.recordChange(tx, by.name(), product.subject(), before.toJson(), details.toJson());
    }
  }

  private void requireFreeSku(String sku, long ownId) {
    for (Product other : bySku(List.of(sku)).values()) {
      if (other.trashed()) {
        throw Problem.conflict("the_sku_belongs_to_product_which", sku, other.name(), other.id())
            .on("sku");
      }
      if (other.id() != ownId) {
        throw Problem.conflict("the_sku_already_belongs_to", sku, other.name()).on("sku");
      }
    }
  }

  /** A draft with the same details and files, and no SKU. */
  public Product duplicate(Actor by, long id) {
    return database.write(
        tx -> {
          Product original = visibleTo(tx, by, id);
          String name = words.text(Message.of("copy", Text.shorten(original.name(), 230)));
          Product copy =
              add(
                  tx,
                  by,
                  rules.patched(
                      original.details(),
                      Jsons.object("name", name, "sku", null, "published", false)));
          Shelves.copy(tx, id, copy.id());
          return copy;
        });
  }

  public Product setTrashed(Actor by, long id, boolean trashed) {
    return database.write(
        tx -> {
          Product product = tx.find(Product.class, id).orElseThrow(Problem::notFound);
          if (product.trashed() != trashed) {
            product.setTrashed(trashed);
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
          return product;
        });
  }

  /** Deletes a product in the trash for good, which frees its SKU. Its files stay. */
  public void purge(Actor by, long id) {
    database.change(
        tx -> {
          Product product =
              tx.find(Product.class, id).filter(Product::trashed).orElseThrow(Problem::notFound);
          ActivityLog.record(tx, by.name(), product.subject(), Verb.DELETED);
          tx.remove(product);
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
}
