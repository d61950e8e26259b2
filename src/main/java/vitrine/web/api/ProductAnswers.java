package vitrine.web.api;

import jakarta.json.JsonObject;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.Product;
import vitrine.catalog.ProductWithFiles;
import vitrine.change.Families;
import vitrine.change.Relations;
import vitrine.json.Jsons;
import vitrine.spec.Spec;
import vitrine.translation.Translator;
import vitrine.web.json.ApiJson;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Links;

/** Products as the API gives them, with their variants and relations. */
public record ProductAnswers(Families families, Relations relations) {
  JsonObject one(Exchange exchange, ProductWithFiles listing) {
    return many(exchange, List.of(listing.product())).apply(listing);
  }

  /** For each of these products. */
  Function<ProductWithFiles, JsonObject> many(Exchange exchange, List<Product> products) {
    Function<Product, List<Relations.Related>> related = relations.of(exchange.actor(), products);
    Function<Product, List<Product>> variantsOf = families.variantsOf(exchange.actor(), products);
    return listing -> {
      Product product = listing.product();
      List<Product> variants = variantsOf.apply(product);
      return Jsons.with(
          ApiJson.of(exchange).product(listing),
          "variants",
          variants.stream()
              .map(variant -> variant(exchange.links(), exchange.translator(), variant))
              .toList(),
          "priceFrom",
          variants.isEmpty() ? null : amount(product, priceFrom(variants)),
          "related",
          related.apply(product).stream()
              .map(
                  other ->
                      Jsons.object("relation", other.kind(), "productId", other.product().id()))
              .toList());
    };
  }

  /** Drafts and discontinued ones count only if there are no others. */
  private static @Nullable BigDecimal priceFrom(List<Product> variants) {
    return variants.stream()
        .min(
            Comparator.comparing((Product variant) -> !variant.published())
                .thenComparing(variant -> variant.own().discontinued())
                .thenComparing(
                    variant -> variant.pricing().paid(),
                    Comparator.nullsLast(Comparator.naturalOrder())))
        .map(cheapest -> cheapest.pricing().paid())
        .orElse(null);
  }

  private static JsonObject variant(Links links, Translator translator, Product variant) {
    return Jsons.object(
        "id",
        variant.id(),
        "sku",
        variant.sku().isEmpty() ? null : variant.sku(),
        "name",
        translator.name(variant),
        "options",
        Spec.toJson(translator.specs(variant.own().options())),
        "price",
        amount(variant, variant.pricing().price()),
        "salePrice",
        amount(variant, variant.pricing().salePrice()),
        "availability",
        variant.availability(),
        "url",
        links.published(links.product(variant)));
  }

  private static @Nullable String amount(Product product, @Nullable BigDecimal amount) {
    return amount == null ? null : product.pricing().text(amount);
  }
}
