package vitrine.importing.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductFile;
import vitrine.catalog.ProductState;
import vitrine.importing.shop.NamedFile;
import vitrine.language.Translations;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.spec.Definition;
import vitrine.spec.Definitions;
import vitrine.spec.Spec;
import vitrine.text.Text;

/**
 * The fields that staff keep by hand. A source fills them in a new product, and never changes them.
 *
 * @param names fields as JSON names them, and specifications as {@code spec.NAME}
 */
public record Protection(List<String> names) {
  public static final String GALLERY = ProductFile.Shelf.GALLERY.field();
  public static final String ATTACHMENTS = ProductFile.Shelf.ATTACHMENTS.field();
  private static final int MAX_NAMES = 200;

  /** These say which product a row is about. */
  private static final List<ProductField> IDENTITY =
      List.of(ProductField.SKU, ProductField.PARENT_ID, ProductField.OPTIONS);

  /** All that can be protected, besides single specifications. */
  public static final List<String> FIELDS =
      Stream.concat(
              ProductField.where(field -> !IDENTITY.contains(field)).stream()
                  .map(ProductField::publishedKey),
              Stream.of(Translations.KEY, ProductState.RELATED, GALLERY, ATTACHMENTS))
          .toList();

  /** Throws a Problem unless each name is known. */
  public static Protection checked(List<String> typed) {
    if (typed.size() > MAX_NAMES) {
      throw Problem.field("protect", "spec.too-many-names", MAX_NAMES);
    }
    return new Protection(
        typed.stream()
            .map(
                name ->
                    Require.line("protect", name, ProductState.SPEC.length() + Definition.MAX_NAME))
            .map(
                name ->
                    isSpec(name) ? name : Require.choice("protect", name, FIELDS, field -> field))
            .distinct()
            .toList());
  }

  private static boolean isSpec(String name) {
    return name.startsWith(ProductState.SPEC) && name.length() > ProductState.SPEC.length();
  }

  public List<String> specNames() {
    return names.stream()
        .filter(Protection::isSpec)
        .map(name -> name.substring(ProductState.SPEC.length()))
        .toList();
  }

  public boolean covers(String name) {
    return names.contains(name);
  }

  /**
   * A discount and the tiers were worked out for their price, so they stay with it. A sale's price,
   * percentage and days are one thing, and so are the categories.
   */
  private boolean covers(ProductField field) {
    List<ProductField> sale =
        Stream.concat(ProductField.DISCOUNT.stream(), ProductField.SALE_DATES.stream()).toList();
    List<ProductField> together =
        sale.contains(field)
            ? Stream.concat(Stream.of(ProductField.PRICE), sale.stream()).toList()
            : field == ProductField.TIERS
                ? List.of(ProductField.PRICE, field)
                : ProductField.CATEGORIES.contains(field)
                    ? ProductField.CATEGORIES
                    : List.of(field);
    return together.stream().map(ProductField::publishedKey).anyMatch(names::contains);
  }

  /** The patch, less what it would change of the protected values that a product has itself. */
  ProductChange spare(ProductChange patch, ProductDetails own, Definitions definitions) {
    if (names.isEmpty()) {
      return patch;
    }
    ProductChange rest = patch.without(ProductField.where(this::covers));
    if (covers(Translations.KEY)) {
      rest = new ProductChange(rest.values(), Optional.empty(), rest.fromApi());
    }
    return rest.specs().isPresent()
        ? rest.withSpecs(withStoredSpecs(rest.specs().get(), own.specs(), definitions))
        : rest;
  }

  /**
   * The patch of a new variant, less the protected values that it can inherit. Its name and its
   * price are its own.
   */
  ProductChange spareInherited(ProductChange patch, Definitions definitions) {
    ProductChange rest =
        patch.without(
            ProductField.where(
                field ->
                    covers(field)
                        && field.is(ProductField.Trait.INHERITED)
                        && field != ProductField.NAME
                        && !ProductField.OF_PRICES.contains(field)));
    return rest.specs()
        .map(specs -> rest.withSpecs(withStoredSpecs(specs, List.of(), definitions)))
        .orElse(rest);
  }

  /**
   * A protected name goes on being protected after it is renamed. Its stored values keep their
   * place.
   */
  private List<Spec> withStoredSpecs(
      List<Spec> wanted, List<Spec> stored, Definitions definitions) {
    Set<String> keys =
        specNames().stream()
            .map(definitions::currentName)
            .map(Text::key)
            .collect(Collectors.toSet());
    Predicate<Spec> isProtected =
        spec -> keys.contains(Text.key(definitions.currentName(spec.name())));
    List<Spec> specs = new ArrayList<>(wanted.stream().filter(isProtected.negate()).toList());
    for (int place = 0; place < stored.size(); place++) {
      if (isProtected.test(stored.get(place))) {
        specs.add(Math.min(place, specs.size()), stored.get(place));
      }
    }
    return specs;
  }

  /** The files that a row may still give a product that exists. */
  List<NamedFile> spare(List<NamedFile> files) {
    return files.stream().filter(file -> !covers(file.document() ? ATTACHMENTS : GALLERY)).toList();
  }
}
