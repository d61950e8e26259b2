package vitrine.importing.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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
import vitrine.importing.format.Cell;
import vitrine.importing.shop.PlainRow;
import vitrine.spec.Definitions;
import vitrine.spec.Spec;
import vitrine.text.Text;

/** A row's specifications: its attributes, and those in columns of their own. */
final class RowSpecs {
  private static final int MAX_REMEMBERED_NAMES = 10_000;

  private record Column(ColumnHeader header, String name) {}

  private final Report report;
  private final List<Column> columns;
  private final Map<String, String> keys = new HashMap<>();

  private final Definitions definitions;

  RowSpecs(Columns all, Definitions definitions, Report report) {
    this.definitions = definitions;
    this.report = report;
    columns =
        Stream.concat(all.of(ColumnMeaning.SPEC).stream(), all.alsoSpecs().stream())
            .sorted(Comparator.comparingInt(ColumnHeader::index))
            .map(header -> new Column(header, Text.line(header.specName())))
            .toList();
  }

  /** The stored specifications, with the row's laid over them name by name. */
  List<Spec> of(PlainRow row, List<Spec> stored, Function<Cell, String> text) {
    List<Spec> specs = new ArrayList<>(stored);
    for (Spec attribute : row.attributes()) {
      if (attribute.value().isEmpty()) {
        put(specs, attribute.name(), Optional.empty());
      } else if (attribute.value().length() > SpecsType.MAX_VALUE
          || specs.size() >= ProductField.SPECS.limit()) {
        report.warn(row.number(), attribute.name(), "import.attribute.dropped", attribute.name());
      } else {
        put(specs, attribute.name(), Optional.of(attribute.value()));
      }
    }
    for (Column column : columns) {
      if (!row.cells().cell(column.header().index()).isBlank()) {
        put(
            specs,
            column.name(),
            Columns.read(
                column.header(),
                row.cells(),
                (cell, header) ->
                    cell.clears() ? Optional.empty() : Optional.of(text.apply(cell))));
      }
    }
    return specs;
  }

  /** A sheet may still have a name or a value that has been merged into another. */
  private void put(List<Spec> specs, String name, Optional<String> value) {
    Spec current = definitions.current(new Spec(name, Text.line(value.orElse(""))));
    set(specs, current.name(), value.map(any -> current.value()));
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
