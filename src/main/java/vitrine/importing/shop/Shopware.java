package vitrine.importing.shop;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.Headers;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;
import vitrine.spec.Spec;
import vitrine.text.Text;

/**
 * Shopware 5 has no row for a parent. Each variant repeats the product's values, and names the main
 * variant.
 */
final class Shopware implements Dialect {
  private static final String MAIN_NUMBER = "mainnumber";

  @Override
  public boolean recognises(Headers headers) {
    return headers.has("ordernumber") && headers.has(MAIN_NUMBER);
  }

  /** The prices for other groups of customers than EK, the consumers, are not for the public. */
  @Override
  public ColumnHeader read(ColumnHeader header, Headers all) {
    ColumnHeader read = header.readAs("shopware");
    return read.equals(header)
            && header.text().matches("(?i)(pseudo|base|purchase|regulation)?price_.*")
        ? header.meaning(ColumnMeaning.UNUSED, 0)
        : read;
  }

  @Override
  public Rows plain(Rows rows) throws IOException {
    Columns columns = rows.columns();
    rows.warnOfIds("categories");
    rows.changing(
        row ->
            row.changeCells(
                    columns.of(ColumnMeaning.RELATED),
                    cell -> Cell.of(cell.text().replace('|', ',')))
                .addAttributes(properties(row.cells(), columns)));
    return rows.grouping(
        new RowGroups(
            rows, new Groups(columns), List.of(ColumnMeaning.PUBLISHED, ColumnMeaning.SPEC)));
  }

  /** A property with several values is listed once for each. */
  private static List<Spec> properties(SheetRow row, Columns columns) {
    Map<String, String> byName = new LinkedHashMap<>();
    pairs(Columns.text(columns.family("propertyValueName"), row))
        .forEach(
            pair -> byName.merge(pair.name(), pair.value(), (first, next) -> first + ", " + next));
    return byName.entrySet().stream()
        .map(pair -> new Spec(pair.getKey(), pair.getValue()))
        .toList();
  }

  /** Reads {@code Colour:blue|Size:M}. */
  private static List<Spec> pairs(String cell) {
    return Arrays.stream(cell.split("\\|", -1))
        .map(pair -> pair.split(":", 2))
        .filter(pair -> pair.length == 2)
        .map(pair -> new Spec(pair[0], pair[1]).normal())
        .filter(pair -> !pair.name().isEmpty() && !pair.value().isEmpty())
        .toList();
  }

  private record Groups(Columns columns) implements RowGroups.Layout {
    @Override
    public String keyOf(SheetRow row) {
      return Stream.of(
              Columns.text(columns.family(MAIN_NUMBER), row),
              columns.sku(row),
              "row " + row.number())
          .filter(key -> !key.isEmpty())
          .map(Text::key)
          .findFirst()
          .orElseThrow();
    }

    @Override
    public boolean holdsProduct(SheetRow row) {
      return columns.filled(ColumnMeaning.NAME, row).isPresent();
    }

    @Override
    public boolean holdsVariant(SheetRow row) {
      return !options(row).isEmpty() || !keyOf(row).equals(Text.key(columns.sku(row)));
    }

    @Override
    public boolean isMainRow(SheetRow row) {
      return keyOf(row).equals(Text.key(columns.sku(row)));
    }

    private List<Spec> options(SheetRow row) {
      return pairs(Columns.text(columns.family("configuratorOptions", "configOptionName"), row));
    }

    @Override
    public void complete(PlainRow variant, SheetRow product) {
      variant.setOptions(options(variant.cells()));
    }

    @Override
    public void completeParent(PlainRow parent, boolean anyPublished) {
      parent.setCells(columns.of(ColumnMeaning.PUBLISHED), Cell.of(anyPublished ? "1" : "0"));
    }
  }
}
