package vitrine.change;

import jakarta.json.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vitrine.catalog.FieldValue;
import vitrine.catalog.Inheritance;
import vitrine.catalog.Product;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.history.Change;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.problem.Problem;

/** Edits many products. A family is edited in one write, at its parent's turn. */
public record BulkTask(BulkEdit edit, Targets targets) implements Task {
  static final String NAME = "edit";

  @Override
  public Change.Kind kind() {
    return Change.Kind.BULK;
  }

  @Override
  public Message title() {
    return edit.title();
  }

  @Override
  public int size() {
    return targets.size();
  }

  @Override
  public int advance(ChangeWriter writer, long changeId, int from) {
    List<Long> ids = targets.load(writer, from);
    AsAtStart seen = new AsAtStart(writer, changeId, ids);
    ids.forEach(id -> writer.attempt(id, () -> visit(writer, seen, id)));
    return ids.size();
  }

  private void visit(ChangeWriter writer, AsAtStart seen, long id) {
    if (seen.hasMoved(id)) {
      throw Problem.field(ProductField.PARENT_ID.key(), "change.spared");
    }
    Product product = seen.product(id);
    if (product.trashed()) {
      throw Problem.conflict("change.product-in-trash");
    }
    if (targets.isChosen(product.own().parentId())) {
      return;
    }
    List<Product> variants =
        product.variants().all() == 0
            ? List.of()
            : writer.products().variantsOf(id).stream()
                .map(Product::id)
                .filter(variant -> !seen.hasMoved(variant))
                .map(seen::product)
                .toList();
    if (variants.isEmpty()) {
      apply(writer, edit, product, false);
      return;
    }
    boolean parentIsEdited =
        targets.isWithinFilter(product) && editParent(writer, product, variants);
    for (Product variant : variants) {
      if (targets.reaches(variant)) {
        // It is read again, since its parent's price may be another now.
        writer.attempt(
            variant.id(),
            () ->
                apply(
                    writer,
                    parentIsEdited
                        ? edit.besideParent(variant, targets, writer.products().today())
                        : edit,
                    seen.product(variant.id()),
                    parentIsEdited));
      }
    }
  }

  private static void apply(
      ChangeWriter writer, BulkEdit edit, Product product, boolean withParent) {
    revise(writer, edit, product, edit.applyTo(product, withParent, writer.products().today()));
  }

  /**
   * A sale price and the tiers move only with their price, so they stay where a later change of the
   * price is spared.
   */
  private static void revise(
      ChangeWriter writer, BulkEdit edit, Product seen, ProductDetails wanted) {
    boolean priceIsSpared =
        edit.repricing().isPresent()
            && !seen.own()
                .value(ProductField.PRICE)
                .equals(writer.product(seen.id()).own().value(ProductField.PRICE));
    writer.revise(
        seen.id(),
        seen.own(),
        priceIsSpared
            ? wanted
                .with(ProductField.SALE_PRICE, seen.own().value(ProductField.SALE_PRICE))
                .with(ProductField.TIERS, seen.own().value(ProductField.TIERS))
            : wanted);
  }

  /**
   * Says whether the variants are to follow the parent. They are not if that would also change
   * those outside the filter, other than in their prices, which they can keep as their own.
   */
  private boolean editParent(ChangeWriter writer, Product parent, List<Product> variants) {
    ProductDetails after;
    try {
      after = editOfParent(parent, variants).applyTo(parent, false, writer.products().today());
    } catch (Problem e) {
      writer.skip(parent.id(), e);
      return true;
    }
    Map<Product, ProductDetails> outside = new LinkedHashMap<>();
    variants.stream()
        .filter(variant -> !targets.isWithinFilter(variant))
        .forEach(
            variant ->
                outside.put(
                    variant,
                    edit.changesPrices() ? keepingItsPrices(variant, after) : variant.own()));
    if (outside.entrySet().stream()
        .anyMatch(
            kept ->
                !Inheritance.alone(kept.getValue(), after)
                    .equals(Inheritance.alone(kept.getKey().own(), parent.own())))) {
      writer.skip(parent.id(), Problem.conflict("change.family.split"));
      return false;
    }
    outside.forEach(
        (variant, own) ->
            writer.attempt(variant.id(), () -> writer.revise(variant.id(), variant.own(), own)));
    writer.attempt(parent.id(), () -> revise(writer, edit, parent, after));
    return true;
  }

  /** A family's stock is its variants', and so are its prices where the parent has none. */
  private BulkEdit editOfParent(Product parent, List<Product> variants) {
    BulkEdit own = targets.wholeFamilies() ? edit.without(ProductField.ofOneItem()) : edit;
    boolean pricedByVariants =
        parent.own().pricing().price() == null
            && parent.own().tiers().isEmpty()
            && !edit.set().has(ProductField.PRICE)
            && variants.stream().anyMatch(variant -> !variant.inherits(ProductField.PRICE));
    return pricedByVariants ? own.withoutPrices() : own;
  }

  private static ProductDetails keepingItsPrices(Product variant, ProductDetails parentAfter) {
    ProductDetails then = Inheritance.resolve(variant.own(), parentAfter);
    Map<ProductField, FieldValue> prices =
        ProductField.OF_PRICES.stream()
            .collect(Collectors.toMap(field -> field, variant.resolved()::value));
    return then.withAll(prices).equals(then) ? variant.own() : variant.own().withAll(prices);
  }

  @Override
  public JsonObject toJson() {
    return Jsons.object("task", NAME, "edit", edit.toJson(), "targets", targets.toJson());
  }

  static BulkTask read(JsonObject json) {
    return new BulkTask(
        BulkEdit.read(json.getJsonObject("edit")), Targets.read(json.getJsonObject("targets")));
  }
}
