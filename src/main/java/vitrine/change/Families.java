package vitrine.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.catalog.Catalog;
import vitrine.catalog.DetailsRules;
import vitrine.catalog.DiscountDates;
import vitrine.catalog.Family;
import vitrine.catalog.Inheritance;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductWriter;
import vitrine.catalog.SpecsType;
import vitrine.db.Database;
import vitrine.history.Change;
import vitrine.history.History;
import vitrine.history.Journal;
import vitrine.language.Translations;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.spec.Spec;
import vitrine.text.Text;

/** Makes families, changes their variants together, and takes variants out of them. */
public final class Families {
  /** An option and the values that it is to have. */
  public record Axis(String name, List<String> values) {
    /** The values with commas between them, as people type them. */
    public String listed() {
      return String.join(", ", values);
    }
  }

  private final Database database;
  private final Catalog catalog;
  private final History history;

  public Families(Database database, Catalog catalog, History history) {
    this.history = history;
    this.database = database;
    this.catalog = catalog;
  }

  /** The variants that a reader may see, the oldest first. */
  public List<Product> variantsOf(Actor reader, Product parent) {
    return variantsOf(reader, List.of(parent)).apply(parent);
  }

  /** The same for each of these products, from one reading. */
  public Function<Product, List<Product>> variantsOf(Actor reader, List<Product> parents) {
    List<Long> ids =
        parents.stream().filter(parent -> parent.variants().all() > 0).map(Product::id).toList();
    Map<Long, List<Product>> byParent =
        (ids.isEmpty() ? List.<Product>of() : catalog.variantsOf(ids))
            .stream()
                .filter(variant -> variant.isVisibleTo(reader))
                .map(variant -> catalog.cutFor(reader, variant))
                .collect(Collectors.groupingBy(variant -> variant.own().parentId()));
    return parent -> byParent.getOrDefault(parent.id(), List.of());
  }

  /** The options that these variants have, each with its values. */
  public static List<Axis> axesOf(List<Product> variants) {
    return variants.stream()
        .flatMap(variant -> variant.own().options().stream())
        .collect(
            Collectors.groupingBy(
                option -> Text.key(option.name()), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            options ->
                new Axis(
                    options.get(0).name(), options.stream().map(Spec::value).distinct().toList()))
        .toList();
  }

  /**
   * Adds each combination that the family lacks, and gives their number. SKUs follow the parent's,
   * where they are free.
   */
  public int combine(Actor by, long parentId, List<Axis> axes) {
    if (axes.isEmpty() || axes.stream().anyMatch(axis -> axis.values().isEmpty())) {
      throw Problem.field("options", "family.values.missing");
    }
    if (axes.stream()
            .mapToDouble(axis -> axis.values().size())
            .reduce(1, (product, count) -> product * count)
        > Family.MAX_VARIANTS) {
      throw Problem.field("options", "family.too-large", Family.MAX_VARIANTS);
    }
    return write(
        by,
        writer -> {
          Product parent = writer.parent(parentId);
          Set<String> present =
              writer.variantsOf(parentId).stream()
                  .map(variant -> Spec.keyOf(variant.own().options()))
                  .collect(Collectors.toCollection(HashSet::new));
          List<List<Spec>> missing =
              combinations(axes).stream()
                  .filter(options -> present.add(Spec.keyOf(options)))
                  .toList();
          Set<String> taken =
              new HashSet<>(
                  catalog
                      .bySku(missing.stream().map(options -> skuFor(parent, options)).toList())
                      .keySet());
          for (List<Spec> options : missing) {
            String sku = skuFor(parent, options);
            writer.add(
                DetailsRules.apply(
                    catalog.blank(),
                    ProductChange.of(Map.of(ProductField.SKU, taken.add(Text.key(sku)) ? sku : ""))
                        .withParent(parentId)
                        .withOptions(options)));
          }
          return missing.size();
        });
  }

  private static List<List<Spec>> combinations(List<Axis> axes) {
    List<List<Spec>> all = List.of(List.of());
    for (Axis axis : axes) {
      all =
          all.stream()
              .flatMap(
                  start ->
                      axis.values().stream()
                          .map(
                              value ->
                                  Stream.concat(
                                          start.stream(),
                                          Stream.of(new Spec(axis.name(), value).normal()))
                                      .toList()))
              .toList();
    }
    return all;
  }

  private static String skuFor(Product parent, List<Spec> options) {
    String sku =
        parent.sku()
            + options.stream()
                .map(
                    option ->
                        "-"
                            + option
                                .value()
                                .toUpperCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\p{N}.]+", ""))
                .collect(Collectors.joining());
    return parent.sku().isEmpty() || sku.length() > ProductField.SKU.limit() ? "" : sku;
  }

  /**
   * Changes all variants or none. The changes are worked out from the present variants, within the
   * write.
   */
  public void save(
      Actor by, long parentId, Function<List<Product>, Function<Product, ProductChange>> merging) {
    write(
        by,
        writer -> {
          Map<Long, ProductDetails> revised = new LinkedHashMap<>();
          List<Problem.Fault> faults = new ArrayList<>();
          List<Product> variants = writer.variantsOf(writer.parent(parentId).id());
          Function<Product, ProductChange> changing = merging.apply(variants);
          for (Product variant : variants) {
            try {
              revised.put(
                  variant.id(),
                  variant.changedBy(
                      DiscountDates.keepingParents(
                          variant, changing.apply(variant), writer.today())));
            } catch (Problem e) {
              e.faults().forEach(fault -> faults.add(faultOf(variant, fault)));
            }
          }
          if (faults.isEmpty()) {
            faults.addAll(takenSkus(variants, revised));
          }
          if (!faults.isEmpty()) {
            throw Problem.fields(faults.stream().limit(50).toList());
          }
          writer.reviseAll(revised);
          return revised.size();
        });
  }

  private static Problem.Fault faultOf(Product variant, Problem.Fault fault) {
    return new Problem.Fault(
        fault.field() + "." + variant.id(),
        Message.of("text.about-thing", variant.optionValues(), fault.message()));
  }

  private List<Problem.Fault> takenSkus(List<Product> variants, Map<Long, ProductDetails> revised) {
    Function<Product, String> sku =
        variant -> revised.getOrDefault(variant.id(), variant.own()).text(ProductField.SKU);
    Map<String, Product> holders =
        new HashMap<>(
            catalog.bySku(
                variants.stream()
                    .filter(variant -> !sku.apply(variant).equals(variant.sku()))
                    .map(sku)
                    .toList()));
    holders.values().removeIf(holder -> revised.containsKey(holder.id()));
    return variants.stream()
        .filter(variant -> !Text.key(sku.apply(variant)).isEmpty())
        .flatMap(
            variant ->
                Stream.ofNullable(holders.putIfAbsent(Text.key(sku.apply(variant)), variant))
                    .map(
                        holder ->
                            faultOf(
                                variant,
                                Catalog.skuTaken(sku.apply(variant), holder).faults().get(0))))
        .toList();
  }

  /** Makes variants products of their own. Each keeps the values and files that it had. */
  public void takeOut(Actor by, long parentId, Set<Long> ids) {
    database.change(
        tx ->
            ProductWriter.run(
                tx,
                by,
                writer ->
                    among(writer, parentId, ids)
                        .forEach(
                            variant ->
                                writer.revise(variant.id(), Catalog.takeOut(tx, by, variant)))));
  }

  private static List<Product> among(ProductWriter writer, long parentId, Set<Long> ids) {
    return writer.variantsOf(writer.parent(parentId).id()).stream()
        .filter(variant -> ids.contains(variant.id()))
        .toList();
  }

  public void trash(Actor by, long parentId, Set<Long> ids) {
    database.change(
        tx ->
            ProductWriter.run(
                tx,
                by,
                writer ->
                    among(writer, parentId, ids)
                        .forEach(variant -> writer.setTrashed(variant.id(), true))));
  }

  /**
   * Makes products the variants of a new parent, which takes over what they all share and is the
   * first product of the change. Their options are the specifications that tell them apart, or else
   * their names under the given one.
   */
  public Change gather(
      Actor by, String name, List<Long> ids, String optionName, Optional<String> requestKey) {
    if (ids.size() > Family.MAX_VARIANTS) {
      throw Problem.invalid("family.too-large", Family.MAX_VARIANTS);
    }
    return history.once(
        requestKey,
        tx -> {
          Product parent = write(by, writer -> makeFamily(writer, name, ids, optionName));
          return Journal.of(tx)
              .begin(by.name(), Change.Kind.BULK, Message.of("change.title.gather", parent.name()));
        });
  }

  private Product makeFamily(ProductWriter writer, String name, List<Long> ids, String optionName) {
    writer.load(ids);
    List<Product> products = ids.stream().map(writer::product).toList();
    for (Product product : products) {
      if (product.trashed() || product.own().variant() || product.variants().all() > 0) {
        throw Problem.invalid("family.gather.not-alone", product.name());
      }
    }
    Product parent =
        writer.add(
            DetailsRules.apply(catalog.blank(), shared(products).with(ProductField.NAME, name)));
    Function<Product, List<Spec>> options = optionsFor(products, optionName);
    for (Product product : products) {
      List<Spec> own = options.apply(product);
      writer.revise(
          product.id(),
          Inheritance.lean(
              product.changedBy(
                  ProductChange.NONE
                      .withParent(parent.id())
                      .withOptions(own)
                      .withSpecs(
                          product.specs().stream().filter(spec -> !own.contains(spec)).toList())),
              parent.own()));
    }
    return parent;
  }

  private static ProductChange shared(List<Product> products) {
    Product first = products.get(0);
    Map<ProductField, String> texts =
        Stream.of(
                ProductField.BRAND,
                ProductField.CATEGORY,
                ProductField.DESCRIPTION,
                ProductField.BUY_URL)
            .filter(
                field ->
                    products.stream()
                        .allMatch(
                            product -> product.own().text(field).equals(first.own().text(field))))
            .collect(Collectors.toMap(field -> field, first.own()::text));
    Map<String, String> translated = new HashMap<>();
    Translations.Field description = ProductField.DESCRIPTION.translated();
    for (String tag : first.own().translations().byTag().keySet()) {
      List<String> all =
          products.stream()
              .map(product -> product.own().translations().get(tag, description.key()))
              .distinct()
              .toList();
      if (all.size() == 1 && texts.containsKey(ProductField.DESCRIPTION)) {
        translated.put(description.in(tag), all.get(0));
      }
    }
    return ProductChange.of(texts)
        .withTranslations(translated)
        .withPublished(products.stream().anyMatch(Product::published))
        .withSpecs(
            first.specs().stream()
                .filter(
                    spec ->
                        products.stream()
                            .allMatch(
                                product -> Spec.agree(first.specs(), product.specs(), spec.name())))
                .toList());
  }

  private static Function<Product, List<Spec>> optionsFor(
      List<Product> products, String optionName) {
    List<String> names = new ArrayList<>();
    Function<Product, List<Spec>> bySpecs =
        product ->
            names.stream().flatMap(name -> Spec.named(product.specs(), name).stream()).toList();
    long apart = 1;
    for (Spec spec : products.get(0).specs()) {
      if (names.size() < ProductField.OPTIONS.limit()
          && products.stream()
              .allMatch(
                  product ->
                      Spec.named(product.specs(), spec.name())
                          .filter(
                              own ->
                                  !own.value().isEmpty()
                                      && own.value().length() <= SpecsType.MAX_OPTION)
                          .isPresent())) {
        names.add(spec.name());
        long now = products.stream().map(bySpecs).map(Spec::keyOf).distinct().count();
        if (now == apart) {
          names.remove(names.size() - 1);
        }
        apart = now;
      }
    }
    boolean namesDiffer =
        products.stream()
                .map(product -> Text.key(Text.shorten(product.name(), 80)))
                .distinct()
                .count()
            == products.size();
    return apart == products.size() && !names.isEmpty()
        ? bySpecs
        : product ->
            List.of(
                new Spec(
                    optionName,
                    Text.shorten(product.name(), 80)
                        + (namesDiffer ? "" : " (" + product.id() + ")")));
  }

  private <T> T write(Actor by, Function<ProductWriter, T> work) {
    return database.write(tx -> ProductWriter.get(tx, by, work));
  }
}
