package vitrine.change;

import jakarta.json.JsonObject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vitrine.catalog.DetailsRules;
import vitrine.catalog.DiscountDates;
import vitrine.catalog.FieldValue;
import vitrine.catalog.FlagType;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductJson;
import vitrine.catalog.ProductRow;
import vitrine.catalog.ProductState;
import vitrine.catalog.SentBack;
import vitrine.json.Jsons;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.spec.Spec;
import vitrine.text.Text;

/**
 * What a bulk action does to each product.
 *
 * @param specs those to set. One with no value is removed
 * @param filteredCategory the category that the list was filtered by, or empty. A new category
 *     takes the place of that one
 */
public record BulkEdit(
    ProductChange set, List<Spec> specs, Optional<Repricing> repricing, String filteredCategory) {
  private static final List<ProductField> NEVER_THE_SAME =
      List.of(ProductField.SKU, ProductField.PARENT_ID, ProductField.OPTIONS);
  private static final List<ProductField> FLAGS =
      ProductField.where(field -> field.type() instanceof FlagType);
  private static final int MAX_PARTS_OF_TITLE = 3;

  public BulkEdit {
    ProductChange fields =
        new ProductChange(set.values(), set.translations(), ProductChange.NONE.fromApi());
    set = set.fromApi().categories().map(fields::withCategories).orElse(fields);
    specs = specs.stream().map(Spec::normal).toList();
  }

  public static BulkEdit of(ProductChange set) {
    return new BulkEdit(set, List.of(), Optional.empty(), "");
  }

  public static BulkEdit of(Spec spec) {
    return new BulkEdit(ProductChange.NONE, List.of(spec), Optional.empty(), "");
  }

  public static BulkEdit of(Repricing repricing) {
    return new BulkEdit(ProductChange.NONE, List.of(), Optional.of(repricing), "");
  }

  /** Refuses what would suit no product. */
  public void check(ProductDetails blank) {
    if (titles().isEmpty()) {
      throw Problem.invalid("change.nothing-asked");
    }
    for (ProductField field : NEVER_THE_SAME) {
      if (set.has(field)) {
        throw Problem.field(field.key(), "change.field.not-in-bulk", field.key());
      }
    }
    ProductChange anyProduct =
        ProductChange.of(Map.of(ProductField.NAME, "-", ProductField.PRICE, "999999999999"));
    DetailsRules.apply(blank, set.over(anyProduct));
    DetailsRules.apply(
        blank,
        anyProduct.withSpecs(
            specs.stream().map(spec -> spec.name().isEmpty() ? new Spec("", "-") : spec).toList()));
  }

  boolean changesPrices() {
    return repricing.isPresent() || set.has(ProductField.PRICE) || set.has(ProductField.TIERS);
  }

  /** The same, less what it does to prices. */
  BulkEdit withoutPrices() {
    return new BulkEdit(
        set.without(ProductField.PRICING), specs, Optional.empty(), filteredCategory);
  }

  /** The same, less some fields. */
  BulkEdit without(Collection<ProductField> fields) {
    return new BulkEdit(set.without(fields), specs, repricing, filteredCategory);
  }

  /**
   * What is left to do to a variant once its parent has had this edit. What it inherits, it goes on
   * inheriting.
   */
  BulkEdit besideParent(Product variant, Targets targets, LocalDate today) {
    // A family is hidden by its parent alone, so that showing it again brings back the variants
    // that it had.
    Stream<ProductField> flags =
        FLAGS.stream()
            .filter(
                flag ->
                    !targets.isChosen(variant.id())
                        || (targets.wholeFamilies()
                            && set.value(flag).filter(flag.type().initial()::equals).isEmpty()));
    ProductChange rest =
        DiscountDates.endingOld(variant.own(), set, today)
            .without(Stream.concat(variant.inherited().stream(), flags).toList());
    return new BulkEdit(
        ProductChange.NONE.withAll(rest.values()),
        specs.stream()
            .filter(spec -> Spec.named(variant.own().specs(), spec.name()).isPresent())
            .toList(),
        repricing,
        filteredCategory);
  }

  /**
   * The product's own details afterwards. Throws a Problem if the edit does not suit it.
   *
   * @param withParent whether its parent has had the edit too
   */
  ProductDetails applyTo(Product product, boolean withParent, LocalDate today) {
    set.values().keySet().forEach(field -> requireOwnIfEmptied(product, field));
    Product next = product;
    if (!set.equals(ProductChange.NONE)) {
      ProductChange change =
          new SentBack(product.own(), product.resolved())
              .fromJson(inFilteredCategory(product), false);
      change =
          DiscountDates.keepingParents(
              product, DiscountDates.endingOld(product.own(), change, today), today);
      next = after(next, change, today);
    }
    for (Spec spec : specs) {
      next = after(next, ProductChange.NONE.withSpecs(specsWith(next, spec)), today);
    }
    return repricing.isEmpty()
        ? next.own()
        : next.changedBy(repricing.get().changeFor(next, withParent));
  }

  /** Emptying a variant's field makes it inherit, and so takes no inherited value away. */
  private void requireOwnIfEmptied(Product product, ProductField field) {
    if (set.empties(field)
        && product.inherits(field)
        && !product.resolved().shown(field).isNone()) {
      throw Problem.field(field.key(), "change.inherited");
    }
  }

  private static Product after(Product product, ProductChange change, LocalDate today) {
    return product.with(product.changedBy(change), product.parent(), today);
  }

  private ProductChange inFilteredCategory(Product product) {
    String key = ProductRow.categoryKey(filteredCategory);
    List<String> paths = product.resolved().categories();
    Predicate<String> isFiltered = path -> ProductRow.categoryKey(path).startsWith(key);
    if (key.isEmpty()
        || !set.has(ProductField.CATEGORY)
        || set.has(ProductField.MORE_CATEGORIES)
        || paths.stream().noneMatch(isFiltered)) {
      return set;
    }
    return set.withCategories(
        paths.stream()
            .map(path -> isFiltered.test(path) ? set.text(ProductField.CATEGORY) : path)
            .filter(path -> !path.isBlank())
            .toList());
  }

  /** A specification that is there keeps its place and its spelling. */
  private static List<Spec> specsWith(Product product, Spec wanted) {
    List<Spec> own = product.own().specs();
    Optional<Spec> present = Spec.named(own, wanted.name());
    Optional<Spec> shown = Spec.named(product.resolved().specs(), wanted.name());
    if (wanted.value().isEmpty()) {
      if (present.isEmpty() && shown.isPresent()) {
        throw Problem.field(ProductState.SPEC + shown.get().name(), "change.inherited");
      }
      return own.stream()
          .filter(spec -> !Text.key(spec.name()).equals(Text.key(wanted.name())))
          .toList();
    }
    if (shown.filter(spec -> spec.value().equals(wanted.value())).isPresent()) {
      return own;
    }
    return Spec.overlay(own, List.of(new Spec(shown.orElse(wanted).name(), wanted.value())));
  }

  Message title() {
    return titles().stream()
        .limit(MAX_PARTS_OF_TITLE)
        .reduce((first, next) -> Message.of("text.one-and-another", first, next))
        .orElse(Message.of("change.kind.bulk"));
  }

  private List<Message> titles() {
    List<Message> parts = new ArrayList<>();
    repricing.ifPresent(
        by ->
            parts.add(
                Message.of(
                    "change.title.reprice",
                    (by.percent().signum() > 0 ? "+" : "") + by.percent().toPlainString())));
    set.values().forEach((field, value) -> parts.add(titleOf(FieldNames.of(field), value)));
    specs.forEach(
        spec ->
            parts.add(
                titleOf(Message.of("text.as-given", spec.name()), FieldValue.of(spec.value()))));
    set.translations().ifPresent(any -> parts.add(Message.of("translation.heading")));
    return parts;
  }

  private static Message titleOf(Message field, FieldValue value) {
    if (value.isNone()) {
      return Message.of("change.title.remove", field);
    }
    if (value instanceof FieldValue.Flag flag) {
      return Message.of(
          "change.title.set", field, Message.of(flag.on() ? "value.yes" : "value.no"));
    }
    return value instanceof FieldValue.Specs
        ? field
        : Message.of("change.title.set", field, Text.shorten(Text.line(value.text()), 80));
  }

  JsonObject toJson() {
    return Jsons.object(
        "set",
        ProductJson.write(set),
        "specs",
        Spec.toJson(specs),
        "percent",
        repricing.map(by -> by.percent().toPlainString()).orElse(""),
        "filteredCategory",
        filteredCategory);
  }

  static BulkEdit read(JsonObject json) {
    return new BulkEdit(
        ProductJson.read(json.getJsonObject("set")),
        Spec.readAll(json.getJsonArray("specs").toString()),
        Optional.of(json.getString("percent"))
            .filter(text -> !text.isEmpty())
            .map(text -> new Repricing(new BigDecimal(text))),
        json.getString("filteredCategory"));
  }
}
