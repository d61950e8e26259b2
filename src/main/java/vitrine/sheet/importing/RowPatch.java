package vitrine.sheet.importing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.catalog.Pricing;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.catalog.Spec;
import vitrine.problem.Problem;
import vitrine.sheet.read.Cell;
import vitrine.sheet.read.ColumnHeader;
import vitrine.sheet.read.ColumnMeaning;
import vitrine.sheet.read.SheetNumbers;
import vitrine.sheet.read.SheetRow;
import vitrine.sheet.read.SheetValues;
import vitrine.text.Text;

/** Turns one row into the change that it means for a product. */
final class RowPatch {

  private final SheetSurvey survey;
  private final ColumnMapping layout;
  private final ImportOptions options;
  private final LocalDate today;
  private final boolean wooCommerce;
  private final boolean categoriesAreLists;

  RowPatch(SheetSurvey survey, ColumnMapping layout, ImportOptions options, LocalDate today) {
    this.today = today;
    this.survey = survey;
    this.layout = layout;
    this.options = options;
    wooCommerce = layout.hasHeader("regularprice") && layout.hasHeader("visibilityincatalog");
    categoriesAreLists =
        ColumnHeader.plain(layout.header(ColumnMeaning.CATEGORY))
            .matches("categories|kategorien|categorias");
  }

  /** The header of the column that a fault in the change came from. */
  String columnOf(String faultField) {
    return Arrays.stream(ProductField.values())
        .filter(field -> field.key().equals(faultField))
        .findFirst()
        .map(
            field ->
                layout.header(
                    field == ProductField.SKU ? layout.skuField() : ColumnMeaning.of(field)))
        .orElse(faultField);
  }

  ProductChange of(SheetRow row, ProductDetails stored, boolean isNew) {
    Map<ProductField, String> patch = new EnumMap<>(ProductField.class);
    String sku = read(layout.skuField(), row, (cell, column) -> cell.value()).orElse("");
    if (isNew && !layout.has(ColumnMeaning.ID) && sku.matches("\\d([.,]\\d+)?E\\+\\d+")) {
      throw Problem.field("sku", "cell.shortened-number", sku);
    }
    if (isNew) {
      patch.put(ProductField.SKU, sku);
    }
    for (ProductField field : ProductField.TEXTS) {
      if (field != ProductField.SKU) {
        read(ColumnMeaning.of(field), row, (cell, column) -> clean(field, cell.value()))
            .ifPresent(text -> patch.put(field, text));
      }
    }
    Optional<Boolean> published =
        read(
            ColumnMeaning.PUBLISHED,
            row,
            (cell, column) ->
                SheetValues.flag(cell.value())
                    .orElseThrow(
                        () ->
                            Problem.invalid("cell.flag.malformed", Text.shorten(cell.text(), 40))));
    prices(patch, row, stored.pricing());
    return new ProductChange(
        patch,
        published,
        Optional.of(specs(row, stored.specs())).filter(specs -> !specs.equals(stored.specs())),
        Optional.empty());
  }

  private String clean(ProductField field, String text) {
    return switch (field.type()) {
      case PATH -> SheetValues.category(text, categoriesAreLists);
      // Our own export holds plain text, whatever it looks like.
      case BLOCK ->
          layout.has(ColumnMeaning.ID)
              ? text
              : SheetValues.description(wooCommerce ? text.replace("\\n", "\n") : text);
      default -> text;
    };
  }

  private <T> Optional<T> read(
      ColumnMeaning field, SheetRow row, BiFunction<Cell, ColumnHeader, T> reader) {
    return layout.filled(field, row).map(column -> read(column, row, reader));
  }

  private static <T> T read(
      ColumnHeader column, SheetRow row, BiFunction<Cell, ColumnHeader, T> reader) {
    try {
      return reader.apply(row.cell(column.index()).requireValue(), column);
    } catch (Problem e) {
      throw e.on(column.text());
    }
  }

  private Optional<BigDecimal> amount(ColumnMeaning field, SheetRow row) {
    return layout.cell(field, row).clears()
        ? Optional.empty()
        : read(
            field,
            row,
            (cell, column) -> {
              if (field != ColumnMeaning.DISCOUNT_PERCENT && cell.text().contains("%")) {
                throw Problem.invalid("cell.amount.is-percentage", cell.text());
              }
              return SheetNumbers.parse(
                  cell, options.decimalMark().or(() -> survey.decimalMark(column)));
            });
  }

  private void prices(Map<ProductField, String> patch, SheetRow row, Pricing stored) {
    Optional<BigDecimal> listed = amount(ColumnMeaning.PRICE, row);
    Optional<BigDecimal> was =
        amount(ColumnMeaning.COMPARE_AT_PRICE, row)
            .filter(higher -> listed.isPresent() && higher.compareTo(listed.get()) > 0);
    boolean cleared = layout.cell(ColumnMeaning.PRICE, row).clears();
    BigDecimal price = cleared ? null : was.or(() -> listed).orElse(stored.price());
    if (cleared || listed.isPresent()) {
      patch.put(ProductField.PRICE, price == null ? "" : price.toPlainString());
    }
    // A column named just "Discount" may hold "5 €" as well as "5 %".
    boolean money =
        layout.cell(ColumnMeaning.DISCOUNT_PERCENT, row).text().matches(".*(\\p{Sc}|[A-Z]{3}).*");
    Optional<BigDecimal> sale =
        was.isPresent()
            ? listed
            : amount(ColumnMeaning.SALE_PRICE, row)
                .filter(value -> value.signum() != 0 || layout.has(ColumnMeaning.ID))
                .or(
                    () ->
                        amount(
                                money
                                    ? ColumnMeaning.DISCOUNT_PERCENT
                                    : ColumnMeaning.DISCOUNT_AMOUNT,
                                row)
                            .filter(off -> price != null && off.signum() != 0)
                            .map(off -> requireNonNull(price).subtract(off)));
    Optional<BigDecimal> percent =
        amount(ColumnMeaning.DISCOUNT_PERCENT, row).filter(value -> value.signum() != 0 && !money);
    boolean stated =
        (layout.has(ColumnMeaning.COMPARE_AT_PRICE) && listed.isPresent())
            || Stream.of(
                    ColumnMeaning.SALE_PRICE,
                    ColumnMeaning.DISCOUNT_AMOUNT,
                    ColumnMeaning.DISCOUNT_PERCENT)
                .anyMatch(field -> layout.filled(field, row).isPresent());
    if (!stated
        && (price == null
            || Pricing.same(price, stored.price())
            || stored.givenSale() == null
            || stored.givenSale().compareTo(price) < 0)) {
      return;
    }
    patch.put(ProductField.DISCOUNT_PERCENT, "");
    patch.put(ProductField.SALE_PRICE, "");
    if (price == null || !isOnSaleToday(row)) {
      return;
    }
    if (sale.isPresent() && sale.get().compareTo(price) < 0) {
      requireAgreement(price, sale.get(), percent);
      patch.put(ProductField.SALE_PRICE, sale.get().toPlainString());
      patch.remove(ProductField.DISCOUNT_PERCENT);
    } else if (percent.isPresent()) {
      patch.put(ProductField.DISCOUNT_PERCENT, percent.get().toPlainString());
      patch.remove(ProductField.SALE_PRICE);
    }
  }

  private static void requireAgreement(
      BigDecimal price, BigDecimal sale, Optional<BigDecimal> percent) {
    BigDecimal derived =
        price.signum() > 0 ? new Pricing(price, null, sale, 2).discountPercent() : null;
    if (derived != null
        && percent.isPresent()
        && derived.subtract(percent.get()).abs().compareTo(BigDecimal.ONE) >= 0) {
      throw Problem.field("salePrice", "product.discount.disagrees");
    }
  }

  private boolean isOnSaleToday(SheetRow row) {
    // PrestaShop writes a date of zeros for "none".
    return !read(
                ColumnMeaning.SALE_END,
                row,
                (cell, column) ->
                    !cell.text().startsWith("0000") && SheetValues.isBefore(cell.text(), today))
            .orElse(false)
        && read(
                ColumnMeaning.SALE_START,
                row,
                (cell, column) ->
                    cell.text().startsWith("0000")
                        || SheetValues.isBefore(cell.text(), today.plusDays(1)))
            .orElse(true);
  }

  private List<Spec> specs(SheetRow row, List<Spec> stored) {
    List<Spec> specs = new ArrayList<>(stored);
    for (ColumnHeader column : layout.of(ColumnMeaning.SPEC)) {
      Cell cell = read(column, row, (found, heading) -> found);
      if (!cell.isBlank()) {
        String key = Text.key(column.specName());
        int at =
            IntStream.range(0, specs.size())
                .filter(i -> Text.key(specs.get(i).name()).equals(key))
                .findFirst()
                .orElse(specs.size());
        String name = at < specs.size() ? specs.remove(at).name() : column.specName();
        if (!cell.clears()) {
          specs.add(at, new Spec(name, cell.value()).normal());
        }
      }
    }
    return specs;
  }
}
