package vitrine.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import vitrine.catalog.Catalog;
import vitrine.catalog.DetailsRules;
import vitrine.catalog.Inheritance;
import vitrine.catalog.Level;
import vitrine.catalog.Levels;
import vitrine.catalog.Product;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductState;
import vitrine.catalog.ProductWriter;
import vitrine.catalog.Relation;
import vitrine.change.ChangeWriter;
import vitrine.change.ProductStep;
import vitrine.change.ProductVersions;
import vitrine.db.Tx;
import vitrine.history.Diff;
import vitrine.importing.plan.ImportTarget;
import vitrine.importing.plan.Step;
import vitrine.oldaddress.OldAddresses;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Hands one batch of a plan's steps to the change engine. */
final class StepWriter {
  private final Tx tx;
  private final ChangeWriter writer;
  private final ProductWriter products;
  private final ImportTarget target;
  private final SheetImport job;
  private final ProductDetails blank;
  private final Map<String, Long> oldAddresses = new LinkedHashMap<>();

  StepWriter(Tx tx, ChangeWriter writer, ImportTarget target, SheetImport job) {
    this.tx = tx;
    this.writer = writer;
    this.target = target;
    this.job = job;
    products = writer.products();
    blank = target.catalog().blank();
  }

  /** Gives the steps that went through, each with its product's id. */
  List<Map.Entry<Step, Long>> take(List<Step> steps) {
    Map<String, Product> holders = holdersOfSkus(steps);
    products.load(
        steps.stream()
            .flatMap(step -> Stream.of(step.creates() ? 0 : step.id(), step.parent()))
            .map(job::productId)
            .toList());
    Map<Long, ProductVersions.Past> pasts = pastsOf(steps);
    List<Map.Entry<Step, Long>> done = new ArrayList<>();
    for (Step step : steps) {
      Optional<Product> holder = Optional.ofNullable(holders.get(Text.key(step.newSku())));
      long id =
          holder.filter(any -> step.creates()).map(Product::id).orElse(job.productId(step.id()));
      writer.attempt(
          id,
          () ->
              done.add(
                  Map.entry(
                      step,
                      step.creates() && holder.isEmpty()
                          ? create(step)
                          : change(step, writer.product(id), holder, pasts))));
    }
    OldAddresses.leadToProducts(tx, oldAddresses);
    return done;
  }

  /**
   * The products that have the steps' SKUs by now. What an undo has left in the trash makes room.
   */
  private Map<String, Product> holdersOfSkus(List<Step> steps) {
    List<String> skus = steps.stream().map(Step::newSku).toList();
    Map<String, Product> holders = target.catalog().bySku(skus);
    Set<Long> leftovers = target.leftovers().among(holders.values());
    if (leftovers.isEmpty()) {
      return holders;
    }
    products.load(leftovers);
    leftovers.stream().filter(id -> products.find(id).isPresent()).forEach(products::purge);
    tx.flush();
    return target.catalog().bySku(skus);
  }

  /** What the sheet's author saw of the products that have changed since. */
  private Map<Long, ProductVersions.Past> pastsOf(List<Step> steps) {
    Map<Long, Long> versions = new HashMap<>();
    steps.stream()
        .filter(step -> step.version() != 0)
        .forEach(step -> versions.put(step.id(), step.version()));
    ToLongFunction<Product> seen = product -> versions.getOrDefault(product.id(), 0L);
    return target
        .versions()
        .at(
            versions.keySet().stream()
                .flatMap(id -> products.find(id).stream())
                .filter(product -> product.version() != seen.applyAsLong(product))
                .toList(),
            seen);
  }

  private long create(Step step) {
    return products.add(job.productId(step.id()), wanted(step, blank)).id();
  }

  private long change(
      Step step, Product product, Optional<Product> holder, Map<Long, ProductVersions.Past> pasts) {
    long id = product.id();
    if (product.trashed()) {
      throw Problem.conflict("change.product-in-trash");
    }
    if (!step.level().isEmpty()) {
      Levels.put(tx, step.level(), Level.of(id, step.shared()));
    } else if (!step.oldAddresses().isEmpty()) {
      step.oldAddresses().forEach(address -> oldAddresses.put(address, id));
    } else if (step.related().isPresent()) {
      relate(product, step.related().get());
    } else {
      // If the step was to create it, all that it has is someone else's work.
      ProductDetails seen =
          step.creates()
              ? blank
              : Optional.ofNullable(pasts.get(id))
                  .map(past -> past.product().own())
                  .orElse(product.own());
      ProductDetails wanted = wanted(step, seen);
      if (holder.isPresent() && holder.get().id() != id && seen.equals(product.own())) {
        throw Catalog.skuTaken(step.newSku(), holder.get());
      }
      writer.revise(id, seen, wanted);
    }
    return id;
  }

  private void relate(Product product, Step.Related related) {
    List<Relation> wanted =
        related.wanted().stream()
            .map(relation -> new Relation(relation.kind(), job.productId(relation.productId())))
            .toList();
    writer.take(
        new ProductStep(
            product.id(),
            Map.of(
                ProductState.RELATED,
                new Diff(
                    Relation.inHistory(related.seen().orElse(product.related())),
                    Relation.inHistory(wanted)))));
  }

  private ProductDetails wanted(Step step, ProductDetails seen) {
    if (step.parent() == 0) {
      return DetailsRules.apply(
          seen,
          step.patch(),
          products.find(seen.parentId()).map(parent -> parent.pricing().price()).orElse(null));
    }
    Product parent = products.parent(job.productId(step.parent()));
    ProductDetails own =
        DetailsRules.apply(seen, step.patch().withParent(parent.id()), parent.pricing().price());
    return step.lean() ? Inheritance.lean(own, parent.own()) : own;
  }
}
