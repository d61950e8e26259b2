package vitrine.export;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.catalog.AmountType;
import vitrine.catalog.FieldValue;
import vitrine.catalog.Product;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductWithFiles;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.TierHeader;
import vitrine.importing.format.Sheet;
import vitrine.listing.ProductRows;
import vitrine.listing.SheetOutline;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.translation.Translator;

/** The products of a list as rows, read a few at a time so that no connection is held. */
public final class ExportTable implements SheetRows {
  private static final int BATCH = 256;

  /** A column before those of the specifications, with its width in characters. */
  record Column(
      String header, int width, BiFunction<ProductWithFiles, ProductDetails, Object> cell) {}

  /**
   * The fields before the specifications. Programs may read them by place, so this never changes.
   */
  private static final List<ProductField> FIRST =
      List.of(
          ProductField.SKU,
          ProductField.NAME,
          ProductField.BRAND,
          ProductField.CATEGORY,
          ProductField.PRICE,
          ProductField.DISCOUNT_PERCENT,
          ProductField.SALE_PRICE,
          ProductField.PUBLISHED,
          ProductField.DESCRIPTION,
          ProductField.BUY_URL);

  static final List<Column> COLUMNS = columns();

  private final ProductRows rows;
  private final Actor reader;
  private final SheetOutline outline;
  private final List<Long> ids;
  private final LanguageColumns languages;

  /** The other fields that the reader may see, which come after the specifications. */
  private final List<ProductField> later;

  /** The locales are the site's further ones. */
  public ExportTable(
      ProductRows rows,
      Actor reader,
      SheetOutline outline,
      Translator translator,
      List<Locale> others) {
    languages = new LanguageColumns(translator, others);
    this.rows = rows;
    this.reader = reader;
    this.outline = outline;
    ids = outline.ids();
    if (ids.size() > Sheet.MAX_ROWS) {
      throw Problem.invalid("export.too-many-rows", Sheet.MAX_ROWS);
    }
    later =
        ProductField.where(
            field -> !field.header().isEmpty() && !FIRST.contains(field) && field.isSeenBy(reader));
  }

  public Translator translator() {
    return languages.translator();
  }

  public Iterable<List<ProductWithFiles>> batches() {
    return () ->
        IntStream.iterate(0, from -> from < ids.size(), from -> from + BATCH)
            .mapToObj(
                from ->
                    rows.listings(reader, ids.subList(from, Math.min(ids.size(), from + BATCH))))
            .iterator();
  }

  /** The header, and then a row for each product. */
  @Override
  public void writeTo(Sink sink) throws IOException {
    List<String> specKeys = outline.specNames().stream().map(Text::key).toList();
    List<Long> quantities = outline.quantities();
    sink.accept(
        Stream.of(
                COLUMNS.stream().map(Column::header),
                outline.specNames().stream()
                    .map(name -> ColumnHeader.SPEC_PREFIX + translator().word(name)),
                later.stream().map(ProductField::header),
                quantities.stream().map(quantity -> TierHeader.PREFIX + quantity),
                FamilyColumns.headers(outline.options()),
                languages.headers(),
                Stream.of("Vitrine version").filter(header -> reader.staff()))
            .<Object>flatMap(headers -> headers)
            .toList());
    for (List<ProductWithFiles> batch : batches()) {
      FamilyColumns family = new FamilyColumns(rows, reader, batch, outline.options());
      for (ProductWithFiles listing : batch) {

        ProductDetails details =
            translator().details(listing.product(), listing.product().resolved());
        List<Object> cells = row(listing, details, specKeys);
        later.forEach(field -> cells.add(cell(details, field)));
        quantities.forEach(quantity -> cells.add(tierCell(details, quantity)));
        cells.addAll(family.cells(listing, details.options()));
        cells.addAll(languages.cells(listing.product()));
        if (reader.staff()) {
          cells.add(BigDecimal.valueOf(listing.product().version()));
        }
        sink.accept(cells);
      }
    }
  }

  private List<Object> row(
      ProductWithFiles listing, ProductDetails details, List<String> specKeys) {
    Product product = listing.product();
    List<Object> cells =
        COLUMNS.stream()
            .map(column -> column.cell().apply(listing, details))
            .collect(Collectors.toCollection(ArrayList::new));
    Map<String, String> values = new HashMap<>();
    product
        .specs()
        .forEach(
            spec ->
                values.putIfAbsent(Text.key(spec.name()), translator().word(spec.value()).text()));
    specKeys.forEach(key -> cells.add(values.getOrDefault(key, "")));
    return cells;
  }

  private static List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (ProductField field : FIRST) {
      String header = field.header();
      int width = Math.max(field.type().columnWidth(), header.length() + 1);
      columns.add(new Column(header, width, (listing, details) -> cell(details, field)));
      if (field == ProductField.SALE_PRICE) {
        // This one is not read back.
        columns.add(
            new Column(
                "Buyer pays",
                12,
                (listing, details) ->
                    AmountType.MONEY.toCell(
                        FieldValue.ofAmount(listing.product().leastPaid()), details.decimals())));
      }
    }
    columns.add(
        new Column(
            "Images",
            24,
            (listing, details) ->
                listing.gallery().stream()
                    .map(MediaFile::name)
                    .collect(Collectors.joining(" | "))));
    columns.add(
        new Column(
            "Vitrine ID", 11, (listing, details) -> BigDecimal.valueOf(listing.product().id())));
    return List.copyOf(columns);
  }

  /**
   * Only the discount that was given is written. A derived one would go stale when a price is
   * changed in the sheet, and then win on the next import.
   */
  private static Object cell(ProductDetails details, ProductField field) {
    boolean derived = ProductField.DISCOUNT.contains(field) && details.value(field).isNone();
    return field
        .type()
        .toCell(derived ? FieldValue.none() : details.shown(field), details.decimals());
  }

  private static Object tierCell(ProductDetails details, long quantity) {
    return details.tiers().stream()
        .filter(tier -> tier.quantity() == quantity)
        .findAny()
        .map(tier -> AmountType.MONEY.toCell(FieldValue.ofAmount(tier.price()), details.decimals()))
        .orElse("");
  }
}
