package vitrine.sheet.read;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import vitrine.catalog.ProductField;
import vitrine.text.Text;

/**
 * What a column can mean: a field of the product, or something that only sheets have. Headers are
 * compared without case, accents, spaces, punctuation, brackets, language and currency.
 */
public final class ColumnMeaning {
  private static final Map<String, ColumnMeaning> BY_LABEL = new LinkedHashMap<>();

  static {
    Arrays.stream(ProductField.values())
        .filter(field -> field != ProductField.SPECS)
        .forEach(
            field ->
                add(Text.label(field), field.type() == ProductField.Type.AMOUNT, field.headers()));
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
  public static final ColumnMeaning DISCOUNT_AMOUNT =
      add(
          "discount-amount",
          true,
          "discount amount, rabattbetrag, montant de la remise, importe del descuento");
  public static final ColumnMeaning COMPARE_AT_PRICE =
      add("compare-at-price", true, "variant compare at price, compare at price");
  public static final ColumnMeaning SALE_START =
      add(
          "sale-start",
          false,
          "date sale price starts, discount from, special price from date, special from date, sale"
              + " starts");
  public static final ColumnMeaning SALE_END =
      add(
          "sale-end",
          false,
          "date sale price ends, discount to, special price to date, special to date, sale ends");
  public static final ColumnMeaning IMAGES =
      add(
          "images",
          false,
          "images, image, image src, product image url, image urls, image url, base image,"
              + " additional images, photo, photos, picture, pictures, bild, bilder, foto, fotos,"
              + " imagen, imagenes");
  public static final ColumnMeaning HANDLE = add("handle", false, "handle, url handle");
  public static final ColumnMeaning LOCALE = add("locale", false, "locale, store view code");

  /** Written by the export, to tell apart products that have no SKU and the same name. */
  public static final ColumnMeaning ID = add("id", false, "vitrine id");

  public static final ColumnMeaning SPEC = add("spec", false, "");
  public static final ColumnMeaning UNUSED = add("unused", false, "");

  private final String label;
  private final boolean amount;
  private final List<String> headers;

  private ColumnMeaning(String label, boolean amount, String headers) {
    this.label = label;
    this.amount = amount;
    this.headers =
        headers.isEmpty() ? List.of() : List.of(Text.key(headers).replace(" ", "").split(",", -1));
  }

  private static ColumnMeaning add(String label, boolean amount, String headers) {
    return BY_LABEL.computeIfAbsent(label, absent -> new ColumnMeaning(label, amount, headers));
  }

  public static ColumnMeaning of(ProductField field) {
    return field == ProductField.SPECS ? SPEC : requireNonNull(BY_LABEL.get(Text.label(field)));
  }

  public static List<ColumnMeaning> all() {
    return List.copyOf(BY_LABEL.values());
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
