package vitrine.listing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.catalog.CategoryLevel;
import vitrine.spec.Audience;
import vitrine.spec.Definition;
import vitrine.spec.Definitions;
import vitrine.translation.Terms;

/**
 * The columns of one table, as far as a reader may see them. For that reader, any other name is
 * like one that no product has.
 */
public record SpecColumns(
    ProductTable table,
    Definitions definitions,
    Audience reader,
    ProductFilter.Scope scope,
    char siteMark) {
  private static final Definition PLAIN_TEXT =
      new Definition("", "", Definition.Kind.TEXT, "", "", null, Audience.EVERYONE);

  boolean isVisible(int id) {
    Uses uses = table.usesOf(id);
    return definitions.audienceOf(uses.pool.key).includes(reader) && uses.products(scope) > 0;
  }

  Column at(int id) {
    Uses uses = table.usesOf(id);
    return uses.readBy(
        id, id < Traits.FIRST_SPEC ? PLAIN_TEXT : definitions.of(uses.pool.key), siteMark);
  }

  /** The column of just this name. */
  public Optional<Column> exactly(String name) {
    int id = table.columnOf(name);
    return id >= 0 && isVisible(id) ? Optional.of(at(id)) : Optional.empty();
  }

  /** The column of a name, or of the one that it has become. */
  public Optional<Column> named(String name) {
    return exactly(definitions.currentName(name)).or(() -> exactly(name));
  }

  /** The column of each specification and option in use. */
  public Stream<Column> all() {
    return IntStream.range(Traits.FIRST_SPEC, table.columns())
        .filter(this::isVisible)
        .mapToObj(this::at);
  }

  /** Works out each column now, so that no list has to. */
  public void readAll() {
    IntStream.range(0, table.columns()).forEach(this::at);
  }

  /**
   * The specifications that most products of a product's category have, and that it lacks. It is
   * for staff.
   */
  List<String> lackedBy(int id) {
    return table.usualSpecs().namesLackedBy(table.at(id));
  }

  /**
   * Each level of a category that products use, and then each name with its label, its group and
   * its values.
   */
  public Stream<String> words() {
    Column categories = at(Traits.CATEGORY);
    Stream<String> levels =
        categories
            .uses
            .ordinalsIn(scope)
            .mapToObj(categories::text)
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .flatMap(path -> CategoryLevel.trail(path).stream().map(CategoryLevel::name));
    return Stream.concat(
        levels,
        all()
            .sorted(Comparator.comparing(Column::name, String.CASE_INSENSITIVE_ORDER))
            .flatMap(
                column ->
                    Stream.concat(
                        Stream.of(
                            column.name(),
                            column.definition().label(),
                            column.definition().group()),
                        valuesAsWords(column))));
  }

  /** A number with its condition needs no translation, though it has letters. */
  private Stream<String> valuesAsWords(Column column) {
    boolean listed =
        column.kind() != Definition.Kind.LINK
            && column.uses.ordinalsIn(scope).count() <= Ticks.MAX_TERMS;
    return !listed
        ? Stream.empty()
        : column
            .uses
            .ordinalsIn(scope)
            .filter(
                ordinal ->
                    !column.isRead(ordinal)
                        || !column.unit().isKnown()
                        || Terms.isFigure(column.text(ordinal)))
            .mapToObj(column::terms)
            .flatMap(List::stream)
            .sorted(String.CASE_INSENSITIVE_ORDER);
  }

  /**
   * The ids of the products that have one of some values in a column, those in the trash included.
   */
  Stream<Long> productsWith(Column column, IntPredicate values) {
    return IntStream.range(0, table.size())
        .filter(id -> table.get(id) != null && table.at(id).has(column.id, values))
        .mapToObj(Long::valueOf);
  }
}
