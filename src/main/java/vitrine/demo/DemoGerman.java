package vitrine.demo;

import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import vitrine.account.Actor;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.categorypage.CategoryPages;
import vitrine.json.Jsons;
import vitrine.language.Translations;
import vitrine.site.SiteLooks;
import vitrine.textpage.TextPage;
import vitrine.textpage.TextPages;
import vitrine.translation.Terms;

/** Gives the demo its second language, a text page and the text of a category. */
public record DemoGerman(
    Catalog catalog, SiteLooks looks, Terms terms, TextPages pages, CategoryPages categoryPages) {
  private static final String TERM = "term.";

  void addTo(Actor by) {
    ResourceBundle german = ResourceBundle.getBundle("demo-de", Locale.ROOT);
    for (Product product :
        catalog.bySku(DemoItem.ALL.stream().map(DemoItem::sku).toList()).values()) {
      catalog.patch(
          by,
          product.id(),
          ProductChange.NONE.withTranslations(
              ProductField.thatAre(ProductField.Trait.TRANSLATED).stream()
                  .collect(
                      Collectors.toMap(
                          field -> field.translated().in("de"),
                          field -> german.getString(product.sku() + "." + field.key())))));
    }
    terms.addForDemo(
        by,
        Locale.GERMAN,
        german.keySet().stream()
            .filter(key -> key.startsWith(TERM))
            .collect(
                Collectors.toMap(
                    key -> key.substring(TERM.length()).replace('_', ' '), german::getString)));
    pages.addForDemo(
        by,
        TextPage.Change.of(
            Jsons.object(
                "title",
                "About this demo",
                "body",
"""
All products and brands here are **invented**.

A text page like this one would hold the legal notice or the privacy policy. Back to the [products](/).
""",
                Translations.KEY,
                Map.of(
                    "de",
                    Map.of(
                        "title",
                        german.getString("page.title"),
                        "body",
                        german.getString("page.body"))))));
    categoryPages.addForDemo(
        by,
        "Components",
        Jsons.object(
            "text",
            "Filter these parts by any figure, or search for *100 V under 5 mOhm*.",
            Translations.KEY,
            Map.of("de", Map.of("text", german.getString("category.text")))));
    looks.addForDemo(Locale.GERMAN);
  }

  /** German stays if the owner's own products have come to use it. */
  void remove(Actor by) {
    pages.removeDemo(by);
    categoryPages.removeDemo();
    if (!catalog.hasTranslations()) {
      terms.removeDemo();
      looks.removeDemoLanguages();
    }
  }
}
