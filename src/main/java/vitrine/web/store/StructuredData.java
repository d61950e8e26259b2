package vitrine.web.store;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import vitrine.catalog.Product;
import vitrine.catalog.ProductWithFiles;
import vitrine.config.Settings;
import vitrine.json.Jsons;
import vitrine.media.MediaFile;
import vitrine.web.routing.Links;

/** A product as schema.org JSON-LD. */
final class StructuredData {
  private StructuredData() {}

  /** Safe inside a script element: no character of it can end the element. */
  static String of(ProductWithFiles listing, Links links, Settings.Site site) {
    Product product = listing.product();
    String url = links.absolute(links.product(product));
    Map<String, Object> json =
        new LinkedHashMap<>(
            Jsons.object(
                "@context",
                "https://schema.org",
                "@type",
                "Product",
                "name",
                product.name(),
                "url",
                url,
                "image",
                listing.gallery().stream()
                    .filter(MediaFile::picture)
                    .map(picture -> links.absolute(links.sized(picture, 1200)))
                    .toList()));
    new TreeMap<>(
            Map.of(
                "sku",
                product.sku(),
                "description",
                product.description(),
                "category",
                product.category()))
        .forEach(
            (name, text) -> {
              if (!text.isEmpty()) {
                json.put(name, text);
              }
            });
    if (!product.brand().isEmpty()) {
      json.put("brand", Jsons.object("@type", "Brand", "name", product.brand()));
    }
    BigDecimal paid = product.pricing().paid();
    if (paid != null) {
      json.put(
          "offers",
          Jsons.object(
              "@type",
              "Offer",
              "price",
              product.pricing().text(paid),
              "priceCurrency",
              site.currency(),
              "url",
              url));
    }
    return Jsons.value(json)
        .toString()
        .replace("<", "\\u003c")
        .replace(">", "\\u003e")
        .replace("&", "\\u0026");
  }
}
