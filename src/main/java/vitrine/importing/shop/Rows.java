package vitrine.importing.shop;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.format.SheetRow;

/** The products of a sheet. They are read anew on each pass, and never held. */
public final class Rows {
  private static final String[] LISTS_OF_CATEGORIES = {
    "Categories", "Kategorien", "Categorías", "Categorieën"
  };

  private final RowSource source;
  private final Columns columns;
  private Function<SheetRow, List<PlainRow>> reading;
  private CategoryText categories;
  private boolean variantsKnownByOptions;
  private boolean grouped;

  /** Reads the columns that all shops, and Vitrine itself, write in the same way. */
  public Rows(RowSource source, Columns columns) {
    this.source = source;
    this.columns = columns;
    CommonColumns common = new CommonColumns(columns);
    reading =
        row ->
            List.of(
                common
                    .read(row)
                    .setRepeat(source.isRepeat(row))
                    .setTranslations(source.translationsOf(row)));
    boolean isList =
        columns.of(ColumnMeaning.CATEGORY).stream()
            .limit(1)
            .anyMatch(column -> column.isAny(LISTS_OF_CATEGORIES));
    categories = isList ? CategoryText.LIST : CategoryText.PATH;
  }

  /** Hands over each product and each variant once. */
  public void forEach(Consumer<PlainRow> visitor) throws IOException {
    forEachWithRepeats(
        row -> {
          if (!row.isRepeat()) {
            visitor.accept(row);
          }
        });
  }

  void forEachWithRepeats(Consumer<PlainRow> visitor) throws IOException {
    source.forEachRow(row -> reading.apply(row).forEach(visitor));
  }

  public Columns columns() {
    return columns;
  }

  public CategoryText categories() {
    return categories;
  }

  /** Whether the shop knows a variant by its options, so that its SKU may change or be shared. */
  public boolean areVariantsKnownByOptions() {
    return variantsKnownByOptions;
  }

  /** Whether a dialect has already sorted the rows into parents and variants. */
  boolean areGrouped() {
    return grouped;
  }

  Rows grouping(RowGroups groups) {
    grouped = true;
    return replacing(groups::split);
  }

  /**
   * Tells the user that these columns hold the shop's own numbers in place of names, unless they
   * have chosen to use them.
   */
  void warnOfIds(String... headers) {
    columns.headers().all().stream()
        .filter(
            column ->
                column.isAny(headers)
                    && columns.byMeaning().values().stream()
                        .flatMap(List::stream)
                        .noneMatch(used -> used.index() == column.index()))
        .forEach(column -> source.warn(0, column, "import.column.ids", column.text()));
  }

  RowSource source() {
    return source;
  }

  /** From now on, each row is changed before it is handed over. */
  Rows changing(Consumer<PlainRow> change) {
    return replacing(
        row -> {
          change.accept(row);
          return List.of(row);
        });
  }

  /** From now on, each row is replaced by any number of others. */
  Rows replacing(Function<PlainRow, List<PlainRow>> replacement) {
    reading =
        reading.andThen(rows -> rows.stream().map(replacement).flatMap(List::stream).toList());
    return this;
  }

  Rows withCategories(CategoryText text) {
    categories = text;
    return this;
  }

  Rows withVariantsKnownByOptions() {
    variantsKnownByOptions = true;
    return this;
  }
}
