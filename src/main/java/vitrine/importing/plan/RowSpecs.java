package vitrine.importing.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import vitrine.catalog.ProductField;
import vitrine.catalog.SpecsType;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.SheetValues;
import vitrine.importing.format.Cell;
import vitrine.importing.shop.PlainRow;
import vitrine.spec.Definitions;
import vitrine.spec.Spec;
import vitrine.text.Text;

/** A row's specifications: its attributes, and those in columns of their own. */
final class RowSpecs {
  private static final int MAX_REMEMBERED_NAMES = 10_000;

  private final Report report;
  private final List<SpecColumn> columns;
  private final List<ColumnHeader> statusColumns;

  /** Documents that are not fetched become links. */
  private final Optional<DocumentColumns> links;

  private final Map<String, String> keys = new HashMap<>();

  private final Definitions definitions;

  RowSpecs(
      Columns all,
      SheetSurvey survey,
      ImportOptions options,
      Definitions definitions,
      Report report) {
    this.definitions = definitions;
    this.report = report;
    links = options.fetchFiles() ? Optional.empty() : Optional.of(new DocumentColumns(all));
    statusColumns = options.restAsSpecs() ? all.statusColumns() : List.of();
    columns =
        Stream.of(all.of(ColumnMeaning.SPEC), all.alsoSpecs(), statusColumns)
            .flatMap(List::stream)
            .sorted(Comparator.comparingInt(ColumnHeader::index))
            .map(header -> SpecColumn.of(header, survey, options, definitions))
            .toList();
  }

  /**
   * A status that is a plain yes or no goes to its field, and only replaces a word that an earlier
   * sheet has left.
   */
  private boolean isWanted(SpecColumn column, Cell cell, List<Spec> stored) {
    boolean isFlag =
        statusColumns.contains(column.header()) && SheetValues.flag(cell.value()).isPresent();
    return !cell.isBlank() && (!isFlag || Spec.named(stored, column.name()).isPresent());
  }

  /** The stored specifications, with the row's laid over them name by name. */
  List<Spec> of(PlainRow row, List<Spec> stored, Function<Cell, String> text) {
    List<Spec> specs = new ArrayList<>(stored);
    Map<String, List<Spec>> merged = new LinkedHashMap<>();
    List<Spec> attributes = new ArrayList<>(row.attributes());
    links.ifPresent(documents -> attributes.addAll(documents.linksIn(row.cells())));
    for (Spec attribute : attributes) {
      if (attribute.value().isEmpty()) {
        put(specs, merged, attribute.name(), Optional.empty());
      } else if (attribute.value().length() > SpecsType.MAX_VALUE
          || specs.size() >= ProductField.SPECS.limit()) {
        report.warn(row.number(), attribute.name(), "import.attribute.dropped", attribute.name());
      } else {
        put(specs, merged, attribute.name(), Optional.of(attribute.value()));
      }
    }
    for (SpecColumn column : columns) {
      if (isWanted(column, row.cells().cell(column.header().index()), stored)) {
        put(
            specs,
            merged,
            column.name(),
            Columns.read(
                column.header(),
                row.cells(),
                (cell, header) ->
                    cell.clears() ? Optional.empty() : Optional.of(column.valueOf(cell, text))));
      }
    }
    merged.values().forEach(given -> putMerged(specs, given));
    return specs;
  }

  /**
   * A sheet may still have a name or a value that has been merged into another.
   *
   * @param merged gathers the values of the names that others were merged into, by their keys
   */
  private void put(
      List<Spec> specs, Map<String, List<Spec>> merged, String name, Optional<String> value) {
    Spec current = definitions.current(new Spec(name, Text.line(value.orElse(""))));
    if (value.isPresent() && definitions.hasAliases(current.name())) {
      merged.computeIfAbsent(key(current.name()), absent -> new ArrayList<>()).add(current);
    } else {
      set(specs, current.name(), value.map(any -> current.value()));
    }
  }

  /**
   * Two columns that were merged give two values, as their merge has. Values that the product has
   * already change nothing.
   */
  private void putMerged(List<Spec> specs, List<Spec> given) {
    String name = given.get(0).name();
    List<String> values = Spec.withoutRepeats(given, name).stream().map(Spec::value).toList();
    List<Spec> present = specs.stream().filter(spec -> key(spec.name()).equals(key(name))).toList();
    if (!present.stream().map(Spec::value).toList().containsAll(values)) {
      int at = present.isEmpty() ? specs.size() : specs.indexOf(present.get(0));
      specs.removeAll(present);
      specs.addAll(
          at,
          values.stream()
              .map(value -> new Spec(present.isEmpty() ? name : present.get(0).name(), value))
              .toList());
    }
  }

  /** Sets or removes the first specification of a name. It keeps its place and its spelling. */
  private void set(List<Spec> specs, String name, Optional<String> value) {
    int at = 0;
    while (at < specs.size() && !key(specs.get(at).name()).equals(key(name))) {
      at++;
    }
    String kept = at < specs.size() ? specs.remove(at).name() : name;
    if (value.isPresent()) {
      specs.add(at, new Spec(kept, value.get()));
    }
  }

  private String key(String name) {
    return keys.size() < MAX_REMEMBERED_NAMES
        ? keys.computeIfAbsent(name, Text::key)
        : Text.key(name);
  }
}
