package vitrine.listing;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.ProductRow;

/** All products at one point of the event log. It never changes: an event makes another. */
public final class ProductTable {
  private static final int MAX_INSERTED = 1000;
  private static final int[] NONE = {};
  private static final byte GONE = -1;

  /** One published product outweighs all drafts, so that no visitor sees a draft's spelling. */
  private static final long PUBLISHED_WEIGHT = 1L << 31;

  /** Names sort by the language at a place. */
  private record Order(Sort sort, int place) {}

  public final Traits traits;

  /** Each listed value at its slot. */
  public final List<Traits.Value> values;

  private final @Nullable IndexedProduct[] byId;
  private final int[][] variantsById;

  /**
   * Each product's stage, and the number of words in its name. A pass over all is fast, because
   * they are packed.
   */
  private final byte[] stages;

  private final byte[] nameWords;

  private final int[] publishedBySlot;
  private final long[] weightBySpelling;
  private int publishedWithStock;
  private final Map<Order, int[]> orders = new ConcurrentHashMap<>();

  private ProductTable(Traits traits) {
    this.traits = traits;
    values = List.of();
    byId = new IndexedProduct[0];
    variantsById = new int[0][];
    stages = new byte[0];
    nameWords = new byte[0];
    publishedBySlot = new int[0];
    weightBySpelling = new long[0];
  }

  private ProductTable(ProductTable old, int size, long[] weightBySpelling) {
    this.weightBySpelling = weightBySpelling;
    traits = old.traits;
    values = traits.bySlot(weightBySpelling);
    byId = Arrays.copyOf(old.byId, size);
    variantsById = Arrays.copyOf(old.variantsById, size);
    stages = Arrays.copyOf(old.stages, size);
    Arrays.fill(stages, old.size(), size, GONE);
    nameWords = Arrays.copyOf(old.nameWords, size);
    publishedBySlot = Arrays.copyOf(old.publishedBySlot, values.size());
    publishedWithStock = old.publishedWithStock;
  }

  public static ProductTable empty(Traits traits) {
    return new ProductTable(traits);
  }

  public boolean covers(ProductFilter.Scope scope, int id) {
    return id < stages.length && stages[id] != GONE && scope.covers(stages[id]);
  }

  public int wordsInNameOf(int id) {
    return nameWords[id];
  }

  /** One more than the highest id. */
  public int size() {
    return byId.length;
  }

  public @Nullable IndexedProduct get(int id) {
    return id < byId.length ? byId[id] : null;
  }

  /** Whether the stock of any published product is known. */
  boolean knowsStock() {
    return publishedWithStock > 0;
  }

  public int publishedWith(Traits.Value value) {
    return publishedBySlot[value.slot()];
  }

  /** A new table, from which these ids are removed and to which these products are then added. */
  public ProductTable with(Collection<Long> gone, List<IndexedProduct> added) {
    int size =
        Math.max(
            size(),
            added.stream()
                .mapToInt(product -> Math.max(product.id, product.parentId) + 1)
                .max()
                .orElse(0));

    List<IndexedProduct> removed =
        gone.stream().map(id -> get(id.intValue())).filter(Objects::nonNull).toList();
    long[] weights = Arrays.copyOf(weightBySpelling, traits.spellings());
    removed.forEach(product -> weigh(weights, product, -1));
    added.forEach(product -> weigh(weights, product, 1));
    ProductTable next = new ProductTable(this, size, weights);
    removed.forEach(
        product -> {
          next.byId[product.id] = null;
          next.stages[product.id] = GONE;
          next.count(product, -1);
        });
    added.forEach(
        product -> {
          next.byId[product.id] = product;
          next.stages[product.id] = (byte) product.stage;
          next.nameWords[product.id] = (byte) Math.min(Byte.MAX_VALUE, product.nameWords);
          next.count(product, 1);
        });
    next.regroup(removed, added);
    if (removed.size() + added.size() <= MAX_INSERTED) {
      orders.forEach(
          (order, ids) ->
              next.orders.put(
                  order,
                  reorder(ids, comparator(order.sort(), order.place()), removed, added, next)));
    }
    return next;
  }

  private static void weigh(long[] weights, IndexedProduct product, int change) {
    long weight =
        product.stage == ProductRow.PUBLISHED
            ? PUBLISHED_WEIGHT
            : product.stage == ProductRow.DRAFT ? 1 : 0;
    for (Traits.Value value : product.values) {
      weights[value.spelling()] += change * weight;
    }
  }

  private void regroup(List<IndexedProduct> removed, List<IndexedProduct> added) {
    Map<Integer, Set<Integer>> families = new HashMap<>();
    Function<IndexedProduct, Set<Integer>> siblings =
        product ->
            families.computeIfAbsent(
                product.parentId,
                id ->
                    Arrays.stream(variantsOf(id))
                        .boxed()
                        .collect(Collectors.toCollection(TreeSet::new)));
    removed.stream()
        .filter(product -> product.parentId != 0)
        .forEach(product -> siblings.apply(product).remove(product.id));
    added.stream()
        .filter(product -> product.parentId != 0)
        .forEach(product -> siblings.apply(product).add(product.id));
    families.forEach(
        (id, variants) ->
            variantsById[id] = variants.stream().mapToInt(Integer::intValue).toArray());
  }

  /**
   * The ids of a product's variants, in any state. The array is shared, and must not be changed.
   */
  public int[] variantsOf(int id) {
    return variantsById[id] == null ? NONE : variantsById[id];
  }

  private void count(IndexedProduct product, int change) {
    if (product.stage == ProductRow.PUBLISHED && product.availability != null) {
      publishedWithStock += change;
    }
    for (int i = 0; product.stage == ProductRow.PUBLISHED && i < product.values.length; i++) {
      publishedBySlot[product.values[i].slot()] += change;
    }
  }

  /** Moving a few ids costs far less than sorting all again. */
  private int[] reorder(
      int[] old,
      Comparator<IndexedProduct> order,
      List<IndexedProduct> removed,
      List<IndexedProduct> added,
      ProductTable next) {
    int[] ids = Arrays.copyOf(old, old.length + added.size());
    int length = old.length;
    for (IndexedProduct product : removed) {
      int at = place(ids, length, product, order);
      System.arraycopy(ids, at + 1, ids, at, --length - at);
    }
    for (IndexedProduct product : added) {
      int at = next.place(ids, length, product, order);
      System.arraycopy(ids, at, ids, at + 1, length++ - at);
      ids[at] = product.id;
    }
    return Arrays.copyOf(ids, length);
  }

  private int place(
      int[] ids, int length, IndexedProduct product, Comparator<IndexedProduct> order) {
    int low = 0;
    for (int high = length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (order.compare(requireNonNull(byId[ids[middle]]), product) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Works out ahead what the first list would have to. */
  public void prepare() {
    inOrder(Sort.NAME, 0);
  }

  /** The ids of all products in an order. The array is shared, and must not be changed. */
  public int[] inOrder(Sort sort, int place) {
    return orders.computeIfAbsent(
        new Order(sort, sort.key() == Sort.Key.NAME ? place : 0),
        absent ->
            Arrays.stream(byId)
                .filter(Objects::nonNull)
                .sorted(comparator(sort, place))
                .mapToInt(product -> product.id)
                .toArray());
  }

  public static Comparator<IndexedProduct> comparator(Sort sort, int place) {
    Comparator<IndexedProduct> first =
        switch (sort.key()) {
          case NAME ->
              (one, other) ->
                  Arrays.compareUnsigned(one.nameOrders[place], other.nameOrders[place]);
          case PRICE ->
              Comparator.comparingLong(
                  product ->
                      sort.descending() && product.priceKey != ProductRow.NO_PRICE
                          ? -product.priceKey
                          : product.priceKey);
          case NEWEST -> Comparator.comparingInt(product -> -product.id);
          case UPDATED -> Comparator.comparingLong(product -> product.updatedAt);
        };
    return first.thenComparingInt(product -> product.id);
  }
}
