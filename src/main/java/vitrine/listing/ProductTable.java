package vitrine.listing;

import static java.util.Objects.requireNonNull;

import com.ibm.icu.text.Collator;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.store.DataInput;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.ProductRow;
import vitrine.spec.Audience;
import vitrine.spec.Definitions;

/** All products at one point of the event log. It never changes: an event makes another. */
public final class ProductTable {
  private static final int MAX_INSERTED = 1000;
  private static final int[] NONE = {};

  /** The products whose words were indexed for other audiences than these. */
  private record Outdated(Map<String, Audience> audiences, BitSet ids) {}

  private final Traits traits;
  private final List<Collator> alphabets;

  /** Each column's values, at its id. */
  private final Uses[] uses;

  private final @Nullable IndexedProduct[] byId;
  private final int[][] variantsById;

  /** The number of words in each product's name. */
  private final byte[] nameWords;

  /** The ids of the products that each scope covers. */
  private final Map<ProductFilter.Scope, BitSet> idsByScope =
      new EnumMap<>(ProductFilter.Scope.class);

  private final BitSet discontinued;
  private final ProductBlock[] blocks;
  private int publishedWithStock;
  private final Map<Map.Entry<Sort, Integer>, ProductOrder> orders = new ConcurrentHashMap<>();
  private final Map<Roster.Key, Roster> rosters = new ConcurrentHashMap<>();
  private volatile @Nullable Outdated outdated;
  private volatile @Nullable UsualSpecs usualSpecs;

  /** An empty table, with the order of letters in each of the site's languages. */
  public ProductTable(List<Collator> alphabets) {
    this.alphabets = alphabets;
    traits = new Traits();
    uses = traits.pools().stream().map(pool -> new Uses(pool, null)).toArray(Uses[]::new);
    byId = new IndexedProduct[0];
    variantsById = new int[0][];
    nameWords = new byte[0];
    for (ProductFilter.Scope scope : ProductFilter.Scope.values()) {
      idsByScope.put(scope, new BitSet());
    }
    discontinued = new BitSet();
    blocks = new ProductBlock[0];
  }

  private ProductTable(ProductTable old, int size, Uses[] uses) {
    this.uses = uses;
    traits = old.traits;
    alphabets = old.alphabets;
    byId = Arrays.copyOf(old.byId, size);
    variantsById = Arrays.copyOf(old.variantsById, size);
    nameWords = Arrays.copyOf(old.nameWords, size);

    old.idsByScope.forEach((scope, ids) -> idsByScope.put(scope, IdSets.copyOf(ids)));
    discontinued = IdSets.copyOf(old.discontinued);
    blocks = new ProductBlock[size / ProductBlock.SIZE + 1];
    Arrays.setAll(blocks, at -> at < old.blocks.length ? old.blocks[at] : new ProductBlock());
    publishedWithStock = old.publishedWithStock;
  }

  /** Reads a product for {@link #with}. One thread may do that at a time. */
  public IndexedProduct decode(DataInput encoded) throws IOException {
    return new IndexedProduct(encoded, traits);
  }

  public boolean covers(ProductFilter.Scope scope, int id) {
    return idsIn(scope).get(id);
  }

  /** The set is shared, and must not be changed. */
  public BitSet idsIn(ProductFilter.Scope scope) {
    return requireNonNull(idsByScope.get(scope));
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

  /** A product that is known to be there. */
  IndexedProduct at(int id) {
    return requireNonNull(byId[id]);
  }

  void removeDiscontinuedFrom(BitSet ids) {
    ids.andNot(discontinued);
  }

  Roster roster(Roster.Key key) {
    return rosters.computeIfAbsent(key, absent -> new Roster(this, key));
  }

  /** A column's codes, block by block. */
  char[][] codesOf(int column) {
    char[][] codes = new char[blocks.length][];
    Arrays.setAll(codes, at -> blocks[at].codes(this, at * ProductBlock.SIZE, column));
    return codes;
  }

  /** Whether the stock of any published product is known. */
  boolean knowsStock() {
    return publishedWithStock > 0;
  }

  int columns() {
    return uses.length;
  }

  Uses usesOf(int column) {
    return uses[column];
  }

  /** The column of a name, or -1. */
  int columnOf(String name) {
    int column = traits.columnOf(name);
    return column < uses.length ? column : -1;
  }

  UsualSpecs usualSpecs() {
    UsualSpecs known = usualSpecs;
    if (known == null) {
      known = new UsualSpecs(this);
      usualSpecs = known;
    }
    return known;
  }

  /**
   * The products with a specification whose audience has changed since their words were indexed. It
   * must not be changed.
   */
  public BitSet withOutdatedWords(Definitions definitions) {
    Outdated known = outdated;
    if (known == null || !known.audiences().equals(definitions.restricted())) {
      Map<Shape, Boolean> byShape = new HashMap<>();
      BitSet ids = new BitSet();
      for (IndexedProduct product : byId) {
        if (product != null
            && byShape.computeIfAbsent(
                product.shape, shape -> shape.hasOutdatedWords(definitions))) {
          ids.set(product.id);
        }
      }
      known = new Outdated(definitions.restricted(), ids);
      outdated = known;
    }
    return known.ids();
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
    ProductTable next = new ProductTable(this, size, usesAfter(removed, added));
    removed.forEach(
        product -> {
          next.byId[product.id] = null;
          next.note(product, -1);
        });
    added.forEach(
        product -> {
          next.byId[product.id] = product;
          next.nameWords[product.id] = product.nameWords;
          next.note(product, 1);
        });
    Stream.concat(removed.stream(), added.stream())
        .mapToInt(product -> product.id / ProductBlock.SIZE)
        .distinct()
        .forEach(block -> next.blocks[block] = new ProductBlock());
    next.regroup(removed, added);
    if (removed.size() + added.size() <= MAX_INSERTED) {
      BitSet ids = new BitSet();
      removed.forEach(product -> ids.set(product.id));
      orders.forEach((key, order) -> next.orders.put(key, order.after(ids, added, next)));
    }
    return next;
  }

  /** Only the columns that these products have values in are copied. */
  private Uses[] usesAfter(List<IndexedProduct> removed, List<IndexedProduct> added) {
    Uses[] next = Arrays.copyOf(uses, traits.pools().size());
    BitSet copied = new BitSet();
    IntFunction<Uses> changing =
        column -> {
          if (!copied.get(column)) {
            copied.set(column);
            next[column] = new Uses(traits.pools().get(column), next[column]);
          }
          return next[column];
        };
    for (int column = uses.length; column < next.length; column++) {
      next[column] = new Uses(traits.pools().get(column), null);
    }
    copied.set(uses.length, next.length);
    Map<Shape, Long> byShape = new HashMap<>();
    ObjLongConsumer<IndexedProduct> weigh =
        (product, weight) -> {
          byShape.merge(product.shape, weight, Long::sum);
          for (int at = 0; at < product.shape.columns.length; at++) {
            changing.apply(product.shape.columns[at]).addValue(product.valueAt(at), weight);
          }
        };
    removed.forEach(product -> weigh.accept(product, -Uses.weightOf(product.stage)));
    added.forEach(product -> weigh.accept(product, Uses.weightOf(product.stage)));
    byShape.forEach(
        (shape, weight) -> {
          BitSet named = new BitSet();
          for (Shape.Name name : shape.names) {
            if (!named.get(name.column())) {
              named.set(name.column());
              next[name.column()].addName(name.spelling(), weight);
            }
          }
        });
    return next;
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

  private void note(IndexedProduct product, int change) {
    idsByScope.forEach(
        (scope, ids) -> ids.set(product.id, change > 0 && scope.covers(product.stage)));
    discontinued.set(product.id, change > 0 && product.discontinued);
    if (product.stage == ProductRow.PUBLISHED && product.availability != null) {
      publishedWithStock += change;
    }
  }

  /** Names sort by the language at a place. */
  ProductOrder order(Sort sort, int place) {
    int language = sort.key() == Sort.Key.NAME ? place : 0;
    return orders.computeIfAbsent(
        Map.entry(sort, language),
        absent ->
            ProductOrder.of(new ProductOrder.Rule(sort, language, alphabets.get(language)), this));
  }

  /** Works out the usual order now, so that no list has to. */
  public void sortByName() {
    order(Sort.NAME, 0);
  }

  Stream<IndexedProduct> products() {
    return Arrays.stream(byId).filter(Objects::nonNull);
  }
}
