package vitrine.catalog.details;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The fields of a product that are to change. JSON, forms and sheet rows all fill this.
 *
 * @param typed texts and amounts as they were written, where empty means none
 * @param version if given, the change is refused unless the product is still at it
 */
public record ProductChange(
    Map<ProductField, String> typed,
    Optional<Boolean> published,
    Optional<List<Spec>> specs,
    Optional<Long> version) {
  public static ProductChange of(Map<ProductField, String> typed) {
    return new ProductChange(typed, Optional.empty(), Optional.empty(), Optional.empty());
  }

  public ProductChange withPublished(boolean value) {
    return new ProductChange(typed, Optional.of(value), specs, version);
  }

  public ProductChange withSpecs(List<Spec> value) {
    return new ProductChange(typed, published, Optional.of(value), version);
  }
}
