package vitrine.catalog;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.activity.Subject;
import vitrine.db.Tx;
import vitrine.history.Draft;
import vitrine.history.Journal;
import vitrine.spec.Definitions;
import vitrine.spec.Spec;

/**
 * A product.
 *
 * @param own what it sets itself
 * @param resolved the same with all that it inherits, and with its discount even outside its dates
 * @param details what is in effect today
 * @param inherited the fields for which a variant has its parent's value
 * @param trashed whether it is in the trash, by itself or with its parent
 * @param availability by its stock, or by that of its published variants
 * @param related its relations, including those to products that are gone or hidden
 */
public record Product(
    long id,
    ProductDetails own,
    ProductDetails resolved,
    ProductDetails details,
    Set<ProductField> inherited,
    long version,
    boolean trashed,
    Instant createdAt,
    Instant updatedAt,
    @Nullable Product parent,
    Product.Variants variants,
    @Nullable Availability availability,
    List<Relation> related) {
  /**
   * How many variants it has in any state, how many of them are published, and the least that one
   * of those costs.
   */
  public record Variants(int all, int published, @Nullable BigDecimal lowestPrice) {}

  /** Whether a reader may see the product at all. Lists apply the same rule through their scope. */
  public boolean isVisibleTo(Actor reader) {
    return !trashed && (live() || reader.staff());
  }

  /**
   * The product as far as a reader may see it. All that goes out starts from this. Only staff see
   * their own fields, a discount outside its dates, and how many variants are drafts. A
   * specification reaches only its audience.
   */
  public Product cutFor(Actor reader, Definitions definitions) {
    if (reader.staff()) {
      return this;
    }
    List<ProductField> hidden =
        new ArrayList<>(ProductField.where(field -> !field.isSeenBy(reader)));
    if (discountRests()) {
      hidden.addAll(ProductField.DISCOUNT);
    }
    UnaryOperator<ProductDetails> cut =
        all -> all.without(hidden).withSpecs(definitions.seenBy(reader.audience(), all.specs()));
    ProductDetails seen = cut.apply(details);
    return new Product(
        id,
        cut.apply(own),
        seen,
        seen,
        inherited,
        version,
        trashed,
        createdAt,
        updatedAt,
        parent == null ? null : parent.cutFor(reader, definitions),
        new Variants(variants.published(), variants.published(), variants.lowestPrice()),
        availability,
        related);
  }

  /** The same product with nothing that tells what it costs. */
  Product withoutPrices() {
    return new Product(
        id,
        own.without(ProductField.OF_PRICES),
        resolved.without(ProductField.OF_PRICES),
        details.without(ProductField.OF_PRICES),
        inherited,
        version,
        trashed,
        createdAt,
        updatedAt,
        parent == null ? null : parent.withoutPrices(),
        new Variants(variants.all(), variants.published(), null),
        availability,
        related);
  }

  /** Whether it has a discount that is not in effect, because today is outside its dates. */
  boolean discountRests() {
    return !details.pricing().equals(resolved.pricing());
  }

  /** Its entry in the record of this write. */
  public Draft entryIn(Tx tx, Actor by) {
    return Journal.of(tx).entryFor(by.name(), id).naming(sku(), name(), version);
  }

  Subject subject() {
    return new Subject("product", Long.toString(id), name());
  }

  /** Those of the numbers that buyers order by which the product has, such as its SKU. */
  public List<ProductField> identifiers() {
    return ProductField.thatAre(ProductField.Trait.IDENTIFIER).stream()
        .filter(field -> !details.value(field).isNone())
        .toList();
  }

  /** Any text field by its constant's name, for views. */
  public String text(String field) {
    return details.text(ProductField.valueOf(field));
  }

  public String name() {
    return details.text(ProductField.NAME);
  }

  public String sku() {
    return details.text(ProductField.SKU);
  }

  public String brand() {
    return details.text(ProductField.BRAND);
  }

  public String category() {
    return details.text(ProductField.CATEGORY);
  }

  public String description() {
    return details.text(ProductField.DESCRIPTION);
  }

  public Pricing pricing() {
    return details.pricing();
  }

  public boolean published() {
    return details.published();
  }

  public List<Spec> specs() {
    return details.specs();
  }

  /** Whether it is published, and its parent too. */
  public boolean live() {
    return published() && (parent == null || parent.published());
  }

  /** Whether it is discontinued, or its whole family. */
  public boolean discontinued() {
    return details.discontinued() || (parent != null && parent.discontinued());
  }

  /** Whether visitors see it as a family. */
  public boolean family() {
    return variants.published() > 0;
  }

  /** The parent, or else itself. */
  public Product head() {
    return parent == null ? this : parent;
  }

  /** The least that a buyer pays for it, or for one of its variants. */
  public @Nullable BigDecimal leastPaid() {
    return family() ? variants.lowestPrice() : pricing().paid();
  }

  /** The tiers at which a piece costs less than at any smaller quantity, a sale included. */
  public List<Tier> cheaperTiers() {
    List<Tier> cheaper = new ArrayList<>();
    BigDecimal least = pricing().paid();
    for (Tier tier : family() ? List.<Tier>of() : details.tiers()) {
      if (least == null || tier.price().compareTo(least) < 0) {
        cheaper.add(tier);
        least = tier.price();
      }
    }
    return cheaper;
  }

  /** What a buyer of so many pays for each. A family has no price of its own. */
  public @Nullable BigDecimal paidEach(long quantity) {
    BigDecimal paid = family() ? null : pricing().paid();
    for (Tier tier : cheaperTiers()) {
      paid = tier.quantity() <= quantity ? tier.price() : paid;
    }
    return paid;
  }

  public boolean inherits(ProductField field) {
    return inherited.contains(field);
  }

  public String optionValues() {
    return Spec.valuesOf(own.options());
  }

  /** The same product as it is with other details of its own, and below another parent or none. */
  public Product with(ProductDetails other, @Nullable Product itsParent, LocalDate today) {
    ProductDetails all = itsParent == null ? other : Inheritance.resolve(other, itsParent.own());
    return new Product(
        id,
        other,
        all,
        all.on(today),
        Inheritance.inheritedBy(other),
        version,
        trashed,
        createdAt,
        updatedAt,
        itsParent,
        variants,
        availability,
        related);
  }

  /** What its own details become by a change. */
  public ProductDetails changedBy(ProductChange change) {
    return DetailsRules.apply(own, change, parent == null ? null : parent.pricing().price());
  }
}
