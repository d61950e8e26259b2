package vitrine.catalog;

import static java.util.Objects.requireNonNull;
import static vitrine.catalog.AmountType.MONEY;
import static vitrine.catalog.AmountType.PERCENT;
import static vitrine.catalog.FlagType.OFF_AT_FIRST;
import static vitrine.catalog.FlagType.ON_AT_FIRST;
import static vitrine.catalog.IdType.PRODUCT_ID;
import static vitrine.catalog.ProductField.Trait.COPIED;
import static vitrine.catalog.ProductField.Trait.FILTERABLE;
import static vitrine.catalog.ProductField.Trait.IDENTIFIER;
import static vitrine.catalog.ProductField.Trait.INHERITED;
import static vitrine.catalog.ProductField.Trait.ONCE_A_SPECIFICATION;
import static vitrine.catalog.ProductField.Trait.REQUIRED;
import static vitrine.catalog.ProductField.Trait.SEARCHED_AS_CODE;
import static vitrine.catalog.ProductField.Trait.TRANSLATED;
import static vitrine.catalog.SpecsType.SPECIFICATIONS;
import static vitrine.catalog.SpecsType.VARIANT_OPTIONS;
import static vitrine.catalog.TextType.BARCODE;
import static vitrine.catalog.TextType.DATE;
import static vitrine.catalog.TextType.PATH;
import static vitrine.catalog.TextType.PATHS;
import static vitrine.catalog.TextType.URL;
import static vitrine.catalog.TextType.line;
import static vitrine.catalog.TextType.paragraphs;
import static vitrine.catalog.WholeType.WHOLE_NUMBER;
import static vitrine.spec.Audience.EVERYONE;
import static vitrine.spec.Audience.STAFF;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vitrine.account.Actor;
import vitrine.language.Translations;
import vitrine.spec.Audience;
import vitrine.text.Text;

/**
 * The one description of what staff can set on a product. Patches, forms, sheets, families, the
 * search, the activity log and the API's schema all read it.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum ProductField {
  SKU(
      line(100),
      "SKU",
      EVERYONE,
      "Unique in any case, also in the trash.",
      FILTERABLE,
      IDENTIFIER,
      SEARCHED_AS_CODE),
  NAME(
      line(255),
      "Name",
      EVERYONE,
      "Required for a new product.",
      REQUIRED,
      INHERITED,
      COPIED,
      TRANSLATED),
  BRAND(line(100), "Brand", EVERYONE, "", INHERITED, COPIED, FILTERABLE),
  CATEGORY(
      PATH, "Category", EVERYONE, "Levels are divided by \" > \".", INHERITED, COPIED, FILTERABLE),
  PRICE(
      MONEY,
      "Price",
      EVERYONE,
      "0 or more, with at most the site's priceDecimals. Null means \"on request\".",
      INHERITED,
      COPIED,
      FILTERABLE),
  DISCOUNT_PERCENT(
      PERCENT,
      "Discount percent",
      EVERYONE,
      "0 to 100. Of this and salePrice, the one given is stored and the other derived.",
      INHERITED,
      COPIED),
  SALE_PRICE(MONEY, "Sale price", EVERYONE, "", INHERITED, COPIED),
  PUBLISHED(ON_AT_FIRST, "Published", EVERYONE, "Default true.", COPIED),
  DESCRIPTION(
      paragraphs(20_000), "Description", EVERYONE, "Plain text.", INHERITED, COPIED, TRANSLATED),
  BUY_URL(URL, "Buy link", EVERYONE, "http or https.", INHERITED, COPIED),
  SPECS(SPECIFICATIONS, "", EVERYONE, "", INHERITED, COPIED, FILTERABLE),
  GTIN(
      BARCODE,
      "GTIN",
      EVERYONE,
      "8, 12, 13 or 14 digits with a right check digit.",
      FILTERABLE,
      IDENTIFIER),
  MORE_CATEGORIES(PATHS, "More categories", EVERYONE, "", INHERITED, COPIED),
  SALE_FROM(
      DATE,
      "Sale from",
      EVERYONE,
      "The discount's first day, in the site's time zone.",
      INHERITED,
      COPIED),
  SALE_UNTIL(
      DATE,
      "Sale until",
      EVERYONE,
      "Its last day. Outside these days it rests, and shows as null.",
      INHERITED,
      COPIED),
  DISCONTINUED(
      OFF_AT_FIRST,
      "Discontinued",
      EVERYONE,
      "Off the visitors' lists, but still found by a search.",
      COPIED),
  STOCK(
      WHOLE_NUMBER,
      "Stock",
      STAFF,
      "How many there are, or null if that is not known. Null to all but staff.",
      FILTERABLE,
      ONCE_A_SPECIFICATION),
  MPN(
      line(70),
      "MPN",
      EVERYONE,
      "The maker's part number. A search finds it like a SKU.",
      IDENTIFIER,
      SEARCHED_AS_CODE,
      ONCE_A_SPECIFICATION),
  TIERS(
      TiersType.PRICES_BY_QUANTITY,
      "",
      EVERYONE,
      "Prices a piece from a quantity on. A variant inherits them with the price.",
      INHERITED,
      COPIED,
      ONCE_A_SPECIFICATION),
  PARENT_ID(
      PRODUCT_ID,
      "",
      EVERYONE,
      "Makes it a variant of that product. Null takes it out, with its values kept.",
      COPIED,
      FILTERABLE),
  OPTIONS(VARIANT_OPTIONS, "", EVERYONE, "What sets a variant apart in its family.", COPIED);

  /** What is true of some fields. */
  public enum Trait {
    /** Every product has it, or inherits it. */
    REQUIRED,

    /** A variant that leaves it empty has its parent's. */
    INHERITED,

    /** A copy of the product gets it too. A field without this belongs to one item alone. */
    COPIED,

    /** It can have a text in each of the site's languages. */
    TRANSLATED,

    /** Those who may see it can narrow a list by it. */
    FILTERABLE,

    /**
     * Buyers order by it. The page and the data sheet show it with the message {@code
     * product.KEY-line}, and schema.org knows it by its key.
     */
    IDENTIFIER,

    /** A search finds it whole before anything else, and also by its pieces. */
    SEARCHED_AS_CODE,

    /**
     * Sheets had this column before products had the field, and programs must go on importing
     * those. So a cell that does not fit is only a warning, and {@code specs=rest} in the API still
     * makes a specification of it.
     */
    ONCE_A_SPECIFICATION
  }

  /** The two ways to give a discount. */
  public static final List<ProductField> DISCOUNT = List.of(DISCOUNT_PERCENT, SALE_PRICE);

  /** The fields that {@link Pricing} holds, and that change together. */
  public static final List<ProductField> PRICING = List.of(PRICE, DISCOUNT_PERCENT, SALE_PRICE);

  public static final List<ProductField> SALE_DATES = List.of(SALE_FROM, SALE_UNTIL);

  /** All that tells of what a product costs. */
  public static final List<ProductField> OF_PRICES =
      List.of(PRICE, DISCOUNT_PERCENT, SALE_PRICE, SALE_FROM, SALE_UNTIL, TIERS);

  public static final List<ProductField> CATEGORIES = List.of(CATEGORY, MORE_CATEGORIES);

  private static final List<ProductField> ALL = List.of(values());
  private static final Map<Trait, List<ProductField>> BY_TRAIT =
      Arrays.stream(Trait.values())
          .collect(Collectors.toMap(trait -> trait, trait -> where(field -> field.is(trait))));

  private final FieldType type;
  private final String header;
  private final Audience seenBy;
  private final String note;
  private final Set<Trait> traits;
  private final String key =
      Pattern.compile("-(.)")
          .matcher(Text.label(this))
          .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));

  /**
   * @param header its column in sheets, or empty if it has no single one. Other headers that mean
   *     it are in {@code resources/headers}
   * @param note what the API's description says of it
   */
  ProductField(FieldType type, String header, Audience seenBy, String note, Trait... traits) {
    this.type = type;
    this.header = header;
    this.seenBy = seenBy;
    this.note = note;
    this.traits = Set.of(traits);
  }

  public static List<ProductField> all() {
    return ALL;
  }

  public static List<ProductField> where(Predicate<ProductField> wanted) {
    return ALL.stream().filter(wanted).toList();
  }

  public static List<ProductField> thatAre(Trait trait) {
    return requireNonNull(BY_TRAIT.get(trait));
  }

  /** The fields that belong to one item alone, such as its SKU. */
  public static List<ProductField> ofOneItem() {
    return where(field -> !field.is(COPIED));
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public boolean isSeenBy(Actor reader) {
    return seenBy.includes(reader.audience());
  }

  /** Its name in JSON and in forms, such as {@code buyUrl}. */
  public String key() {
    return key;
  }

  /** Its name in the API's answers, which have all categories in one list. */
  public String publishedKey() {
    return this == MORE_CATEGORIES ? "categories" : key;
  }

  /**
   * The key of the message that shows an {@linkplain Trait#IDENTIFIER identifier} with its name.
   */
  public String lineMessage() {
    return "product." + Text.label(this) + "-line";
  }

  public FieldType type() {
    return type;
  }

  public int limit() {
    return type.limit();
  }

  public String note() {
    return note;
  }

  public String header() {
    return header;
  }

  /** Turns what was given into what is stored. Throws a Problem if it cannot be read. */
  public FieldValue parse(FieldValue given) {
    return type.parse(this, given);
  }

  /** The field as {@link Translations} knows it. */
  public Translations.Field translated() {
    return new Translations.Field(key, limit(), type instanceof TextType text && text.multiline());
  }
}
