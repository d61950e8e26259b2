package vitrine.importing.column;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import vitrine.catalog.ProductField;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * Which columns of a sheet have which meaning. Of several with one meaning, the first that is not
 * blank counts.
 *
 * @param variantSku where a handle is the product's SKU, the column with the SKU of each variant
 * @param translations the columns of translations, by their names in forms
 * @param alsoSpecs the columns that make a specification besides filling their field
 * @param unexplained the columns that neither their header, nor a shop, nor the user gives a
 *     meaning
 */
public record Columns(
    Headers headers,
    Map<ColumnMeaning, List<ColumnHeader>> byMeaning,
    Optional<ColumnHeader> variantSku,
    Map<String, ColumnHeader> translations,
    List<ColumnHeader> alsoSpecs,
    List<ColumnHeader> unexplained) {

  public boolean has(ColumnMeaning meaning) {
    return byMeaning.containsKey(meaning);
  }

  public List<ColumnHeader> of(ColumnMeaning meaning) {
    return byMeaning.getOrDefault(meaning, List.of());
  }

  public ColumnMeaning meaningOf(ColumnHeader heading) {
    return byMeaning.keySet().stream()
        .filter(used -> of(used).contains(heading))
        .findFirst()
        .orElse(ColumnMeaning.UNUSED);
  }

  public Optional<ColumnHeader> filled(ColumnMeaning meaning, SheetRow row) {
    for (ColumnHeader heading : of(meaning)) {
      if (!row.cell(heading.index()).isBlank()) {
        return Optional.of(heading);
      }
    }
    return Optional.empty();
  }

  public Cell cell(ColumnMeaning meaning, SheetRow row) {
    return filled(meaning, row).map(heading -> row.cell(heading.index())).orElse(Cell.BLANK);
  }

  /** Reads a cell. A Problem with it then names the column. */
  public static <T> T read(
      ColumnHeader column, SheetRow row, BiFunction<Cell, ColumnHeader, T> reader) {
    try {
      return reader.apply(row.cell(column.index()).requireValue(), column);
    } catch (Problem e) {
      throw e.on(column.text());
    }
  }

  public <T> Optional<T> read(
      ColumnMeaning meaning, SheetRow row, BiFunction<Cell, ColumnHeader, T> reader) {
    return filled(meaning, row).map(column -> read(column, row, reader));
  }

  /** The visible text of a cell, which is empty if the sheet lacks the column. */
  public static String text(Optional<ColumnHeader> column, SheetRow row) {
    return column.map(found -> Text.visible(row.cell(found.index()).value())).orElse("");
  }

  /** The header to name in a message about a field. */
  public String header(ColumnMeaning meaning) {
    return of(meaning).stream().findFirst().map(ColumnHeader::text).orElse(meaning.toString());
  }

  /** Vitrine's export holds plain text, whatever that text looks like. */
  public boolean isOwnExport() {
    return has(ColumnMeaning.ID);
  }

  /** The first column of this name, whatever it is used for. */
  public Optional<ColumnHeader> named(String name) {
    return headers.all().stream().filter(column -> column.is(name)).findFirst();
  }

  /** The column about families that has one of these names. */
  public Optional<ColumnHeader> family(String... names) {
    return of(ColumnMeaning.FAMILY).stream().filter(column -> column.isAny(names)).findFirst();
  }

  /** The meaning of the column that holds a product's SKU. */
  public ColumnMeaning skuMeaning() {
    return has(ColumnMeaning.HANDLE) ? ColumnMeaning.HANDLE : ColumnMeaning.SKU;
  }

  /**
   * The row's SKU. Some shops show a variant that has none with its parent's, which does not count.
   */
  public String sku(SheetRow row) {
    String sku = Text.visible(cell(skuMeaning(), row).value());
    return has(ColumnMeaning.FAMILY) && sku.equals(cell(ColumnMeaning.PARENT, row).value())
        ? ""
        : sku;
  }

  /** The header to name in a message about a variant's parent. */
  public String parentHeader() {
    return header(
        has(ColumnMeaning.PARENT) && !has(ColumnMeaning.HANDLE)
            ? ColumnMeaning.PARENT
            : skuMeaning());
  }

  /**
   * The columns of yes and no in which a supplier may also write other words, such as "Preview".
   */
  public List<ColumnHeader> statusColumns() {
    return isOwnExport() || has(ColumnMeaning.HANDLE)
        ? List.of()
        : Stream.concat(
                of(ColumnMeaning.PUBLISHED).stream().filter(column -> column.is("Status")),
                of(ColumnMeaning.of(ProductField.DISCONTINUED)).stream())
            .toList();
  }
}
