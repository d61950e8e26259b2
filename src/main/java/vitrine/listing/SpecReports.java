package vitrine.listing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import vitrine.db.Page;
import vitrine.db.Paging;
import vitrine.spec.Definitions;
import vitrine.spec.Likeness;
import vitrine.spec.ValueOrder;
import vitrine.spec.ValueText;
import vitrine.text.Text;

/**
 * Tells staff of the specifications in use.
 *
 * @param columns those of all products, as staff see them
 */
public record SpecReports(SpecColumns columns) {
  /** The names that hold a text, by the alphabet. */
  public Page<SpecReport> page(String sought, Paging paging) {
    String folded = Text.fold(sought);
    List<Column> all =
        columns
            .all()
            .filter(
                column ->
                    Text.fold(
                            column.name()
                                + "\n"
                                + column.label()
                                + "\n"
                                + column.definition().group())
                        .contains(folded))
            .sorted(Comparator.comparing(Column::name, String.CASE_INSENSITIVE_ORDER))
            .toList();
    SimilarNames similar = new SimilarNames(columns);
    return new Page<>(
        all.stream()
            .skip(paging.offset())
            .limit(paging.size())
            .map(column -> SpecReport.of(column, columns, similar.to(column)))
            .toList(),
        all.size(),
        paging);
  }

  /** The report of a name, or of the one that it has become. */
  public SpecReport of(String name) {
    Definitions definitions = columns.definitions();
    return columns
        .named(name)
        .map(column -> SpecReport.of(column, columns, new SimilarNames(columns).to(column)))
        .orElseGet(
            () -> SpecReport.ofUnused(definitions.of(definitions.currentName(name)), definitions));
  }

  public List<String> names() {
    return columns.all().map(Column::name).sorted(String.CASE_INSENSITIVE_ORDER).toList();
  }

  /**
   * A value or an item of a list.
   *
   * @param similar another value that is likely to mean the same, or empty
   */
  public record Term(String text, int products, String similar) {}

  /** A name's values that hold a text: numbers by their size, and the rest by the alphabet. */
  public Page<Term> values(String name, String sought, Paging paging) {
    Map<String, SpecReport.Value> byKey = new TreeMap<>();
    String folded = Text.fold(sought);
    columns
        .named(name)
        .ifPresent(
            column ->
                column
                    .uses
                    .ordinalsIn(columns.scope())
                    .forEach(
                        ordinal -> {
                          for (String term : column.terms(ordinal)) {
                            if (Text.fold(term).contains(folded)) {
                              byKey.merge(
                                  ValueText.key(term),
                                  new SpecReport.Value(
                                      term, column.uses.count(columns.scope(), ordinal)),
                                  (one, other) ->
                                      new SpecReport.Value(
                                          (one.products() >= other.products() ? one : other).text(),
                                          one.products() + other.products()));
                            }
                          }
                        }));
    List<SpecReport.Value> all = List.copyOf(byKey.values());
    List<SpecReport.Value> shown =
        columns
            .named(name)
            .map(column -> ValueOrder.sorted(all, SpecReport.Value::text, column.reading()))
            .orElse(all)
            .stream()
            .skip(paging.offset())
            .limit(paging.size())
            .toList();
    return new Page<>(
        shown.stream()
            .map(value -> new Term(value.text(), value.products(), likelyMeant(value, shown)))
            .toList(),
        byKey.size(),
        paging);
  }

  /** A more frequent value that is written nearly the same. */
  private static String likelyMeant(SpecReport.Value value, List<SpecReport.Value> all) {
    return all.stream()
        .filter(
            other ->
                !other.equals(value)
                    && other.products() >= value.products()
                    && Likeness.ofValues(value.text(), other.text()))
        .max(Comparator.comparingInt(SpecReport.Value::products))
        .map(SpecReport.Value::text)
        .orElse("");
  }
}
