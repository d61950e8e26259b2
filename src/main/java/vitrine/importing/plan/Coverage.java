package vitrine.importing.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.FieldValue;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;

/** Which products a sheet names, and which of its source's products it no longer does. */
public final class Coverage {
  private static final BigDecimal QUARTER = new BigDecimal("0.25");

  private final Members before;
  private final BitSet named = new BitSet();
  private final BitSet parentsOfNamed = new BitSet();
  private final BitSet returned = new BitSet();
  private final BitSet vanished = new BitSet();
  private final BitSet discontinued = new BitSet();
  private final BitSet drafted = new BitSet();
  private final BitSet settled = new BitSet();
  private final List<String> goneColumns = new ArrayList<>();
  private int repriced;

  Coverage(Members before) {
    this.before = before;
  }

  private static int bit(long id) {
    return Math.toIntExact(id);
  }

  void name(Product product) {
    named.set(bit(product.id()));
  }

  /** Notes the parent that a row leaves its variant with, unless that is new. */
  void nameParent(long id) {
    parentsOfNamed.set(bit(Math.max(0, id)));
  }

  /** Notes the ids of the new products, once they are given out. */
  public void nameNew(long firstId, int count) {
    named.set(bit(firstId), bit(firstId + count));
  }

  /** What takes back the retiring of a product that has come back. It is empty for any other. */
  ProductChange welcomeBack(long id) {
    ProductChange back = ProductChange.NONE;
    if (before.discontinued().get(bit(id))) {
      back = back.with(ProductField.DISCONTINUED, FieldValue.of(false));
    }
    return before.drafted().get(bit(id)) ? back.withPublished(true) : back;
  }

  /** The retired parents that have no row, and whose variants have come back. */
  BitSet returningParents() {
    BitSet parents =
        Members.without(Members.union(before.discontinued(), before.drafted()), returned);
    parents.and(parentsOfNamed);
    return parents;
  }

  void noteReturned(Product parent) {
    returned.set(bit(parent.id()));
    named.set(bit(parent.id()));
  }

  /** Notes a row that has been planned, with its product's price before and after. */
  void notePlanned(Product product, @Nullable BigDecimal newPrice) {
    returned.set(bit(product.id()));
    BigDecimal price = product.resolved().pricing().price();
    boolean jumps =
        price != null
            && (newPrice == null
                || newPrice.subtract(price).abs().compareTo(price.multiply(QUARTER)) > 0);
    repriced += jumps && before.named().get(bit(product.id())) ? 1 : 0;
  }

  /** The source's products that no row names any longer. */
  BitSet unnamed() {
    return withoutNamed(before.named());
  }

  /** Those that have vanished in earlier runs, and have not been retired. */
  BitSet keptEarlier() {
    return withoutNamed(before.kept());
  }

  /** A parent is still there as long as one of its variants is. */
  private BitSet withoutNamed(BitSet ids) {
    return Members.without(Members.without(ids, named), parentsOfNamed);
  }

  /** Notes a product that is missing from the sheet, and what this run does to it. */
  void noteVanished(Product product, SourceRules.Missing done) {
    if (before.named().get(bit(product.id())) || done != SourceRules.Missing.KEEP) {
      vanished.set(bit(product.id()));
    }
    discontinued.set(bit(product.id()), done == SourceRules.Missing.DISCONTINUE);
    drafted.set(bit(product.id()), done == SourceRules.Missing.DRAFT);
  }

  /** Notes a missing product that no later run is to retire. */
  void settle(long id) {
    settled.set(bit(id));
  }

  void noteGoneColumn(String header) {
    goneColumns.add(header);
  }

  /** The headers that the source maps, and that the sheet lacks. */
  public List<String> goneColumns() {
    return goneColumns;
  }

  /**
   * The products that the run before named and this one does not, and any earlier ones that this
   * one retires.
   */
  public BitSet vanished() {
    return vanished;
  }

  public int newlyVanished() {
    return Members.without(vanished, before.kept()).cardinality();
  }

  /** How many of the source's products change price by over a quarter. */
  public int repriced() {
    return repriced;
  }

  /** How many products the source had before, less those that have been deleted. */
  public int known() {
    return before.named().cardinality() - unnamed().cardinality() + newlyVanished();
  }

  /** The source's products once the plan has been applied. */
  public Members after() {
    Members earlier =
        new Members(
            Members.without(before.named(), unnamed()),
            Members.without(before.discontinued(), returned),
            Members.without(before.drafted(), returned),
            new BitSet());
    return earlier.and(
        new Members(
            named,
            discontinued,
            drafted,
            Members.without(Members.union(unnamed(), keptEarlier()), settled)));
  }
}
