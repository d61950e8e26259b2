package vitrine.importing.shop;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.Headers;
import vitrine.importing.column.SheetValues;
import vitrine.importing.column.ShopLists;
import vitrine.importing.format.Cell;
import vitrine.spec.Spec;
import vitrine.text.Text;

/**
 * Magento, and the shops that follow it, pack a product's attributes and its variants into one cell
 * each.
 */
final class Magento implements Dialect {
  private static final String[] VARIANT_LISTS = {
    "configurable_variations", "configurable_variants"
  };
  private static final CategoryText CATEGORIES = new CategoryText(true, true, Magento::levels);

  /** The switches and settings that it lists among a product's attributes. */
  private static final Pattern INTERNAL =
      Pattern.compile(
          "has_options|required_options|quantity_and_stock_status|is_returnable|shipment_type|links_.*|samples_title|.*(image|thumbnail)_label|ts_.*|gift_.*|msrp.*|options_container|url_.*|sw_.*|cost");

  /** What it lists for a variant besides its options. */
  private static final Set<String> NO_OPTIONS =
      Set.of("sku", "price", "image", "display", "default", "qty");

  /** A variant, as its parent's row lists it. */
  private record Listed(String sku, String parent, int parentRow, List<Spec> options) {}

  @Override
  public boolean recognises(Headers headers) {
    return isWholeExport(headers)
        || headers.hasAny(VARIANT_LISTS)
        || headers.mean(ColumnMeaning.ATTRIBUTES);
  }

  private static boolean isWholeExport(Headers headers) {
    return headers.hasAny("attribute_set_code", "product_online");
  }

  /** Its type of product is "simple" or "configurable", and no category. */
  @Override
  public ColumnHeader read(ColumnHeader header, Headers all) {
    return isWholeExport(all) && header.is("product_type")
        ? header.meaning(ColumnMeaning.UNUSED, 0)
        : header;
  }

  @Override
  public Rows plain(Rows rows) throws IOException {
    Columns columns = rows.columns();
    rows.changing(
        row -> row.addAttributes(attributes(columns.cell(ColumnMeaning.ATTRIBUTES, row.cells()))));
    if (isWholeExport(columns.headers())) {
      rows.withCategories(CATEGORIES)
          .changing(
              row ->
                  row.changeCells(columns.of(ColumnMeaning.SALE_START), Magento::withMonthFirst)
                      .changeCells(columns.of(ColumnMeaning.SALE_END), Magento::withMonthFirst));
    }
    Optional<ColumnHeader> list = columns.family(VARIANT_LISTS);
    return list.isPresent() ? withListedVariants(rows, list.get()) : rows;
  }

  private static List<Spec> attributes(Cell cell) {
    return ShopLists.pairs(cell.value()).stream()
        .filter(pair -> !pair.value().isEmpty() && !INTERNAL.matcher(pair.name()).matches())
        .map(pair -> new Spec(pair.name(), pair.value().replace("|", ", ")))
        .toList();
  }

  /** Each path starts at a root and has slashes. The root is listed by itself too. */
  private static String levels(String item, String cell) {
    if (!item.contains("/") && cell.contains(item + "/")) {
      return "";
    }
    String path = CategoryText.withoutEscapes(item);
    return path.matches("[^>]*[^\\\\>]/[^>]*")
        ? CategoryText.levelsBelowRoot(path)
        : CategoryText.usualLevels(path);
  }

  private static Cell withMonthFirst(Cell cell) {
    List<LocalDate> readings = SheetValues.days(cell);
    return readings.isEmpty()
        ? cell
        : new Cell(cell.text(), cell.number(), readings.get(readings.size() - 1));
  }

  /** A variant's own row does not name its parent, so the parents' lists are read first. */
  private static Rows withListedVariants(Rows rows, ColumnHeader list) throws IOException {
    Optional<ColumnHeader> labels = rows.columns().family("configurable_variation_labels");
    Map<String, Listed> bySku = new LinkedHashMap<>();
    Set<String> parents = new HashSet<>();
    Set<String> withRows = new HashSet<>();
    rows.forEach(
        row -> {
          withRows.addAll(row.names());
          for (Listed variant : listedIn(row, list, labels)) {
            parents.add(row.sku());
            if (bySku.putIfAbsent(Text.key(variant.sku()), variant) != null) {
              rows.source().warn(row.number(), list, "import.variant.two-parents", variant.sku());
            }
          }
        });
    bySku.values().stream()
        .filter(variant -> !withRows.contains(Text.key(variant.sku())))
        .forEach(
            variant ->
                rows.source()
                    .warn(variant.parentRow(), list, "import.variant.no-row", variant.sku()));
    return rows.changing(
        row -> {
          row.setHeadsVariants(row.headsVariants() || parents.contains(row.sku()));
          Listed listed = bySku.get(Text.key(row.sku()));
          if (listed != null) {
            row.setParent(listed.parent());
          }
          if (listed != null && !listed.options().isEmpty()) {
            row.setOptions(listed.options());
          }
        });
  }

  private static List<Listed> listedIn(
      PlainRow parent, ColumnHeader list, Optional<ColumnHeader> labels) {
    if (parent.sku().isEmpty()) {
      return List.of();
    }
    List<Spec> labelsByCode = ShopLists.pairs(Columns.text(labels, parent.cells()));
    return Arrays.stream(parent.cells().cell(list.index()).value().split("\\|", -1))
        .map(ShopLists::pairs)
        .flatMap(
            pairs ->
                Spec.named(pairs, "sku").stream()
                    .map(
                        sku ->
                            new Listed(
                                sku.value(),
                                parent.sku(),
                                parent.number(),
                                options(pairs, labelsByCode))))
        .toList();
  }

  private static List<Spec> options(List<Spec> pairs, List<Spec> labelsByCode) {
    return pairs.stream()
        .filter(pair -> !NO_OPTIONS.contains(pair.name()) && !pair.value().isEmpty())
        .map(
            pair ->
                new Spec(
                    Spec.named(labelsByCode, pair.name()).map(Spec::value).orElse(pair.name()),
                    pair.value()))
        .toList();
  }
}
