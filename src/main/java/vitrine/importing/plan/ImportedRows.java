package vitrine.importing.plan;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vitrine.catalog.Catalog;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;
import vitrine.importing.shop.RowSource;
import vitrine.text.Text;

/** The rows of one import, and what its dialects may ask of the catalogue and tell the user. */
record ImportedRows(
    SheetSurvey survey, DuplicateRows duplicates, Catalog catalog, String currency, Report report)
    implements RowSource {
  private static final int BATCH = 256;

  @Override
  public void forEachRow(Consumer<SheetRow> visitor) throws IOException {
    survey.forEachRow(
        row -> {
          if (duplicates.isAboutAProduct(row)) {
            visitor.accept(row);
          }
        });
  }

  @Override
  public boolean isRepeat(SheetRow row) {
    return !duplicates.counts(row);
  }

  @Override
  public Map<String, Cell> translationsOf(SheetRow row) {
    return duplicates.translationsOf(row);
  }

  @Override
  public Set<String> familiesAmong(List<String> skus) {
    return IntStream.iterate(0, from -> from < skus.size(), from -> from + BATCH)
        .mapToObj(from -> catalog.bySku(skus.subList(from, Math.min(skus.size(), from + BATCH))))
        .flatMap(found -> found.values().stream())
        .filter(product -> product.variants().all() > 0)
        .map(product -> Text.key(product.sku()))
        .collect(Collectors.toSet());
  }

  @Override
  public void warn(int row, ColumnHeader column, String key, Object... values) {
    report.warn(row, column.text(), key, values);
  }

  @Override
  public void noteOptions(ColumnHeader column) {
    report.useForOptions(column.text());
  }
}
