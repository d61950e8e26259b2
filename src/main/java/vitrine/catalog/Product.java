package vitrine.catalog;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import vitrine.account.Actor;
import vitrine.activity.Subject;
import vitrine.catalog.details.Pricing;
import vitrine.catalog.details.ProductDetails;
import vitrine.catalog.details.ProductField;
import vitrine.catalog.details.Spec;
import vitrine.text.Text;

/** A product. */
public record Product(
    long id,
    ProductDetails details,
    long version,
    boolean trashed,
    Instant createdAt,
    Instant updatedAt) {
  /** The one rule for a single product. Lists have the same in their scope. */
  public boolean isVisibleTo(Actor reader) {
    return !trashed && (published() || reader.staff());
  }

  /** The words of the name in any script; Latin letters lose their accents. */
  public String slug() {
    String plain =
        Text.key(name())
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
    return new Subject("product", Long.toString(id), name());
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
}
