package vitrine.catalog.editing;

import jakarta.json.JsonObject;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.activity.UndoStep;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.details.Pricing;
import vitrine.catalog.details.ProductChange;
import vitrine.catalog.details.ProductDetails;
import vitrine.catalog.details.ProductField;
import vitrine.db.Database;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/** Changes many products at once or not at all, and takes such a change back. */
public final class BulkProducts {
  /** What can be done. A discount, a category and a brand take a value; an empty one removes it. */
  public enum Action {
    PUBLISH,
    UNPUBLISH,
    DISCOUNT,
    CATEGORY,
    BRAND,
    TRASH,
    RESTORE,
    PURGE;

    public boolean takesValue() {
      return this == DISCOUNT || this == CATEGORY || this == BRAND;
    }
  }

  private final Database database;
  private final Catalog catalog;

  public BulkProducts(Database database, Catalog catalog) {
    this.database = database;
    this.catalog = catalog;
  }

  /** Gives the id by which the change can be undone. */
  public String apply(Actor by, Action action, String value, List<Long> ids) {
    String changeId = Ids.random();
    database.change(
        tx -> {
          for (long id : ids) {
            Product product = catalog.get(id);
            JsonObject before = values(product);
            apply(by, action, value, product);
            UndoStep.record(
                tx,
                changeId,
                Long.toString(id),
                before,
                catalog.find(id).map(BulkProducts::values).orElse(before));
          }
        });
    return changeId;
  }

  private void apply(Actor by, Action action, String value, Product product) {
    switch (action) {
      case TRASH, RESTORE -> catalog.setTrashed(by, product.id(), action == Action.TRASH);
      case PURGE -> catalog.purge(by, product.id());
      case PUBLISH, UNPUBLISH ->
          patch(by, product, ProductChange.of(Map.of()).withPublished(action == Action.PUBLISH));
      case CATEGORY, BRAND ->
          patch(by, product, ProductChange.of(Map.of(ProductField.valueOf(action.name()), value)));
      case DISCOUNT ->
          patch(
              by,
              product,
              ProductChange.of(Map.of(ProductField.DISCOUNT_PERCENT, value.replace("%", ""))));
    }
  }

  private void patch(Actor by, Product product, ProductChange patch) {
    try {
      catalog.patch(by, product.id(), patch);
    } catch (Problem e) {
      throw e.about(product.name());
    }
  }

  /** The pricing is as it was given, so that a sale price does not come back as a percentage. */
  private static JsonObject values(Product product) {
    Pricing pricing = product.pricing();
    return Jsons.object(
        "trashed",
        product.trashed(),
        "published",
        product.published(),
        "category",
        product.category(),
        "brand",
        product.brand(),
        "pricing",
        Stream.of(pricing.price(), pricing.givenPercent(), pricing.givenSale())
            .map(amount -> amount == null ? "" : amount.toPlainString())
            .toList());
  }

  public UndoStep.Outcome undo(Actor by, String changeId) {
    return database.write(
        tx ->
            UndoStep.undo(
                tx,
                changeId,
                new UndoStep.Subjects() {
                  @Override
                  public Optional<JsonObject> valuesOf(String id) {
                    return id.matches("\\d{1,18}")
                        ? catalog.find(Long.parseLong(id)).map(BulkProducts::values)
                        : Optional.empty();
                  }

                  @Override
                  public void restore(String id, JsonObject values) {
                    Product product = catalog.get(Long.parseLong(id));
                    boolean trashed = values.getBoolean("trashed", product.trashed());
                    ProductDetails details = withValues(product.details(), values);
                    if (!details.equals(product.details())) {
                      // Details change only outside the trash.
                      Catalog.revise(tx, by, catalog.setTrashed(by, product.id(), false), details);
                    }
                    catalog.setTrashed(by, product.id(), trashed);
                  }
                }));
  }

  private static ProductDetails withValues(ProductDetails now, JsonObject values) {
    Pricing pricing = now.pricing();
    if (values.containsKey("pricing")) {
      List<String> amounts = JsonFields.texts("pricing", values.getJsonArray("pricing"));
      pricing =
          new Pricing(
              amount(amounts.get(0)),
              amount(amounts.get(1)),
              amount(amounts.get(2)),
              pricing.decimals());
    }
    Map<ProductField, String> texts = new EnumMap<>(now.texts());
    texts.replaceAll((field, text) -> values.getString(field.key(), text));
    return new ProductDetails(
        texts, pricing, values.getBoolean("published", now.published()), now.specs());
  }

  private static @Nullable BigDecimal amount(String text) {
    return text.isEmpty() ? null : new BigDecimal(text);
  }
}
