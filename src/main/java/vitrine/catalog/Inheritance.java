package vitrine.catalog;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import vitrine.language.Translations;
import vitrine.spec.Spec;
import vitrine.text.Text;

/** What a variant takes from its parent: the inherited fields that it leaves empty. */
public final class Inheritance {
  private Inheritance() {}

  /** The fields for which a product with these details of its own has its parent's value. */
  public static Set<ProductField> inheritedBy(ProductDetails own) {
    Set<ProductField> fields = EnumSet.noneOf(ProductField.class);
    if (own.variant()) {
      ProductField.thatAre(ProductField.Trait.INHERITED).stream()
          .filter(field -> leavesToParent(own, field))
          .forEach(fields::add);
    }
    return Collections.unmodifiableSet(fields);
  }

  /**
   * A discount, its dates and the tiers go with the price, and the further categories go with the
   * main one.
   */
  private static boolean leavesToParent(ProductDetails own, ProductField field) {
    return switch (field) {
      case DISCOUNT_PERCENT, SALE_PRICE -> !hasOwnPricing(own);
      case SALE_FROM, SALE_UNTIL -> !hasOwnPricing(own) && own.value(field).isNone();
      case TIERS -> own.value(ProductField.PRICE).isNone() && own.value(field).isNone();
      case MORE_CATEGORIES -> own.value(ProductField.CATEGORY).isNone();
      default -> own.value(field).isNone();
    };
  }

  private static boolean hasOwnPricing(ProductDetails own) {
    return ProductField.PRICING.stream().anyMatch(own.values()::containsKey);
  }

  /** The variant's details with its parent's filled in. */
  public static ProductDetails resolve(ProductDetails own, ProductDetails parent) {
    Map<ProductField, FieldValue> taken = new EnumMap<>(ProductField.class);
    inheritedBy(own).forEach(field -> taken.put(field, inheritedValue(field, own, parent)));
    taken.put(ProductField.SPECS, FieldValue.of(Spec.overlay(parent.specs(), own.specs())));
    return own.withAll(taken);
  }

  private static FieldValue inheritedValue(
      ProductField field, ProductDetails own, ProductDetails parent) {
    return field == ProductField.NAME
        ? FieldValue.of(defaultName(parent.text(field), own.options()))
        : parent.value(field);
  }

  /** What a variant with no name of its own is called. */
  public static String defaultName(String parentName, List<Spec> options) {
    String values = Text.shorten(Spec.valuesOf(options), 150);
    return (Text.shorten(parentName, ProductField.NAME.limit() - values.length() - 3).strip()
            + " - "
            + values)
        .strip();
  }

  /**
   * What a variant keeps when it leaves its family: the values in effect, with its options as
   * specifications.
   */
  public static ProductDetails alone(ProductDetails own, ProductDetails parent) {
    if (!own.variant()) {
      return own;
    }
    ProductDetails resolved = resolve(own, parent);
    return resolved
        .without(List.of(ProductField.PARENT_ID, ProductField.OPTIONS))
        .with(ProductField.SPECS, FieldValue.of(resolved.traits()))
        .with(ProductField.PUBLISHED, FieldValue.of(own.published() && parent.published()))
        .with(ProductField.DISCONTINUED, FieldValue.of(own.discontinued() || parent.discontinued()))
        .with(translationsInEffect(own, parent));
  }

  private static Translations translationsInEffect(ProductDetails own, ProductDetails parent) {
    Set<ProductField> inherited = inheritedBy(own);
    Translations all = own.translations();
    for (String tag : parent.translations().byTag().keySet()) {
      for (ProductField field : ProductField.thatAre(ProductField.Trait.TRANSLATED)) {
        String text = parent.translations().get(tag, field.key());
        if (inherited.contains(field) && !text.isEmpty() && all.get(tag, field.key()).isEmpty()) {
          all =
              all.with(
                  tag,
                  field.key(),
                  field == ProductField.NAME ? defaultName(text, own.options()) : text);
        }
      }
    }
    return all;
  }

  /**
   * A variant's own details, without those that it would inherit just the same. It keeps its prices
   * and their dates, since a shop's variant does not follow its parent's.
   */
  public static ProductDetails lean(ProductDetails own, ProductDetails parent) {
    ProductDetails lean =
        own.without(
                ProductField.thatAre(ProductField.Trait.INHERITED).stream()
                    .filter(field -> repeatsParent(field, own, parent))
                    .toList())
            .with(ProductField.SPECS, FieldValue.of(differingSpecs(own.specs(), parent.specs())));
    Translations translations = own.translations();
    for (ProductField field : ProductField.thatAre(ProductField.Trait.TRANSLATED)) {
      if (lean.value(field).isNone()) {
        translations =
            translations.without(
                field.key(),
                tag ->
                    own.translations()
                        .get(tag, field.key())
                        .equals(parent.translations().get(tag, field.key())));
      }
    }
    return lean.with(translations);
  }

  private static boolean repeatsParent(
      ProductField field, ProductDetails own, ProductDetails parent) {
    if (ProductField.OF_PRICES.contains(field)) {
      return false;
    }
    return ProductField.CATEGORIES.contains(field)
        ? own.categories().equals(parent.categories())
        : own.value(field).equals(inheritedValue(field, own, parent));
  }

  private static List<Spec> differingSpecs(List<Spec> own, List<Spec> parent) {
    return own.stream()
        .filter(spec -> !parent.contains(spec) || !Spec.agree(own, parent, spec.name()))
        .toList();
  }
}
