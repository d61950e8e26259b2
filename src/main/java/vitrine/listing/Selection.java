package vitrine.listing;

import java.util.Optional;

/**
 * Which members of families, and which states of a product, a list is about.
 *
 * @param gtin in any of its lengths, or empty
 * @param parentId only this product's variants, or 0
 * @param collapsed whether each family is one item
 * @param current whether discontinued products are left out
 * @param inStock whether only products that are in stock count
 */
public record Selection(
    String gtin,
    long parentId,
    boolean collapsed,
    boolean current,
    boolean inStock,
    Optional<Selection.Lack> lack,
    StaffFilter staff) {
  public static final Selection ANY =
      new Selection("", 0, false, false, false, Optional.empty(), StaffFilter.NONE);
  public static final Selection FAMILIES = ANY.asFamilies();

  /** What a product that needs attention can be without. */
  public enum Lack {
    PHOTO,
    PRICE,
    DESCRIPTION,
    CATEGORY,
    TRANSLATION,
    /** A specification that most products of its category have. */
    SPECS
  }

  public Selection asFamilies() {
    return new Selection(gtin, parentId, parentId == 0, current, inStock, lack, staff);
  }

  public Selection withGtin(String digits) {
    return new Selection(digits, parentId, collapsed, current, inStock, lack, staff);
  }

  public Selection withoutDiscontinued() {
    return new Selection(gtin, parentId, collapsed, true, inStock, lack, staff);
  }

  public Selection lacking(Lack what) {
    return new Selection(gtin, parentId, collapsed, current, inStock, Optional.of(what), staff);
  }
}
