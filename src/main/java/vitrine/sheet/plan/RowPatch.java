package vitrine.sheet.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import vitrine.catalog.details.ProductChange;
import vitrine.catalog.details.ProductDetails;
import vitrine.catalog.details.ProductField;
import vitrine.catalog.details.Spec;
import vitrine.problem.Problem;
import vitrine.sheet.read.Cell;
import vitrine.sheet.read.ColumnHeader;
import vitrine.sheet.read.ColumnMeaning;
import vitrine.sheet.read.Markup;
import vitrine.sheet.read.SheetRow;
import vitrine.sheet.value.CategoryText;
import vitrine.sheet.value.SheetValues;
import vitrine.text.Text;

/** Turns one row into the change that it means for a product. */
final class RowPatch {
  // A spreadsheet writes a number so from its twelfth digit on, and the last digits are lost.
  private static final Pattern SHORTENED = Pattern.compile("\\d([.,]\\d+)?E\\+0?(1[1-9]|[2-9]\\d)");
  private static final Pattern SEVERAL_ROWS =
      Pattern.compile("(?s)[^\\n]*[,;\\t]\\S[^\\n]*\\n.*[,;\\t].*");

  private final ColumnMapping layout;
  private final RowPrices prices;
  private final Report report;
  private final boolean wooCommerce;
  private final CategoryText categories;

  RowPatch(ColumnMapping layout, RowPrices prices, Report report) {
    this.layout = layout;
    this.prices = prices;
    this.report = report;
    wooCommerce = layout.hasHeader("regularprice") && layout.hasHeader("visibilityincatalog");
    categories = layout.categoryText();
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
    String sku = layout.read(layout.skuField(), row, (cell, column) -> cell.value()).orElse("");
    if (isNew && !layout.isOwnExport() && sku.matches("\\d([.,]\\d+)?E\\+\\d+")) {
      throw Problem.field("sku", "cell.shortened-number", sku);
    }
    if (isNew) {
      patch.put(ProductField.SKU, layout.isOwnExport() ? sku : Text.visible(sku));
    }
    for (ProductField field : ProductField.TEXTS) {
      if (field != ProductField.SKU) {
        layout
            .read(ColumnMeaning.of(field), row, (cell, column) -> text(field, cell, row, column))
            .ifPresent(text -> patch.put(field, text));
      }
    }
    Optional<Boolean> published =
        layout.read(
            ColumnMeaning.PUBLISHED,
            row,
            (cell, column) ->
                SheetValues.flag(cell.value())
                    .orElseThrow(
                        () ->
                            Problem.invalid("cell.flag.malformed", Text.shorten(cell.text(), 40))));
    prices.addTo(patch, row, stored.pricing());
    if (isNew && patch.getOrDefault(ProductField.PRICE, "").isEmpty()) {
      prices.warnOfUnusedAmounts(row);
    }
    return new ProductChange(
        patch,
        published,
        Optional.of(specs(row, stored.specs())).filter(specs -> !specs.equals(stored.specs())),
        Optional.empty());
  }

  private String text(ProductField field, Cell cell, SheetRow row, ColumnHeader column) {
    if (layout.isOwnExport()) {
      return cell.value();
    }
    if (field.type() == ProductField.Type.LINE
        && SEVERAL_ROWS.matcher(Text.shorten(cell.text(), 1000)).matches()) {
      report.warn(row.number(), column.text(), "cell.holds-rows");
    }
    return switch (field.type()) {
      case PATH -> category(line(cell), row, column);
      case BLOCK ->
          Markup.description(wooCommerce ? cell.value().replace("\\n", "\n") : cell.value());
      default -> line(cell);
    };
  }

  private String line(Cell cell) {
    if (layout.isOwnExport()) {
      return cell.value();
    }
    if (SHORTENED.matcher(cell.text()).matches()) {
      throw Problem.invalid("cell.shortened-number", cell.text());
    }
    return Markup.withoutEntities(cell.value());
  }

  private String category(String text, SheetRow row, ColumnHeader column) {
    List<String> paths = categories.paths(text);
    if (paths.size() > 1) {
      report.warn(
          row.number(),
          column.text(),
          "import.category.first-only",
          paths.get(0),
          String.join(", ", paths.subList(1, paths.size())));
    }
    return paths.isEmpty() ? "" : paths.get(0);
  }

  private List<Spec> specs(SheetRow row, List<Spec> stored) {
    List<Spec> specs = new ArrayList<>(stored);
    for (ColumnHeader column : layout.of(ColumnMeaning.SPEC)) {
      Cell cell = ColumnMapping.read(column, row, (found, heading) -> found);
      if (!cell.isBlank()) {
        String key = Text.key(column.specName());
        int at =
            IntStream.range(0, specs.size())
                .filter(i -> Text.key(specs.get(i).name()).equals(key))
                .findFirst()
                .orElse(specs.size());
        String name = at < specs.size() ? specs.remove(at).name() : column.specName();
        if (!cell.clears()) {
          specs.add(
              at,
              new Spec(name, ColumnMapping.read(column, row, (found, heading) -> line(found)))
                  .normal());
        }
      }
    }
    return specs;
  }
}
