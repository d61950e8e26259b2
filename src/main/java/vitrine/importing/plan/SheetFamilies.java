package vitrine.importing.plan;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vitrine.catalog.Level;
import vitrine.catalog.Levels;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.SheetValues;
import vitrine.importing.shop.PlainRow;
import vitrine.importing.shop.Rows;
import vitrine.spec.Definitions;
import vitrine.spec.Spec;
import vitrine.text.Text;

/**
 * A pass that learns which rows are parents, and which columns hold options where the sheet does
 * not say.
 */
final class SheetFamilies {
  private final Report report;
  private final boolean guessesOptions;
  private final OptionColumns guessed;
  private final Set<String> rowNames = new HashSet<>();
  private final Set<String> parentNames = new HashSet<>();
  private final Set<String> variantSkus = new HashSet<>();
  private final Map<String, String> parentBySku = new HashMap<>();
  private final Map<String, Level> storedLevels;
  private final Definitions definitions;
  private boolean hasStatedLevel;

  SheetFamilies(
      SheetSurvey survey, Rows rows, Levels levels, Definitions definitions, Report report)
      throws IOException {
    this.definitions = definitions;
    this.report = report;
    Columns columns = rows.columns();
    guessesOptions = !columns.isOwnExport();
    guessed = new OptionColumns(survey, columns);
    if (Stream.of(ColumnMeaning.PARENT, ColumnMeaning.FAMILY, ColumnMeaning.HANDLE)
        .anyMatch(columns::has)) {
      rows.forEach(this::note);
    }
    storedLevels = levels.withCodes(parentNames);
    guessed.choose(this::familyOf);
  }

  private void note(PlainRow row) {
    rowNames.addAll(row.names());
    if (row.parent().isEmpty()) {
      return;
    }
    String parent = Text.key(row.parent());
    parentNames.add(parent);
    variantSkus.add(Text.key(row.sku()));
    hasStatedLevel |= row.headsVariants();
    if (row.names().contains(Text.key(row.sku()))) {
      parentBySku.put(Text.key(row.sku()), parent);
    }
    if (row.options().isEmpty() && guessesOptions) {
      guessed.note(parent, row.cells());
    }
  }

  /** The levels below one parent are one family, and so have the same options. */
  private String familyOf(String parent) {
    return parentBySku.containsKey(parent)
        ? "level " + parentBySku.get(parent)
        : storedLevel(parent).map(level -> "stored " + level.productId()).orElse(parent);
  }

  boolean hasVariants() {
    return !parentNames.isEmpty();
  }

  boolean hasVariantWithSku(String sku) {
    return variantSkus.contains(Text.key(sku));
  }

  boolean hasRowNamed(String name) {
    return rowNames.contains(Text.key(name));
  }

  boolean isParent(PlainRow row) {
    return row.headsVariants() || row.names().stream().anyMatch(parentNames::contains);
  }

  /** Whether the row lies between a parent and its variants, such as all those of one colour. */
  boolean isLevel(PlainRow row) {
    return !row.parent().isEmpty() && isParent(row);
  }

  boolean mayHaveLevels() {
    return hasStatedLevel || parentBySku.keySet().stream().anyMatch(parentNames::contains);
  }

  Optional<Level> storedLevel(String code) {
    return Optional.ofNullable(storedLevels.get(Text.key(code)));
  }

  /**
   * A variant's options, as the sheet states them or else from the guessed columns.
   *
   * @param known the options that the variant, or a sibling, has in the catalogue
   */
  List<Spec> optionsOf(PlainRow row, List<Spec> known) {
    return row.options().orElseGet(() -> guessedOptions(row, known)).stream()

        // A merge skips a variant whose options would clash, and that keeps its former ones.
        .map(option -> known.contains(option) ? option : definitions.current(option))
        .toList();
  }

  private List<Spec> guessedOptions(PlainRow row, List<Spec> known) {
    List<ColumnHeader> columns = guessed.of(Text.key(row.parent()), known);
    columns.forEach(column -> report.useForOptions(column.text()));
    return SheetValues.options(columns, row.cells());
  }
}
