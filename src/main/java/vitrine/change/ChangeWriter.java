package vitrine.change;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import vitrine.account.Actor;
import vitrine.catalog.Catalog;
import vitrine.catalog.DetailsRules;
import vitrine.catalog.Inheritance;
import vitrine.catalog.Product;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductFile;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.ProductQueries;
import vitrine.catalog.ProductState;
import vitrine.catalog.ProductWriter;
import vitrine.catalog.Relation;
import vitrine.catalog.Shelves;
import vitrine.db.Tx;
import vitrine.history.Diff;
import vitrine.history.Draft;
import vitrine.history.Entry;
import vitrine.history.Journal;
import vitrine.media.Library;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.spec.Spec;
import vitrine.text.Text;

/**
 * Takes the steps of a change within one write. Each is merged with what others have done since its
 * author looked. What cannot be done is recorded as skipped, and stops nothing else.
 */
public final class ChangeWriter {
  /** A write stops taking products once they have this many variants. */
  private static final int MAX_VARIANTS_AT_ONCE = 1000;

  private final Tx tx;
  private final Actor by;
  private final ProductWriter products;
  private final Source source;

  private ChangeWriter(Tx tx, Actor by, ProductWriter products, Source source) {
    this.tx = tx;
    this.by = by;
    this.products = products;
    this.source = source;
  }

  /** Gives writers what they need besides their transaction. */
  public record Source(Catalog catalog, Library library, Leftovers leftovers) {
    public <T> T write(Tx tx, Actor by, Function<ChangeWriter, T> work) {
      return ProductWriter.get(
          tx, by, products -> work.apply(new ChangeWriter(tx, by, products, this)));
    }
  }

  Tx tx() {
    return tx;
  }

  public ProductWriter products() {
    return products;
  }

  /**
   * Reads as many of these products as one write should take, with their families, and gives their
   * ids.
   */
  List<Long> loadSome(List<Long> ids) {
    Map<Long, Integer> variants = ProductQueries.variantCounts(tx, ids);
    int taken = 0;
    for (int sum = 0; taken < ids.size() && sum < MAX_VARIANTS_AT_ONCE; taken++) {
      sum += variants.getOrDefault(ids.get(taken), 0);
    }
    products.load(ids.subList(0, taken));
    return ids.subList(0, taken);
  }

  /** As it stands now, in the trash too. */
  public Product product(long id) {
    return products.find(id).orElseThrow(() -> Problem.conflict("change.product-gone"));
  }

  /** Does some work on one product. If that is refused, the product is skipped. */
  public void attempt(long id, Runnable work) {
    refusalOf(work).ifPresent(problem -> skip(id, problem));
  }

  private static Optional<Problem> refusalOf(Runnable work) {
    try {
      work.run();
      return Optional.empty();
    } catch (Problem e) {
      if (e.isPassing()) {
        throw e;
      }
      return Optional.of(e);
    }
  }

  void skip(long id, Problem why) {
    String field = why.faults().isEmpty() ? "" : why.faults().get(0).field();
    entryOf(id).skip(new Entry.Skip(field, new Diff(null, null), why.reason()));
  }

  private Draft entryOf(long id) {
    return products
        .find(id)
        .map(product -> product.entryIn(tx, by))
        .orElseGet(() -> Journal.of(tx).entryFor(by.name(), id));
  }

  /**
   * Gives a product the checked details that its author wants, as far as those differ from the ones
   * that they saw.
   */
  public void revise(long id, ProductDetails seen, ProductDetails wanted) {
    if (seen.equals(product(id).own())) {
      products.revise(id, wanted);
    } else {
      take(new ProductStep(id, ProductState.stepBetween(seen, wanted)));
    }
  }

  /** Takes one step, or throws a Problem. */
  public void take(ProductStep step) {
    long id = step.productId();
    ProductState present = state(id, step.diffs().keySet());
    ProductState.Merged merged = present.merge(step.diffs());
    ProductState next = merged.state();
    boolean trashed = Boolean.parseBoolean(next.get(ProductState.TRASHED));
    if (!trashed
        && products.isInTrash(id)
        && product(id).own().variant()
        && product(id).head().trashed()) {
      throw Problem.conflict("change.parent-in-trash");
    }
    setDetails(product(id), next.details(product(id).own().decimals()));
    if (trashed != products.isInTrash(id)) {
      products.setTrashed(id, trashed);
    }
    products.relate(
        id,
        Relation.read(requireNonNullElse(next.get(ProductState.RELATED), "")).stream()
            .limit(Relation.MAX_OF_A_PRODUCT)
            .toList());
    for (ProductFile.Shelf shelf : ProductFile.Shelf.values()) {
      if (step.diffs().containsKey(shelf.field())) {
        setFiles(product(id), shelf, next.list(shelf.field()));
      }
    }
    Map<String, Diff> spared = new LinkedHashMap<>(step.spared());
    merged
        .spared()
        .forEach(
            field ->
                spared.put(
                    field,
                    new Diff(present.get(field), requireNonNull(step.diffs().get(field)).to())));
    spared.forEach(
        (field, wanted) ->
            entryOf(id).skip(new Entry.Skip(field, wanted, Message.of("change.spared"))));
  }

  /** All of a product, but its files only if they are among these fields. */
  ProductState state(long id, Set<String> fields) {
    Product product = product(id);
    ProductState state =
        ProductState.of(product.own())
            .with(ProductState.TRASHED, Boolean.toString(products.isInTrash(id)))
            .with(ProductState.RELATED, Relation.inHistory(product.related()));
    for (ProductFile.Shelf shelf : ProductFile.Shelf.values()) {
      if (fields.contains(shelf.field())) {
        state =
            state.with(shelf.field(), ProductState.joined(new Shelves(tx, by).idsOn(id, shelf)));
      }
    }
    return state;
  }

  private void setDetails(Product product, ProductDetails details) {
    if (details.equals(product.own())) {
      return;
    }
    DetailsRules.requireFit(details);
    if (details.parentId() != product.own().parentId()) {
      prepareMove(product);
    }
    String sku = details.text(ProductField.SKU);
    if (!sku.equals(product.sku())) {
      clearAway(
          source.catalog.bySku(List.of(sku)).values().stream()
              .filter(holder -> holder.id() != product.id())
              .toList(),
          holder -> holder.own().without(List.of(ProductField.SKU)));
      source.catalog.requireFreeSku(sku, product.id());
    }
    products.revise(product.id(), details);
  }

  /**
   * Leaving a family in the trash would take the variant out of the trash. And no variant has
   * variants.
   */
  private void prepareMove(Product product) {
    if (product.own().variant() && product.head().trashed()) {
      throw Problem.conflict("change.parent-in-trash");
    }
    if (product.variants().all() > 0) {
      clearAway(
          source.catalog.variantsOf(List.of(product.id())),
          variant -> Inheritance.alone(variant.own(), product.own()));
    }
  }

  /** Gives other details to those of these products that are leftovers. They stay in the trash. */
  private void clearAway(Collection<Product> inTheWay, Function<Product, ProductDetails> details) {
    Set<Long> leftovers = source.leftovers.among(inTheWay);
    inTheWay.stream()
        .filter(other -> leftovers.contains(other.id()))
        .forEach(other -> products.revise(other.id(), details.apply(other)));
  }

  /**
   * A file comes back with the audience that it has now. One that was deleted for good is named.
   */
  private void setFiles(Product product, ProductFile.Shelf shelf, List<String> fileIds) {
    List<String> existing =
        fileIds.stream()
            .filter(id -> source.library.find(id).isPresent())
            .limit(ProductMedia.MAX_FILES)
            .toList();
    new Shelves(tx, by).set(product, shelf, existing);
    if (existing.size() < fileIds.size()) {
      skip(product.id(), Problem.field(shelf.field(), "change.file-gone"));
    }
  }

  /**
   * Takes steps that may stand in each other's way, as when one frees the SKU that another needs.
   * Each is checked by the guard first.
   */
  void takeAll(List<ProductStep> steps, Consumer<ProductStep> guard) {
    Map<ProductStep, Problem> refused = tryAll(steps, guard);
    for (int before = steps.size(); !refused.isEmpty() && refused.size() < before; ) {
      before = refused.size();
      refused = tryAll(refused.keySet(), guard);
    }
    if (!refused.isEmpty()) {
      swap(
          refused.keySet().stream()
              .filter(step -> refusalOf(() -> guard.accept(step)).isEmpty())
              .toList());
      tryAll(refused.keySet(), guard).forEach((step, why) -> skip(step.productId(), why));
    }
  }

  private Map<ProductStep, Problem> tryAll(
      Collection<ProductStep> steps, Consumer<ProductStep> guard) {
    Map<ProductStep, Problem> refused = new LinkedHashMap<>();
    for (ProductStep step : steps) {
      refusalOf(
              () -> {
                guard.accept(step);
                take(step);
              })
          .ifPresent(why -> refused.put(step, why));
    }
    return refused;
  }

  /** Variants of one family that only trade their SKUs and options can change only all at once. */
  private void swap(Collection<ProductStep> steps) {
    Map<Long, Map<Long, ProductDetails>> byParent = new HashMap<>();
    for (ProductStep step : steps) {
      products
          .find(step.productId())
          .filter(product -> product.own().variant() && !product.trashed())
          .ifPresent(
              variant -> {
                ProductDetails next =
                    ProductState.of(variant.own())
                        .merge(step.diffs())
                        .state()
                        .details(variant.own().decimals());
                if (next.parentId() == variant.own().parentId()
                    && refusalOf(() -> DetailsRules.requireFit(next)).isEmpty()) {
                  byParent
                      .computeIfAbsent(next.parentId(), absent -> new LinkedHashMap<>())
                      .put(variant.id(), next);
                }
              });
    }
    byParent.values().stream()
        .filter(family -> onlyTrade(family, details -> Text.key(details.text(ProductField.SKU))))
        .filter(family -> onlyTrade(family, details -> Spec.keyOf(details.options())))
        .forEach(products::reviseAll);
  }

  private boolean onlyTrade(
      Map<Long, ProductDetails> variants, Function<ProductDetails, String> key) {
    return variants.values().stream()
        .map(key)
        .sorted()
        .toList()
        .equals(
            variants.keySet().stream().map(id -> key.apply(product(id).own())).sorted().toList());
  }
}
