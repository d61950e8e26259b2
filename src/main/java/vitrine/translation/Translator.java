package vitrine.translation;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import vitrine.catalog.CategoryLevel;
import vitrine.catalog.CategoryPaths;
import vitrine.catalog.FieldValue;
import vitrine.catalog.Inheritance;
import vitrine.catalog.Product;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.language.Language;
import vitrine.language.Shown;
import vitrine.media.MediaFile;
import vitrine.spec.Spec;
import vitrine.spec.ValueText;
import vitrine.text.Slugs;

/** Gives the catalogue's texts in one language. Each falls back to the main language by itself. */
public record Translator(Language language, Translator.Glossary glossary) {
  /** Where the shared words are looked up. */
  public interface Glossary {
    Optional<String> find(Language language, String word);
  }

  /** For products' own texts alone. */
  public static Translator withoutTerms(Language language) {
    return new Translator(language, (any, word) -> Optional.empty());
  }

  public Translator in(Language other) {
    return new Translator(other, glossary);
  }

  /** A variant with no name of its own is called after its parent, in any language. */
  public Shown name(Product product) {
    Shown shown = text(product, ProductField.NAME, product.name());
    if (!shown.fellBack() || !product.inherits(ProductField.NAME)) {
      return shown;
    }
    Shown parent = name(product.head());
    return new Shown(
        Inheritance.defaultName(parent.text(), specs(product.own().options())), parent.lang());
  }

  public Shown description(Product product) {
    Optional<String> own =
        product.own().translations().find(language, ProductField.DESCRIPTION.key());
    return own.isEmpty() && product.inherits(ProductField.DESCRIPTION)
        ? description(product.head())
        : text(product, ProductField.DESCRIPTION, product.description());
  }

  private Shown text(Product product, ProductField field, String main) {
    return product.own().translations().show(language, field.key(), main);
  }

  public Shown alt(MediaFile file) {
    return file.translations().show(language, MediaFile.ALT.key(), file.alt());
  }

  /** A category's level, or a name or a value of a specification or an option. */
  public Shown word(String word) {
    return language.isMain()
        ? Shown.of(word)
        : glossary
            .find(language, word)
            .map(Shown::of)
            .orElseGet(() -> Terms.isFigure(word) ? Shown.of(word) : language.fallBackTo(word));
  }

  /**
   * A specification's value. A list that has no translation as a whole is translated item by item.
   */
  public Shown value(String value) {
    Shown whole = word(value);
    if (!whole.fellBack()) {
      return whole;
    }
    Shown items = Shown.join(", ", ValueText.items(value).stream().map(this::word).toList());
    return items.text().equals(String.join(", ", ValueText.items(value))) ? whole : items;
  }

  /** A category, level by level. */
  public Shown path(String category) {
    return language.isMain()
        ? Shown.of(category)
        : Shown.join(
            CategoryPaths.LEVEL_SEPARATOR,
            CategoryLevel.trail(category).stream().map(level -> word(level.name())).toList());
  }

  public Shown optionValues(Product product) {
    return Shown.join(
        ", ", product.own().options().stream().map(option -> word(option.value())).toList());
  }

  public List<Spec> specs(List<Spec> specs) {
    return language.isMain()
        ? specs
        : specs.stream()
            .map(spec -> new Spec(word(spec.name()).text(), word(spec.value()).text()))
            .toList();
  }

  /**
   * Some details of a product, with every text translated. They are for showing, and never to be
   * stored.
   */
  public ProductDetails details(Product product, ProductDetails details) {
    if (language.isMain()) {
      return details;
    }
    Map<ProductField, FieldValue> translated = new EnumMap<>(ProductField.class);
    translated.put(ProductField.NAME, FieldValue.of(name(product).text()));
    translated.put(ProductField.DESCRIPTION, FieldValue.of(description(product).text()));
    translated.put(ProductField.SPECS, FieldValue.of(specs(details.specs())));
    translated.put(ProductField.OPTIONS, FieldValue.of(specs(details.options())));
    for (ProductField field : ProductField.CATEGORIES) {
      translated.put(
          field,
          FieldValue.of(
              details
                  .text(field)
                  .lines()
                  .map(line -> path(line).text())
                  .collect(Collectors.joining("\n"))));
    }
    return details.withAll(translated);
  }

  public String slug(Product product) {
    return slug(name(product), "product");
  }

  /** German writes its umlauts out. The main language's slugs are the same whichever it is. */
  public String slug(Shown name, String fallback) {
    boolean german =
        !language.isMain() && !name.fellBack() && language.locale().getLanguage().equals("de");
    return Slugs.of(
        german
            ? name.text()
                .toLowerCase(Locale.ROOT)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
            : name.text(),
        fallback);
  }
}
