package vitrine.listing;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.CollationKey;
import com.ibm.icu.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vitrine.spec.Definition;
import vitrine.spec.Figures;
import vitrine.spec.ValueOrder;
import vitrine.spec.ValueText;

/**
 * The order of products by one specification: by the least number, or downwards by the greatest.
 * Where the column is not one of numbers, its other values follow in their order. Products that
 * have none come last.
 */
final class SpecOrder {
  private static final int LAST = Integer.MAX_VALUE;

  private record Keyed(String text, double size, CollationKey letters) {}

  private final List<Column> columns;

  /** For each column, each value's rank at its ordinal. */
  private final int[][] ranks;

  /** The columns after the first stand in for it, on products from other makers' lists. */
  SpecOrder(
      List<Column> columns, boolean descending, ProductFilter.Scope scope, Collator alphabet) {
    this.columns = columns;
    Function<Column, IntStream> read =
        column -> column.uses.ordinalsIn(scope).filter(column::isRead);
    Function<Column, IntToDoubleFunction> key =
        column ->
            ordinal ->
                (descending ? -column.numbers.most(ordinal) : column.numbers.least(ordinal)) + 0.0;
    double[] keys =
        columns.stream()
            .flatMapToDouble(column -> read.apply(column).mapToDouble(key.apply(column)))
            .sorted()
            .toArray();
    int[] tied = new int[keys.length];
    for (int at = 1; at < keys.length; at++) {
      tied[at] =
          Figures.overlap(keys[at], keys[at], keys[at - 1], keys[at - 1]) ? tied[at - 1] : at;
    }
    ranks = new int[columns.size()][];
    for (int at = 0; at < ranks.length; at++) {
      int[] own = new int[columns.get(at).uses.values.size];
      IntToDoubleFunction ownKey = key.apply(columns.get(at));
      Arrays.fill(own, LAST);
      read.apply(columns.get(at))
          .forEach(
              ordinal ->
                  own[ordinal] = tied[Arrays.binarySearch(keys, ownKey.applyAsDouble(ordinal))]);
      ranks[at] = own;
    }
    if (columns.get(0).kind() != Definition.Kind.NUMBER) {
      rankTexts(scope, keys.length, descending, alphabet);
    }
  }

  private void rankTexts(
      ProductFilter.Scope scope, int firstRank, boolean descending, Collator alphabet) {
    Column column = columns.get(0);
    Map<String, List<Integer>> byKey =
        column
            .uses
            .ordinalsIn(scope)
            .filter(ordinal -> !column.isRead(ordinal))
            .boxed()
            .collect(Collectors.groupingBy(ordinal -> ValueText.key(column.text(ordinal))));
    List<String> texts =
        byKey.keySet().stream()
            .map(
                text ->
                    new Keyed(
                        text, ValueOrder.placeAmongSizes(text), alphabet.getCollationKey(text)))
            .sorted(
                Comparator.comparingDouble(Keyed::size)
                    .thenComparing(Keyed::letters)
                    .thenComparing(Keyed::text))
            .map(Keyed::text)
            .collect(Collectors.toCollection(ArrayList::new));
    if (descending) {
      Collections.reverse(texts);
    }
    for (int at = 0; at < texts.size(); at++) {
      for (int ordinal : requireNonNull(byKey.get(texts.get(at)))) {
        ranks[0][ordinal] = firstRank + at;
      }
    }
  }

  /** Gives the ranks of products by their ids, in a pass over so many. The lower comes first. */
  IntUnaryOperator ranksIn(ProductTable table, int products) {
    int column = columns.get(0).id;
    ValueCodes codes = new ValueCodes(table, column, columns.size() == 1 ? products : 0);
    int[] byOrdinal = ranks[0];
    return id -> {
      int code = codes.of(id);
      return code == codes.unknown
          ? rankOf(table.at(id))
          : code == ValueCodes.NO_VALUE ? LAST : byOrdinal[code - 1];
    };
  }

  private int rankOf(IndexedProduct product) {
    int rank = LAST;
    Shape shape = product.shape;
    for (int column = 0; column < ranks.length; column++) {
      for (int at = shape.firstPlaceOf(columns.get(column).id);
          at != Shape.NOWHERE;
          at = shape.placeAfter(at)) {
        rank = Math.min(rank, ranks[column][product.valueAt(at)]);
      }
    }
    return rank;
  }
}
