package vitrine.listing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.catalog.SpecsType;
import vitrine.change.SpecsTask;
import vitrine.change.Targets;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.spec.Alias;
import vitrine.spec.Definition;
import vitrine.spec.Marks;
import vitrine.spec.Unit;
import vitrine.spec.Units;
import vitrine.text.Text;

/**
 * Plans the renaming and merging of specifications' names and values.
 *
 * @param columns those of all products, as staff see them
 */
public record SpecMerges(SpecColumns columns) {
  private static final int MAX_MERGED = 100;

  public SpecsTask ofNames(List<String> from, String to) {
    String typed = required("to", to, Definition.MAX_NAME);
    List<Column> sources =
        listed(from).stream().map(name -> column("from", name)).distinct().toList();
    Optional<Column> target = columns.exactly(typed);
    String name =
        target.filter(column -> !sources.contains(column)).map(Column::name).orElse(typed);
    List<Column> all = Stream.concat(sources.stream(), target.stream()).distinct().toList();
    // The merged column is judged anew. Numbers that it might read otherwise are written so that it
    // cannot.
    boolean marksHold =
        all.size() == 1
            || all.stream()
                .map(column -> column.reading().marks())
                .allMatch(marks -> marks.proven() && marks.equals(all.get(0).reading().marks()));
    List<Column> changed =
        all.stream()
            .filter(
                column -> sources.contains(column) || (!marksHold && column.uses.values.doubtful))
            .toList();
    if (all.size() == 1 && all.get(0).uses.isOnlySpelled(name)) {
      throw Problem.field("to", "spec.merge.nothing");
    }
    for (Column source : sources) {
      boolean getsAUnit =
          source.reading().unit().equals(Unit.NONE)
              && !columns.definitions().of(name).named(name).bareUnit().equals(Unit.NONE);
      if (getsAUnit
          && source.unit().equals(Unit.NONE)
          && Units.mayEndInUnknownUnit(source.name())) {
        throw Problem.field("from", "spec.merge.unit-unknown", source.name());
      }
    }
    List<Alias> aliases =
        changed.stream()
            .<Alias>map(
                column -> {
                  Marks marks = column.reading().marks();
                  return new Alias.OfName(
                      column.name(),
                      name,
                      column.definition().named(column.name()).bareUnit().symbol(),
                      new Marks(marks.pointGroups(), marks.comma(), marksHold));
                })
            .toList();
    return new SpecsTask(
        aliases,
        all.size() == 1,
        Targets.families(
            changed.stream()
                .flatMap(column -> columns.productsWith(column, any -> true))
                .toList()));
  }

  public SpecsTask ofValues(String name, List<String> from, String to) {
    Column column = column("name", columns.definitions().currentName(name));
    String value = required("to", to, SpecsType.MAX_VALUE);
    List<String> formers = listed(from);
    for (String former : formers) {
      if (column.uses.ordinalsIn(columns.scope()).noneMatch(column.having(List.of(former))::get)) {
        throw Problem.field(
            "from", "spec.value.unknown", Text.shorten(former, Definition.MAX_NAME));
      }
    }
    return new SpecsTask(
        formers.stream()
            .<Alias>map(
                former ->
                    new Alias.OfValue(
                        column.name(), former, value, column.kind() == Definition.Kind.LIST))
            .toList(),
        false,
        Targets.families(columns.productsWith(column, column.having(formers)::get).toList()));
  }

  private Column column(String field, String name) {
    return columns
        .exactly(name)
        .orElseThrow(
            () -> Problem.field(field, "spec.unknown", Text.shorten(name, Definition.MAX_NAME)));
  }

  private static String required(String field, String text, int length) {
    String line = Require.line(field, text, length);
    if (Text.key(line).isEmpty()) {
      throw Problem.field(field, "value.missing", field);
    }
    return line;
  }

  private static List<String> listed(List<String> from) {
    if (from.isEmpty()) {
      throw Problem.field("from", "spec.merge.none-chosen");
    }
    if (from.size() > MAX_MERGED) {
      throw Problem.field("from", "spec.too-many-names", MAX_MERGED);
    }
    return from.stream()
        .map(text -> required("from", text, SpecsType.MAX_VALUE))
        .distinct()
        .toList();
  }
}
