package vitrine.importing.column;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.catalog.AmountType;
import vitrine.catalog.ProductField;
import vitrine.catalog.WholeType;
import vitrine.text.Text;

/**
 * What a column can mean: a field of the product, or something that only sheets have. Headers are
 * compared without case, accents, spaces, punctuation, brackets, language and currency.
 */
public final class ColumnMeaning {
  private static final Map<String, ColumnMeaning> BY_LABEL = new LinkedHashMap<>();

  static {
    ProductField.where(field -> !field.header().isEmpty())
        .forEach(
            field ->
                add(
                    labelOf(field),
                    field.type() instanceof AmountType || field.type() instanceof WholeType,
                    field.header()));
  }

  public static final ColumnMeaning SKU = of(ProductField.SKU);
  public static final ColumnMeaning NAME = of(ProductField.NAME);
  public static final ColumnMeaning BRAND = of(ProductField.BRAND);
  public static final ColumnMeaning CATEGORY = of(ProductField.CATEGORY);
  public static final ColumnMeaning PRICE = of(ProductField.PRICE);
  public static final ColumnMeaning DISCOUNT_PERCENT = of(ProductField.DISCOUNT_PERCENT);
  public static final ColumnMeaning SALE_PRICE = of(ProductField.SALE_PRICE);
  public static final ColumnMeaning PUBLISHED = of(ProductField.PUBLISHED);
  public static final ColumnMeaning DESCRIPTION = of(ProductField.DESCRIPTION);
  public static final ColumnMeaning DISCOUNT_AMOUNT = add("discount-amount", true, "");
  public static final ColumnMeaning COMPARE_AT_PRICE = add("compare-at-price", true, "");

  /** Yes or no: whether the row's sale price or discount counts. */
  public static final ColumnMeaning ON_SALE = add("on-sale", false, "");

  public static final ColumnMeaning SALE_START = of(ProductField.SALE_FROM);
  public static final ColumnMeaning SALE_END = of(ProductField.SALE_UNTIL);

  /** The price from a quantity on, which its header gives. */
  public static final ColumnMeaning TIERS = add("tiers", true, "");

  public static final ColumnMeaning IMAGES = add("images", false, "");

  /** Names or URLs of manuals, data sheets and other files to attach. */
  public static final ColumnMeaning DOCUMENTS = add("documents", false, "");

  public static final ColumnMeaning HANDLE = add("handle", false, "");
  public static final ColumnMeaning LOCALE = add("locale", false, "");

  /** Written by the export. It names the product of a row that has no SKU. */
  public static final ColumnMeaning ID = add("id", false, "");

  /** Written by the staff's export, so that a row changes only the cells that were edited. */
  public static final ColumnMeaning VERSION = add("version", false, "");

  public static final ColumnMeaning GTIN = of(ProductField.GTIN);
  public static final ColumnMeaning PARENT = add("parent", false, "");

  /** An option of variants, named as its header is. */
  public static final ColumnMeaning OPTION = add("option", false, "");

  /** One of the columns in which a shop says what its variants are. Its header tells which. */
  public static final ColumnMeaning FAMILY = add("family", false, "");

  /** Specifications as a list of names and values. */
  public static final ColumnMeaning ATTRIBUTES = add("attributes", false, "");

  public static final ColumnMeaning VISIBILITY = add("visibility", false, "");
  public static final ColumnMeaning RELATED = add("related", false, "");

  /** The product's address on the former site, which is to redirect to it. */
  public static final ColumnMeaning OLD_ADDRESS = add("oldAddress", false, "");

  /** A name or a description in a further language. Its header tells which. */
  public static final ColumnMeaning TRANSLATION = add("translation", false, "");

  public static final ColumnMeaning SPEC = add("spec", false, "");
  public static final ColumnMeaning UNUSED = add("unused", false, "");

  private final String label;
  private final boolean amount;
  private final List<String> headers;

  private ColumnMeaning(String label, boolean amount, String ownHeader) {
    this.label = label;
    this.amount = amount;
    this.headers =
        Stream.concat(Stream.of(ownHeader), Vocabulary.headers(label))
            .filter(header -> !header.isEmpty())
            .map(Vocabulary::plainHeader)
            .distinct()
            .toList();
  }

  private static ColumnMeaning add(String label, boolean amount, String ownHeader) {
    return BY_LABEL.computeIfAbsent(label, absent -> new ColumnMeaning(label, amount, ownHeader));
  }

  public static ColumnMeaning of(ProductField field) {
    return switch (field) {
      case SPECS -> SPEC;
      case OPTIONS -> OPTION;
      case PARENT_ID -> PARENT;
      default -> requireNonNull(BY_LABEL.get(labelOf(field)));
    };
  }

  /** Sheets had the sale's dates, under these names, before products did. */
  private static String labelOf(ProductField field) {
    return field == ProductField.SALE_FROM
        ? "sale-start"
        : field == ProductField.SALE_UNTIL ? "sale-end" : Text.label(field);
  }

  public static List<ColumnMeaning> all() {
    return List.copyOf(BY_LABEL.values());
  }

  static Optional<ColumnMeaning> suggestedBy(String header) {
    String plain = Vocabulary.plainHeader(header);
    return BY_LABEL.values().stream()
        .filter(meaning -> Vocabulary.has(meaning.label + ".suggested", plain))
        .findFirst();
  }

  public boolean holdsAmounts() {
    return amount;
  }

  /** The headers that say this, best first. */
  List<String> headers() {
    return headers;
  }

  /** Its name in the API and in forms, such as {@code sale-price}. */
  @Override
  public String toString() {
    return label;
  }
}
