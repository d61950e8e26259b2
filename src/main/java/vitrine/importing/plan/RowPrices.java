package vitrine.importing.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vitrine.catalog.AmountType;
import vitrine.catalog.Decimals;
import vitrine.catalog.FieldValue;
import vitrine.catalog.Pricing;
import vitrine.catalog.ProductField;
import vitrine.catalog.Tier;
import vitrine.config.Settings;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.CurrencySigns;
import vitrine.importing.column.SheetNumbers;
import vitrine.importing.column.SheetValues;
import vitrine.importing.column.TierHeader;
import vitrine.importing.column.Vocabulary;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;
import vitrine.problem.Problem;
import vitrine.site.Formats;
import vitrine.text.Text;

/**
 * Reads a row's price and discount, and warns where what is stored is not just what the cell shows.
 */
final class RowPrices {
  private static final BigDecimal FLOAT_NOISE = new BigDecimal("0.000001");
  private static final List<ColumnMeaning> DISCOUNTS =
      List.of(
          ColumnMeaning.SALE_PRICE, ColumnMeaning.DISCOUNT_AMOUNT, ColumnMeaning.DISCOUNT_PERCENT);

  private final SheetSurvey survey;
  private final Columns columns;
  private final ImportOptions options;
  private final Settings.Site site;

  private final Report report;
  private final CurrencySigns signs;
  private final char siteMark;
  private final Set<String> warned = new HashSet<>();

  RowPrices(
      SheetSurvey survey,
      Columns columns,
      ImportOptions options,
      Settings.Site site,
      Report report) {
    this.survey = survey;
    this.columns = columns;
    this.options = options;
    this.site = site;

    this.report = report;
    this.siteMark = Formats.of(site).decimalMark();
    this.signs = new CurrencySigns(site.currency(), site.locale());
  }

  void addTo(Map<ProductField, String> patch, SheetRow row, Pricing stored, RowPatch.Role role) {
    Optional<BigDecimal> listed = amount(ColumnMeaning.PRICE, row, stored);
    Optional<BigDecimal> was =
        amount(ColumnMeaning.COMPARE_AT_PRICE, row, stored)
            .filter(higher -> listed.isPresent() && higher.compareTo(listed.get()) > 0);
    boolean cleared = meansNone(ColumnMeaning.PRICE, row);
    BigDecimal price = cleared ? null : was.or(() -> listed).orElse(stored.price());
    if (cleared || listed.isPresent()) {
      patch.put(ProductField.PRICE, price == null ? "" : price.toPlainString());
    }
    if (isSwitchedOff(row)) {
      patch.put(ProductField.DISCOUNT_PERCENT, "");
      patch.put(ProductField.SALE_PRICE, "");
      return;
    }
    // A column named just "Discount" may hold "5 €" as well as "5 %".
    boolean money =
        CurrencySigns.isMoney(SheetNumbers.unit(columns.cell(ColumnMeaning.DISCOUNT_PERCENT, row)));
    Optional<BigDecimal> sale =
        was.isPresent()
            ? listed
            : amount(ColumnMeaning.SALE_PRICE, row, stored)
                .filter(value -> value.signum() != 0 || columns.isOwnExport())
                .or(
                    () ->
                        amount(
                                money
                                    ? ColumnMeaning.DISCOUNT_PERCENT
                                    : ColumnMeaning.DISCOUNT_AMOUNT,
                                row,
                                stored)
                            .filter(off -> price != null && off.signum() != 0)
                            .map(off -> requireNonNull(price).subtract(off)));
    Optional<BigDecimal> percent =
        money
            ? Optional.empty()
            : amount(ColumnMeaning.DISCOUNT_PERCENT, row, stored)
                .filter(value -> value.signum() != 0);
    boolean stated =
        (columns.has(ColumnMeaning.COMPARE_AT_PRICE) && listed.isPresent())
            || DISCOUNTS.stream().anyMatch(field -> columns.filled(field, row).isPresent());
    if (!stated
        && (price == null
            || Pricing.same(price, stored.price())
            || stored.givenSale() == null
            || stored.givenSale().compareTo(price) < 0)) {
      // A variant's row with no price says nothing of the sale that it inherits.
      if (stored.salePrice() != null
          && price != null
          && (listed.isPresent() || role != RowPatch.Role.VARIANT)) {
        warnOfKeptSale(row);
      }
      return;
    }
    patch.put(ProductField.DISCOUNT_PERCENT, "");
    patch.put(ProductField.SALE_PRICE, "");
    if (price == null) {
      return;
    }
    if (sale.isPresent() && sale.get().compareTo(price) < 0) {
      requireAgreement(price, sale.get(), percent);
      patch.put(ProductField.SALE_PRICE, sale.get().toPlainString());
      patch.remove(ProductField.DISCOUNT_PERCENT);
    } else if (percent.isPresent()) {
      patch.put(ProductField.DISCOUNT_PERCENT, percent.get().toPlainString());
      patch.remove(ProductField.SALE_PRICE);
    } else if (sale.isPresent() && sale.get().compareTo(price) > 0) {
      report.warn(
          row.number(),
          columns.header(ColumnMeaning.SALE_PRICE),
          "import.sale-price.ignored",
          sale.get().toPlainString());
    }
  }

  /**
   * The stored tiers, with the row's laid over them quantity by quantity. A cell that does not fit
   * costs only a warning.
   */
  Optional<FieldValue> tiers(SheetRow row, List<Tier> stored) {
    List<ColumnHeader> filled =
        columns.of(ColumnMeaning.TIERS).stream()
            .filter(column -> !row.cell(column.index()).isBlank())
            .toList();
    if (filled.isEmpty()) {
      return Optional.empty();
    }
    Map<Long, Tier> tiers = new HashMap<>();
    stored.forEach(tier -> tiers.put(tier.quantity(), tier));
    for (ColumnHeader column : filled) {
      try {
        putTier(tiers, row, column);
      } catch (Problem e) {
        report.warn(
            row.number(),
            column.text(),
            "import.value.dropped",
            Text.shorten(row.cell(column.index()).text(), 40),
            e.reason());
      }
    }
    return Optional.of(Tier.write(tiers.values()));
  }

  private void putTier(Map<Long, Tier> tiers, SheetRow row, ColumnHeader column) {
    long quantity =
        TierHeader.numberIn(column.text())
            .filter(number -> number > 1)
            .orElseThrow(() -> Problem.invalid("import.tiers.header"));
    Cell cell = row.cell(column.index()).requireValue();
    if (meansNone(cell)) {
      none(cell, row, column);
      tiers.remove(quantity);
      return;
    }
    Tier present = tiers.get(quantity);
    if (present == null && tiers.size() >= ProductField.TIERS.limit()) {
      throw Problem.invalid("product.tiers.too-many", ProductField.TIERS.limit());
    }
    Decimals decimals = Decimals.of(site);
    BigDecimal price =
        amount(
            ColumnMeaning.TIERS,
            cell,
            row,
            column,
            new Pricing(present == null ? null : present.price(), null, null, decimals));
    if (present == null || !Pricing.same(price, present.price())) {
      AmountType.MONEY
          .check(ProductField.TIERS, FieldValue.ofAmount(price), decimals)
          .forEach(
              fault -> {
                throw Problem.invalid("text.as-given", fault);
              });
      tiers.put(quantity, new Tier(quantity, price));
    }
  }

  private boolean isSwitchedOff(SheetRow row) {
    return columns
        .read(
            ColumnMeaning.ON_SALE,
            row,
            (cell, column) ->
                SheetValues.flag(cell.value())
                    .orElseThrow(
                        () ->
                            Problem.invalid("cell.flag.malformed", Text.shorten(cell.text(), 40))))
        .equals(Optional.of(false));
  }

  /** In a shop, a blank cell means that there is no sale. Here it leaves the stored one alone. */
  private void warnOfKeptSale(SheetRow row) {
    DISCOUNTS.stream()
        .filter(columns::has)
        .findFirst()
        .ifPresent(blank -> report.warn(row.number(), columns.header(blank), "import.sale.kept"));
  }

  private static void requireAgreement(
      BigDecimal price, BigDecimal sale, Optional<BigDecimal> percent) {
    BigDecimal derived =
        price.signum() > 0
            ? new Pricing(price, null, sale, new Decimals(2, 2)).discountPercent()
            : null;
    if (derived != null
        && percent.isPresent()
        && derived.subtract(percent.get()).abs().compareTo(BigDecimal.ONE) >= 0) {
      throw Problem.field("salePrice", "product.discount.disagrees");
    }
  }

  private boolean meansNone(ColumnMeaning field, SheetRow row) {
    return meansNone(columns.cell(field, row));
  }

  /** A row of hashes is a number that its column was too narrow for. */
  private static boolean meansNone(Cell cell) {
    return cell.clears()
        || (!cell.isBlank()
            && cell.number() == null
            && cell.text().chars().noneMatch(Character::isDigit)
            && !cell.text().startsWith("##"));
  }

  private Optional<BigDecimal> amount(ColumnMeaning field, SheetRow row, Pricing stored) {
    return columns
        .read(
            field,
            row,
            (cell, column) ->
                meansNone(field, row)
                    ? none(cell, row, column)
                    : Optional.of(
                        amount(field, firstOfSeveral(cell, row, column), row, column, stored)))
        .flatMap(found -> found);
  }

  private Optional<BigDecimal> none(Cell word, SheetRow row, ColumnHeader column) {
    if (!word.clears() && !Vocabulary.Word.ON_REQUEST.matches(word.text())) {
      report.warn(row.number(), column.text(), "cell.amount.word", Text.shorten(word.text(), 40));
    }
    return Optional.empty();
  }

  private Cell firstOfSeveral(Cell cell, SheetRow row, ColumnHeader column) {
    Optional<Cell> first = SheetNumbers.firstOfSeveral(cell, markOf(column));
    first.ifPresent(
        taken ->
            report.warn(
                row.number(),
                column.text(),
                "cell.amount.several",
                Text.shorten(cell.text(), 40),
                taken.text()));
    return first.orElse(cell);
  }

  private Optional<Character> markOf(ColumnHeader column) {
    return options.decimalMark().or(() -> survey.decimalMark(column));
  }

  private BigDecimal amount(
      ColumnMeaning field, Cell cell, SheetRow row, ColumnHeader column, Pricing stored) {
    String unit = SheetNumbers.unit(cell);
    boolean percent = field == ColumnMeaning.DISCOUNT_PERCENT && !CurrencySigns.isMoney(unit);
    if (!percent && cell.text().contains("%")) {
      throw Problem.invalid("cell.amount.is-percentage", cell.text());
    }
    if (signs.isForeign(unit) && warned.add(column.index() + unit)) {
      report.warn(row.number(), column.text(), "import.other-currency", unit, site.currency());
    }
    BigDecimal exact =
        SheetNumbers.parse(
            cell, markOf(column).or(() -> percent ? Optional.empty() : markByCurrency(cell)));
    if (percent
        && unit.isEmpty()
        && exact.signum() > 0
        && exact.compareTo(BigDecimal.ONE) < 0
        && !columns.isOwnExport()) {
      report.warn(row.number(), column.text(), "cell.percent.tiny", cell.text());
    }
    if (Pricing.same(exact, stored.price()) || Pricing.same(exact, stored.givenSale())) {
      return exact;
    }
    int decimals = exact.stripTrailingZeros().scale();
    // A larger price with very many decimals is what is left of a division.
    boolean isMeant =
        decimals <= Settings.Site.MAX_PRICE_DECIMALS || exact.compareTo(BigDecimal.ONE) < 0;
    int needed = Math.min(decimals, Settings.Site.MAX_PRICE_DECIMALS);
    if (!percent && isMeant && needed > site.priceDecimals()) {
      report.offerDecimals(needed);
    }
    return rounded(exact, percent ? 2 : site.priceDecimals(), row, column);
  }

  /**
   * The decimal mark that the currency suggests. In yen, 1,299 is a thousand and more. In dinars,
   * which have three decimals, it is just over one if the site writes a decimal comma.
   */
  private Optional<Character> markByCurrency(Cell cell) {

    return site.decimals() == 0
        ? Optional.of(cell.text().contains(",") ? '.' : ',')
        : site.decimals() == 3 && cell.text().indexOf(siteMark) >= 0
            ? Optional.of(siteMark)
            : Optional.empty();
  }

  private BigDecimal rounded(BigDecimal exact, int decimals, SheetRow row, ColumnHeader column) {
    BigDecimal amount = exact.setScale(decimals, RoundingMode.HALF_UP);
    BigDecimal lost = amount.subtract(exact).abs();
    Cell cell = row.cell(column.index());
    if (lost.compareTo(FLOAT_NOISE) < 0
        || (cell.number() != null && amount.signum() != 0 && shows(cell, amount))) {
      return amount;
    }
    if (lost.movePointRight(2).compareTo(exact.abs()) > 0) {
      throw Problem.invalid("cell.amount.too-precise", exact.toPlainString(), decimals);
    }
    report.warn(
        row.number(),
        column.text(),
        "cell.amount.rounded",
        exact.toPlainString(),
        amount.toPlainString());
    return amount;
  }

  private static boolean shows(Cell cell, BigDecimal amount) {
    return cell.text().replaceAll("\\D", "").equals(amount.toPlainString().replaceAll("\\D", ""));
  }

  /** Warns that a new product without a price may have it in a column that was not understood. */
  void warnOfUnusedAmounts(SheetRow row) {
    if (!columns.isOwnExport() && !meansNone(ColumnMeaning.PRICE, row)) {
      survey.headings().stream()
          .filter(
              column ->
                  !row.cell(column.index()).isBlank()
                      && (columns.has(ColumnMeaning.PRICE)
                          ? survey.looksLikeMoney(column)
                          : survey.holdsNumbers(column)))
          .filter(
              column ->
                  columns.meaningOf(column) == ColumnMeaning.UNUSED
                      || (columns.meaningOf(column) == ColumnMeaning.SPEC
                          && column.field().isEmpty()
                          && options.choiceFor(column).isEmpty()))
          .max(Comparator.comparing(survey::looksLikeMoney))
          .filter(column -> warned.add("unused " + column.index()))
          .ifPresent(
              column ->
                  report.warn(
                      row.number(), column.text(), "import.price.column-unused", column.text()));
    }
  }
}
