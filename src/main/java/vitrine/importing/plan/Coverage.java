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
  private final List<String> goneColumns = new ArrayList<>();
  private int repriced;

  Coverage(Members before) {
    this.before = before;
  }

  private static int bit(long id) {
    return Math.toIntExact(id);
  }

  /** A row that is refused has still named its product. */
  void name(Product product) {
    named.set(bit(product.id()));
    parentsOfNamed.set(bit(product.own().parentId()));
  }

  /** Notes the ids of the new products, once they are given out. */
  public void nameNew(long firstId, int count) {
    named.set(bit(firstId), bit(firstId + count));
  }

  /**
   * The patch, with what takes back the retiring of a product that has come back. What its row says
   * itself comes first.
   */
  ProductChange welcomeBack(Product product, ProductChange patch) {
    ProductChange back = ProductChange.NONE;
    if (before.discontinued().get(bit(product.id()))) {
      back = back.with(ProductField.DISCONTINUED, FieldValue.of(false));
    }
    if (before.drafted().get(bit(product.id()))) {
      back = back.withPublished(true);
    }
    return back.values().isEmpty() ? patch : patch.over(back);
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

  /**
   * The source's products that no row names. A parent is still there as long as one of its variants
   * is.
   */
  BitSet unnamed() {
    return Members.without(Members.without(before.named(), named), parentsOfNamed);
  }

  void noteVanished(Product product, SourceRules.Missing done) {
    vanished.set(bit(product.id()));
    discontinued.set(bit(product.id()), done == SourceRules.Missing.DISCONTINUE);
    drafted.set(bit(product.id()), done == SourceRules.Missing.DRAFT);
  }

  void noteGoneColumn(String header) {
    goneColumns.add(header);
  }

  /** The headers that the source maps, and that the sheet lacks. */
  public List<String> goneColumns() {
    return goneColumns;
  }

  public BitSet vanished() {
    return vanished;
  }

  /** How many of the source's products change price by over a quarter. */
  public int repriced() {
    return repriced;
  }

  /** How many products the source had before, less those that have been deleted. */
  public int known() {
    return before.named().cardinality() - unnamed().cardinality() + vanished.cardinality();
  }

  /** The source's products once the plan has been applied. */
  public Members after() {
    Members kept =
        new Members(
            Members.without(before.named(), unnamed()),
            Members.without(before.discontinued(), returned),
            Members.without(before.drafted(), returned));
    return kept.and(new Members(named, discontinued, drafted));
  }
}
