package vitrine.web.store;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import vitrine.catalog.Availability;
import vitrine.catalog.Gtin;
import vitrine.catalog.Product;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductWithFiles;
import vitrine.config.Settings;
import vitrine.json.Jsons;
import vitrine.media.MediaFile;
import vitrine.spec.Spec;
import vitrine.text.Html;
import vitrine.text.Text;
import vitrine.translation.Translator;
import vitrine.web.routing.Links;

/** A product, or its family as a ProductGroup, in schema.org JSON-LD. */
record StructuredData(Links links, Settings.Site site, Translator translator) {
  private static final int MAX_VARIANTS = 100;
  private static final int MAX_VARIANT_DESCRIPTION = 1000;

  /**
   * Safe inside a script element: no character of it can end the element. The function gives
   * variants their files.
   */
  Html of(
      ProductWithFiles listing,
      List<Product> variants,
      Function<List<Product>, List<ProductWithFiles>> withFiles) {
    Product product = listing.product();
    Map<String, Object> json = new LinkedHashMap<>(Map.of("@context", "https://schema.org"));
    json.putAll(variants.isEmpty() ? item(product) : group(listing, variants, withFiles));
    Product described = variants.isEmpty() ? product : product.head();
    json.put(
        "image",
        images(
            listing.mainPicture() == null && !variants.isEmpty()
                ? withFiles.apply(List.of(described)).get(0)
                : listing));
    putText(json, "description", translator.description(described).text());
    putText(json, "category", translator.path(described.category()).text());
    if (!described.brand().isEmpty()) {
      json.put("brand", Jsons.object("@type", "Brand", "name", described.brand()));
    }
    return new Html(
        Jsons.value(json)
            .toString()
            .replace("<", "\\u003c")
            .replace(">", "\\u003e")
            .replace("&", "\\u0026"));
  }

  private List<String> images(ProductWithFiles listing) {
    return listing.gallery().stream()
        .filter(MediaFile::picture)
        .map(picture -> links.absolute(links.sized(picture, 1200)))
        .toList();
  }

  private Map<String, Object> group(
      ProductWithFiles listing,
      List<Product> variants,
      Function<List<Product>, List<ProductWithFiles>> withFiles) {
    Product parent = listing.product().head();
    Map<String, Object> json = named("ProductGroup", parent);
    json.put("productGroupID", parent.sku().isEmpty() ? Long.toString(parent.id()) : parent.sku());
    json.put(
        "variesBy",
        variants.stream()
            .flatMap(variant -> variant.own().options().stream())
            .map(Spec::name)
            .distinct()
            .map(
                name ->
                    Spec.standardName(name)
                        .map(property -> "https://schema.org/" + property)
                        .orElse(translator.word(name).text()))
            .distinct()
            .toList());
    json.put(
        "hasVariant",
        withFiles
            .apply(
                variants.stream()
                    .sorted(Comparator.comparing(variant -> variant.id() != listing.product().id()))
                    .limit(MAX_VARIANTS)
                    .toList())
            .stream()
            .map(this::variant)
            .toList());
    return json;
  }

  /** Google takes neither a picture nor a description over from the group. */
  private Map<String, Object> variant(ProductWithFiles listing) {
    Map<String, Object> json = item(listing.product());
    images(listing).stream().findFirst().ifPresent(picture -> json.put("image", picture));
    String description = translator.description(listing.product()).text();
    json.put(
        "description",
        description.isEmpty()
            ? translator.name(listing.product())
            : Text.shorten(description, MAX_VARIANT_DESCRIPTION));
    return json;
  }

  private Map<String, Object> item(Product product) {
    Map<String, Object> json = named("Product", product);
    product.identifiers().forEach(field -> json.put(field.key(), product.details().text(field)));
    if (!Gtin.isGlobal(product.details().text(ProductField.GTIN))) {
      json.remove(ProductField.GTIN.key());
    }
    product
        .own()
        .options()
        .forEach(
            option ->
                Spec.standardName(option.name())
                    .ifPresent(
                        property -> json.put(property, translator.word(option.value()).text())));
    BigDecimal paid = product.pricing().paid();
    if (paid != null) {
      Map<String, Object> offer =
          new LinkedHashMap<>(
              Jsons.object(
                  "@type",
                  "Offer",
                  "price",
                  product.pricing().text(paid),
                  "priceCurrency",
                  site.currency(),
                  "url",
                  json.get("url")));
      putText(
          offer,
          "priceValidUntil",
          product.pricing().salePrice() == null
              ? ""
              : product.details().text(ProductField.SALE_UNTIL));
      putText(offer, "availability", availability(product));
      json.put("offers", offer);
    }
    return json;
  }

  private static String availability(Product product) {
    if (product.discontinued()) {
      return "https://schema.org/Discontinued";
    }
    if (product.availability() == null) {
      return "";
    }
    return product.availability() == Availability.IN_STOCK
        ? "https://schema.org/InStock"
        : "https://schema.org/OutOfStock";
  }

  private Map<String, Object> named(String type, Product product) {
    return new LinkedHashMap<>(
        Jsons.object(
            "@type",
            type,
            "name",
            translator.name(product),
            "url",
            links.absolute(links.product(product))));
  }

  private static void putText(Map<String, Object> json, String name, String text) {
    if (!text.isEmpty()) {
      json.put(name, text);
    }
  }
}
