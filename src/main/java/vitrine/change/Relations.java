package vitrine.change;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductWriter;
import vitrine.catalog.Relation;
import vitrine.db.Database;
import vitrine.problem.Problem;

/** Accessories, spare parts, successors and similar products. */
public final class Relations {
  /** A related product that the reader may see. */
  public record Related(Relation.Kind kind, Product product) {}

  private final Database database;
  private final Catalog catalog;

  public Relations(Database database, Catalog catalog) {
    this.database = database;
    this.catalog = catalog;
  }

  /** Gives the relations of each of these products, from one reading of all that they name. */
  public Function<Product, List<Related>> of(Actor reader, List<Product> products) {
    Map<Long, Product> named =
        catalog.byId(
            products.stream()
                .flatMap(product -> product.related().stream())
                .map(Relation::productId)
                .toList());
    return product ->
        product.related().stream()
            .flatMap(
                relation ->
                    Stream.ofNullable(named.get(relation.productId()))
                        .filter(other -> other.isVisibleTo(reader))
                        .map(other -> new Related(relation.kind(), catalog.cutFor(reader, other))))
            .toList();
  }

  public void set(Actor by, long id, List<Relation> relations) {
    change(by, id, present -> relations);
  }

  /** Relations to products in the trash stay, for when those come back. */
  public void change(Actor by, long id, UnaryOperator<List<Relation>> changing) {
    database.change(
        tx -> {
          List<Relation> stored = catalog.visibleTo(by, id).related();
          Map<Long, Product> before =
              catalog.byId(stored.stream().map(Relation::productId).toList());
          Map<Boolean, List<Relation>> byTrashed =
              stored.stream()
                  .filter(relation -> before.containsKey(relation.productId()))
                  .collect(
                      Collectors.partitioningBy(
                          relation -> requireNonNull(before.get(relation.productId())).trashed()));
          List<Relation> wanted =
              changing.apply(byTrashed.getOrDefault(false, List.of())).stream().distinct().toList();
          check(id, wanted);
          ProductWriter.run(
              tx,
              by,
              writer ->
                  writer.relate(
                      id,
                      Stream.concat(
                              wanted.stream(), byTrashed.getOrDefault(true, List.of()).stream())
                          .limit(Relation.MAX_OF_A_PRODUCT)
                          .toList()));
        });
  }

  private void check(long id, List<Relation> relations) {
    if (relations.size() > Relation.MAX_OF_A_PRODUCT) {
      throw Problem.field("related", "product.related.too-many", Relation.MAX_OF_A_PRODUCT);
    }
    Map<Long, Product> named = catalog.byId(relations.stream().map(Relation::productId).toList());
    for (Relation relation : relations) {
      Product other = named.get(relation.productId());
      if (other == null || other.trashed()) {
        throw Problem.field("related", "product.related.unknown", relation.productId());
      }
      if (other.id() == id) {
        throw Problem.field("related", "product.related.itself");
      }
    }
  }
}
