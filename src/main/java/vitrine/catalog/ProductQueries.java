package vitrine.catalog;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.event.EventType;

/** Reads and announces several rows of products at once, within a transaction. */
public final class ProductQueries {
  private static final String DEMO = "SELECT p.id FROM Product p WHERE p.demo = TRUE";

  private ProductQueries() {}

  /** The rows as records, in their order. Their parents take one more query, if any are missing. */
  public static List<Product> toRecords(Tx tx, List<ProductRow> rows) {
    LocalDate today = tx.today();
    Map<Long, Product> heads = new HashMap<>();
    Consumer<ProductRow> keep =
        row -> heads.computeIfAbsent(row.id(), absent -> row.toRecord(today, row.own(), null));
    rows.stream().filter(row -> row.parentId() == 0).forEach(keep);
    withIds(
            tx,
            rows.stream()
                .map(row -> row.parentId())
                .filter(id -> id != 0 && !heads.containsKey(id))
                .distinct()
                .toList())
        .forEach(keep);
    return rows.stream()
        .map(
            row ->
                row.parentId() == 0
                    ? requireNonNull(heads.get(row.id()))
                    : row.toRecord(today, row.own(), heads.get(row.parentId())))
        .toList();
  }

  /** How many variants each of these products has, in any state. */
  public static Map<Long, Integer> variantCounts(Tx tx, Collection<Long> ids) {
    return tx
        .among(
            ids.stream().distinct().sorted().toList(),
            Object[].class,
            "SELECT p.id, p.variantRows FROM Product p WHERE p.id IN ?1")
        .stream()
        .collect(Collectors.toMap(row -> (Long) row[0], row -> (Integer) row[1]));
  }

  static List<ProductRow> withIds(Tx tx, Collection<Long> ids) {
    return tx.among(ids, ProductRow.class, "SELECT p FROM Product p WHERE p.id IN ?1");
  }

  /** The variants of these products in any state, the oldest first. */
  static List<ProductRow> below(Tx tx, Collection<Long> parentIds) {
    return tx
        .among(parentIds, ProductRow.class, "SELECT p FROM Product p WHERE p.parentId IN ?1")
        .stream()
        .sorted(Comparator.comparingLong(row -> row.id()))
        .toList();
  }

  /** Tells systems that copy these products, and their variants, of a change to their files. */
  static void touch(Tx tx, List<ProductRow> rows) {
    announce(tx, rows).forEach(row -> row.stamp(tx));
  }

  /** Writes an event for each of these products and their variants, and gives all their rows. */
  static List<ProductRow> announce(Tx tx, List<ProductRow> rows) {
    List<ProductRow> all =
        Stream.concat(
                rows.stream(),
                below(
                    tx, rows.stream().filter(ProductRow::hasVariants).map(ProductRow::id).toList())
                    .stream())
            .toList();
    all.stream()
        .filter(row -> row.stage() != ProductRow.TRASHED)
        .forEach(row -> EventLog.record(tx, EventType.PRODUCT_UPDATED, row.id()));
    return all;
  }

  /** The rows that name one of these products as related. */
  static List<ProductRow> relatedTo(Tx tx, Set<Long> ids) {
    return withIds(
        tx,
        tx
            .list(Object[].class, "SELECT p.id, p.related FROM Product p WHERE p.related <> ''")
            .stream()
            .filter(
                row ->
                    Relation.read((String) row[1]).stream()
                        .anyMatch(relation -> ids.contains(relation.productId())))
            .map(row -> (Long) row[0])
            .toList());
  }

  static List<Long> demoIds(Tx tx) {
    return tx.list(Long.class, DEMO);
  }

  static boolean holdDemo(Tx tx) {
    return tx.first(Long.class, DEMO).isPresent();
  }
}
