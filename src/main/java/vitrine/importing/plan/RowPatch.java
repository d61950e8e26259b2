package vitrine.importing.plan;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import vitrine.catalog.CategoryPaths;
import vitrine.catalog.FieldValue;
import vitrine.catalog.Gtin;
import vitrine.catalog.Pricing;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.catalog.TextType;
import vitrine.catalog.Tier;
import vitrine.catalog.WholeType;
import vitrine.config.Settings;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.SheetBarcodes;
import vitrine.importing.format.Cell;
import vitrine.importing.format.Markup;
import vitrine.importing.format.SheetRow;
import vitrine.importing.shop.CategoryText;
import vitrine.importing.shop.PlainRow;
import vitrine.importing.shop.Rows;
import vitrine.problem.Problem;
import vitrine.spec.Definitions;
import vitrine.spec.Spec;
import vitrine.spec.ValueText;
import vitrine.text.Text;

/** Turns one row into the change that it means for a product. */
final class RowPatch {
  // A spreadsheet writes a number so from its twelfth digit on, and the last digits are lost.
  private static final Pattern SHORTENED = Pattern.compile("\\d([.,]\\d+)?E\\+0?(1[1-9]|[2-9]\\d)");
  private static final Pattern SEVERAL_ROWS =
      Pattern.compile("(?s)[^\\n]*[,;\\t]\\S[^\\n]*\\n.*[,;\\t].*");

  private static final Pattern SHORTENED_SKU = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");
  private static final List<ProductField> READ_APART =
      List.of(
          ProductField.SKU,
          ProductField.GTIN,
          ProductField.CATEGORY,
          ProductField.SALE_FROM,
          ProductField.SALE_UNTIL);
  private static final List<ProductField> PLAIN_TEXTS =
      ProductField.where(
          field ->
              field.type() instanceof TextType
                  && !READ_APART.contains(field)
                  && !LenientFields.ALL.contains(field));

  /** What the row is to the catalogue. */
  enum Role {
    PRODUCT,
    PARENT,
    VARIANT
  }

  private final SheetSurvey survey;
  private final Columns columns;
  private final SheetLocales languages;
  private final RowPrices prices;
  private final SaleDays days;
  private final RowSpecs specs;
  private final RowFlags flags;
  private final Map<ProductField, String> forAllRows;
  private final LenientFields lenient;
  private final Report report;

  private final CategoryText categories;

  RowPatch(
      SheetSurvey survey,
      Rows rows,
      ImportOptions options,
      Settings.Site site,
      LocalDate today,
      Definitions definitions,
      Report report) {
    this.report = report;
    this.survey = survey;
    columns = rows.columns();
    categories = rows.categories();
    forAllRows = options.forAllRows();
    languages = new SheetLocales(site);
    prices = new RowPrices(survey, columns, options, site, report);
    days = new SaleDays(columns, site, today, report);
    lenient = new LenientFields(survey, columns, options, report);
    specs = new RowSpecs(columns, survey, options, definitions, report);
    flags = new RowFlags(columns, report);
  }

  LocalDate today() {
    return days.today();
  }

  /** The header of the column that a fault in the change came from. */
  String columnOf(String faultField) {
    return ProductField.all().stream()
        .filter(field -> field.key().equals(faultField))
        .findFirst()
        .map(
            field ->
                columns.header(
                    field == ProductField.SKU ? columns.skuMeaning() : ColumnMeaning.of(field)))
        .or(
            () ->
                Optional.ofNullable(columns.translations().get(faultField)).map(ColumnHeader::text))
        .orElse(faultField);
  }

  /** The stored details are those in effect, with all that a variant inherits. */
  ProductChange of(PlainRow plain, ProductDetails stored, Role role, boolean inheritsTiers) {
    SheetRow row = plain.cells();
    Map<ProductField, String> patch = new EnumMap<>(ProductField.class);
    addTexts(patch, row, stored);
    if (role != Role.VARIANT) {
      forAllRows.forEach(patch::putIfAbsent);
    }
    columns
        .read(ColumnMeaning.GTIN, row, (cell, column) -> gtin(cell, row, column, stored))
        .ifPresent(gtin -> patch.put(ProductField.GTIN, gtin));
    prices.addTo(patch, row, stored.pricing(), role);
    days.addTo(patch, row, stored);
    addTiers(patch, row, stored, inheritsTiers);
    boolean isNew = stored.text(ProductField.NAME).isEmpty();
    if (role == Role.PRODUCT && isNew && patch.getOrDefault(ProductField.PRICE, "").isEmpty()) {
      prices.warnOfUnusedAmounts(row);
    }
    ProductChange change =
        ProductChange.of(patch)
            .withAll(lenient.of(row, this::line))
            .emptying(handedToVariant(plain, stored));
    List<Spec> all = specs.of(plain, stored.specs(), this::line);
    change = all.equals(stored.specs()) ? change : change.withSpecs(all);
    return flags.addTo(change.withTranslations(translations(plain)), row, role);
  }

  /**
   * A variant that gets a price of its own leaves its parent's tiers behind. One that does not
   * cannot be without tiers while its parent has some.
   */
  private void addTiers(
      Map<ProductField, String> patch, SheetRow row, ProductDetails stored, boolean inherited) {
    String price = patch.getOrDefault(ProductField.PRICE, "");
    boolean leavesParents =
        inherited
            && !price.isEmpty()
            && !Pricing.same(new BigDecimal(price), stored.pricing().price());
    List<Tier> before = leavesParents ? List.of() : stored.tiers();
    prices
        .tiers(row, before)
        .ifPresent(
            tiers -> {
              patch.put(ProductField.TIERS, tiers.text());
              if (inherited && tiers.isNone() && !before.isEmpty()) {
                report.warn(row.number(), columns.header(ColumnMeaning.TIERS), "change.inherited");
              }
            });
  }

  /** What a parent had for itself before it had variants, and that is now its first variant's. */
  private List<ProductField> handedToVariant(PlainRow parent, ProductDetails stored) {
    return parent.firstVariant().stream()
        .flatMap(
            variant ->
                ProductField.ofOneItem().stream()
                    .filter(field -> !stored.value(field).isNone())
                    .filter(
                        field ->
                            takesOver(
                                field, columns.cell(ColumnMeaning.of(field), variant), stored)))
        .toList();
  }

  /** A variant takes over a code by having the same one, and a count by having any. */
  private static boolean takesOver(ProductField field, Cell cell, ProductDetails stored) {
    if (field.type() instanceof WholeType) {
      return !cell.isBlank();
    }
    try {
      // An apostrophe in front of a number keeps its zeros in a spreadsheet.
      return field
          .type()
          .isSame(field, FieldValue.of(cell.value().replaceFirst("^'", "")), stored.value(field));
    } catch (Problem unreadable) {
      return false;
    }
  }

  private Map<String, String> translations(PlainRow plain) {
    SheetRow row = plain.cells();
    Map<String, String> texts = new HashMap<>();
    plain
        .translations()
        .forEach(
            (name, repeated) ->
                texts.put(
                    name,
                    text(
                        fieldOf(name),
                        repeated.requireValue(),
                        row,
                        columns.of(ColumnMeaning.of(fieldOf(name))).get(0))));
    columns
        .translations()
        .forEach(
            (name, heading) -> {
              if (!row.cell(heading.index()).isBlank()) {
                texts.put(
                    name,
                    Columns.read(
                        heading, row, (cell, column) -> text(fieldOf(name), cell, row, column)));
              }
            });
    return texts;
  }

  private static ProductField fieldOf(String translation) {
    return ProductField.thatAre(ProductField.Trait.TRANSLATED).stream()
        .filter(field -> translation.endsWith("." + field.key()))
        .findAny()
        .orElseThrow();
  }

  /** The SKU that a new product gets. */
  String sku(SheetRow row, String visible) {
    String sku = columns.read(columns.skuMeaning(), row, (cell, column) -> cell.value()).orElse("");
    if (!columns.isOwnExport() && SHORTENED_SKU.matcher(visible).matches()) {
      throw Problem.field("sku", "cell.shortened-number", visible);
    }
    return columns.isOwnExport() ? sku : visible;
  }

  private void addTexts(Map<ProductField, String> patch, SheetRow row, ProductDetails stored) {
    for (ProductField field : PLAIN_TEXTS) {
      columns
          .read(ColumnMeaning.of(field), row, (cell, column) -> text(field, cell, row, column))
          .ifPresent(text -> patch.put(field, text));
    }
    if (!stored.text(ProductField.NAME).isEmpty()
        && languages.furtherLanguage(columns.cell(ColumnMeaning.LOCALE, row).text()).isPresent()) {
      // The sheet has this product only in a further language.
      ProductField.thatAre(ProductField.Trait.TRANSLATED).forEach(patch::remove);
    }
    columns
        .read(ColumnMeaning.CATEGORY, row, (cell, column) -> categories(cell, row, column))
        .ifPresent(
            paths -> {
              patch.put(ProductField.CATEGORY, paths.isEmpty() ? "" : paths.get(0));
              // A column that lists categories lists them all.
              if (!columns.isOwnExport()
                  && categories.isList()
                  && paths.size() + stored.categories().size() > 1) {
                patch.put(
                    ProductField.MORE_CATEGORIES,
                    ProductChange.NONE.withCategories(paths).text(ProductField.MORE_CATEGORIES));
              }
            });
  }

  /** A number that is no GTIN does not stop its row. */
  private String gtin(Cell cell, SheetRow row, ColumnHeader column, ProductDetails stored) {
    String digits = SheetBarcodes.digitsOf(cell);
    if (digits.isEmpty()) {
      return "";
    }
    String before = stored.text(ProductField.GTIN);
    Optional<String> gtin = SheetBarcodes.gtin(cell, column);
    if (Gtin.key(gtin.orElse(digits)).equals(Gtin.key(before))) {
      return before;
    }
    if (gtin.isEmpty()) {
      report.warn(
          row.number(), column.text(), "import.gtin.dropped", Text.shorten(cell.text(), 40));
    }
    return gtin.orElse(before);
  }

  private String text(ProductField field, Cell cell, SheetRow row, ColumnHeader column) {
    if (columns.isOwnExport()) {
      return cell.value();
    }
    boolean multiline = field.type() instanceof TextType type && type.multiline();
    if (!multiline && SEVERAL_ROWS.matcher(Text.shorten(cell.text(), 1000)).matches()) {
      report.warn(row.number(), column.text(), "cell.holds-rows");
    }
    if (field == ProductField.BUY_URL && !cell.address().isEmpty()) {
      return cell.address();
    }
    return field == ProductField.DESCRIPTION ? Markup.description(cell.value()) : line(cell);
  }

  private String line(Cell cell) {
    if (columns.isOwnExport()) {
      return cell.value();
    }
    if (SHORTENED.matcher(cell.text()).matches()) {
      throw Problem.invalid("cell.shortened-number", cell.text());
    }
    return ValueText.whole(Markup.withoutEntities(cell.value()));
  }

  private List<String> categories(Cell cell, SheetRow row, ColumnHeader column) {
    if (columns.isOwnExport()) {
      return List.of(cell.value());
    }
    List<String> paths = categories.paths(line(cell));
    if (categories.mayBeMisread(line(cell), survey.samples(column))) {
      report.warnOnce(column.text(), "import.category.comma", Text.shorten(line(cell), 200));
    }
    if (paths.size() > CategoryPaths.MAX_OF_A_PRODUCT) {
      report.warn(
          row.number(),
          column.text(),
          "import.category.too-many",
          CategoryPaths.MAX_OF_A_PRODUCT,
          String.join(", ", paths.subList(CategoryPaths.MAX_OF_A_PRODUCT, paths.size())));
    }
    return paths.stream().limit(CategoryPaths.MAX_OF_A_PRODUCT).toList();
  }
}
