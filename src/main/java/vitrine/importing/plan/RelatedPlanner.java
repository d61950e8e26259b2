package vitrine.importing.plan;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductState;
import vitrine.catalog.Relation;
import vitrine.history.Merge;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.ShopLists;
import vitrine.importing.format.SheetRow;
import vitrine.text.Text;

/** Plans the relations between products, once all of them are planned. */
final class RelatedPlanner {
  private record Named(Relation.Kind kind, String name, ColumnHeader column) {}

  private final PlanContext sheet;
  private final Catalog catalog;
  private final Columns columns;
  private final RowPlanner planner;
  private final Report report;

  RelatedPlanner(PlanContext sheet) {
    this.sheet = sheet;
    catalog = sheet.catalog();
    columns = sheet.columns();
    planner = sheet.planner();
    report = sheet.report();
  }

  boolean concerns(SheetRow row) {
    return columns.filled(ColumnMeaning.RELATED, row).isPresent()
        && planner
            .of(row)
            .filter(
                planned ->
                    planned.id() < 0 || !sheet.rules().protection().covers(ProductState.RELATED))
            .isPresent();
  }

  void plan(List<SheetRow> batch) {
    Function<String, Optional<RowPlanner.Planned>> finder =
        planner.finder(catalog, batch.stream().flatMap(this::named).map(Named::name).toList());
    Map<Long, Product> stored =
        catalog.byId(batch.stream().map(row -> planner.of(row).orElseThrow().id()).toList());
    Map<Long, Product> targets =
        catalog.byId(
            stored.values().stream()
                .flatMap(product -> product.related().stream())
                .map(Relation::productId)
                .toList());
    ExportedRows exported = new ExportedRows(sheet, batch);
    for (SheetRow row : batch) {
      long id = planner.of(row).orElseThrow().id();
      List<Relation> before =
          Optional.ofNullable(stored.get(id)).map(Product::related).orElse(List.of()).stream()
              .filter(relation -> targets.containsKey(relation.productId()))
              .toList();
      Set<Relation> wanted = new LinkedHashSet<>();
      named(row)
          .forEach(
              other ->
                  finder
                      .apply(other.name())
                      .filter(
                          found -> found.id() != id && wanted.size() < Relation.MAX_OF_A_PRODUCT)
                      .ifPresentOrElse(
                          found -> wanted.add(new Relation(other.kind(), found.id())),
                          () ->
                              report.warn(
                                  row.number(),
                                  other.column().text(),
                                  "import.related.dropped",
                                  other.name())));
      // A shop knows nothing of the relations that staff have made here, and no export names the
      // trash.
      before.stream()
          .filter(
              relation ->
                  !columns.isOwnExport()
                      || requireNonNull(targets.get(relation.productId())).trashed())
          .forEach(wanted::add);
      boolean allFound = named(row).allMatch(other -> finder.apply(other.name()).isPresent());
      List<Relation> after =
          Optional.ofNullable(stored.get(id))
              .flatMap(product -> exported.past(row, product))
              .map(past -> merged(row, past.related(), List.copyOf(wanted), before, allFound))
              .orElse(List.copyOf(wanted));
      if (!Set.copyOf(after).equals(Set.copyOf(before))) {
        report.countAsUpdated(row.number());
        planner.write(
            Step.ofRelated(id, before, after.stream().limit(Relation.MAX_OF_A_PRODUCT).toList()));
      }
    }
  }

  /**
   * Takes over only what was edited in the cell. The version does not tell which of its lists was
   * exported, so that is taken to be the one most like the cell.
   *
   * @param allFound if not, a product may just have another SKU by now, so the cell removes nothing
   */
  private List<Relation> merged(
      SheetRow row,
      List<List<Relation>> ofVersion,
      List<Relation> wanted,
      List<Relation> present,
      boolean allFound) {
    List<Relation> seen =
        columns.cell(ColumnMeaning.RELATED, row).clears()
            ? ofVersion.get(0)
            : ofVersion.stream()
                .min(Comparator.comparingLong(list -> differences(list, wanted)))
                .orElseThrow();
    if (!seen.equals(ofVersion.get(0))) {
      report.warn(
          row.number(), columns.header(ColumnMeaning.RELATED), "import.related.changed-since");
    }
    return Merge.lists(
        allFound ? seen : seen.stream().filter(wanted::contains).toList(), wanted, present);
  }

  private static long differences(List<Relation> one, List<Relation> other) {
    return Stream.concat(one.stream(), other.stream())
        .filter(relation -> one.contains(relation) != other.contains(relation))
        .count();
  }

  /** Vitrine writes one a line, after its kind. A shop has a column for each kind. */
  private Stream<Named> named(SheetRow row) {
    return columns.of(ColumnMeaning.RELATED).stream()
        .flatMap(
            column -> {
              String text = row.cell(column.index()).value();
              Relation.Kind usual =
                  (column.isListed("related.accessories")
                          || Text.key(column.text()).matches(".*(cross|grouped).*"))
                      ? Relation.Kind.ACCESSORY
                      : Relation.Kind.SIMILAR;
              return (columns.isOwnExport() ? text.lines() : ShopLists.items(text).stream())
                  .limit(2L * Relation.MAX_OF_A_PRODUCT)
                  .filter(item -> !item.isBlank())
                  .map(
                      item ->
                          Arrays.stream(Relation.Kind.values())
                              .filter(kind -> item.startsWith(Text.label(kind) + ":"))
                              .map(
                                  kind ->
                                      new Named(
                                          kind,
                                          item.substring(item.indexOf(':') + 1).strip(),
                                          column))
                              .findAny()
                              .orElse(new Named(usual, item.strip(), column)));
            });
  }
}
