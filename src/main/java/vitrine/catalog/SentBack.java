package vitrine.catalog;

import java.util.List;
import java.util.stream.Collectors;
import vitrine.spec.Spec;

/**
 * A program or a sheet reads a product, changes a field, and sends all of it back. The other fields
 * then only repeat what was shown, and must change nothing: what a variant inherits stays
 * inherited, and a discount outside its dates is not lost.
 *
 * @param own what the product sets itself
 * @param shown the same with what it inherits, and with its discount even outside its dates
 */
public record SentBack(ProductDetails own, ProductDetails shown) {

  /**
   * The change that a patch to the API means.
   *
   * @param discountRests whether today is outside the discount's dates, when the API shows none
   */
  public ProductChange fromJson(ProductChange sent, boolean discountRests) {
    return withoutInherited(
        withCategoriesInTheirFields(new SentBackPricing(this).fromJson(sent, discountRests)));
  }

  /** Takes out of a change what only repeats the values that a variant inherits. */
  public ProductChange withoutInherited(ProductChange sent) {
    if (!own.variant()) {
      return sent;
    }
    ProductChange change = withoutInheritedValues(sent);
    change = withoutInheritedCategories(change);
    change = new SentBackPricing(this).withoutInherited(change, sent);
    return withoutInheritedSpecs(change);
  }

  /**
   * JSON has both {@code category} and {@code categories}. A changed main category wins over the
   * list.
   */
  private ProductChange withCategoriesInTheirFields(ProductChange sent) {
    if (sent.fromApi().categories().isEmpty()) {
      return sent;
    }
    ProductChange listed = sent.withCategories(sent.fromApi().categories().get());
    return changes(sent, ProductField.CATEGORY)
        ? listed.with(ProductField.CATEGORY, sent.text(ProductField.CATEGORY))
        : listed;
  }

  /** The rule for each field that is inherited by itself. */
  private ProductChange withoutInheritedValues(ProductChange sent) {
    return sent.without(
        Inheritance.inheritedBy(own).stream()
            .filter(field -> !hasARuleOfItsOwn(field) && !changes(sent, field))
            // With a price of its own it inherits no tiers, so those that were sent become its own.
            .filter(
                field ->
                    field != ProductField.TIERS
                        || !changes(sent, ProductField.PRICE)
                        || sent.empties(ProductField.PRICE))
            .toList());
  }

  private static boolean hasARuleOfItsOwn(ProductField field) {
    return field == ProductField.SPECS
        || ProductField.CATEGORIES.contains(field)
        || ProductField.PRICING.contains(field);
  }

  /** Categories are inherited together, so a variant that changes one takes all as its own. */
  private ProductChange withoutInheritedCategories(ProductChange change) {
    if (change.empties(ProductField.CATEGORY)) {
      return change.emptying(ProductField.CATEGORIES);
    }
    if (!inherits(ProductField.CATEGORY)) {
      return change;
    }
    return ProductField.CATEGORIES.stream().anyMatch(field -> changes(change, field))
        ? completed(change, ProductField.CATEGORIES)
        : change.without(ProductField.CATEGORIES);
  }

  /** Specifications are inherited name by name. */
  private ProductChange withoutInheritedSpecs(ProductChange change) {
    if (change.specs().isEmpty()) {
      return change;
    }
    List<Spec> sent = change.specs().get().stream().map(Spec::normal).toList();
    return change.withSpecs(sent.stream().filter(spec -> !repeatsParents(spec, sent)).toList());
  }

  private boolean repeatsParents(Spec spec, List<Spec> sent) {
    boolean isInherited =
        shown.specs().contains(spec) && Spec.named(own.specs(), spec.name()).isEmpty();
    return isInherited && Spec.agree(sent, shown.specs(), spec.name());
  }

  boolean inherits(ProductField field) {
    return Inheritance.inheritedBy(own).contains(field);
  }

  /** Whether the change gives the field another value than was shown. */
  boolean changes(ProductChange change, ProductField field) {
    return change
        .value(field)
        .filter(sent -> !field.type().isSame(field, sent, shown.shown(field)))
        .isPresent();
  }

  /** The change, with the shown value for each of these fields that it lacks. */
  ProductChange completed(ProductChange change, List<ProductField> fields) {
    return change.withAll(
        fields.stream()
            .filter(field -> !change.has(field))
            .collect(Collectors.toMap(field -> field, shown::shown)));
  }
}
