package vitrine.importing.plan;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vitrine.catalog.DetailsRules;
import vitrine.catalog.Product;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductState;
import vitrine.change.FieldNames;
import vitrine.change.ProductVersions;
import vitrine.history.Entry;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;
import vitrine.importing.shop.PlainRow;
import vitrine.problem.Message;
import vitrine.spec.Spec;
import vitrine.text.Text;

/**
 * What a batch of rows from Vitrine's own export says of its products: which they are, and at which
 * version the sheet's author saw them.
 */
final class ExportedRows {
  /** A whole number, also as a spreadsheet formats it. */
  private static final Pattern NUMBER =
      Pattern.compile("([1-9]\\d{0,17}|[1-9]\\d{0,2}(?:[.,' ]\\d{3}){1,3})(?:[.,]00?)?");

  private final Columns columns;
  private final Report report;
  private final Map<Long, Product> byId;
  private final Map<String, Product> bySku;
  private final Map<Long, Entry> deleted;
  private final Map<Long, ProductVersions.Past> pasts;

  ExportedRows(PlanContext sheet, List<SheetRow> rows) {
    columns = sheet.columns();
    report = sheet.report();
    byId =
        sheet.withoutLeftovers(
            sheet
                .catalog()
                .byId(
                    rows.stream().flatMap(row -> number(ColumnMeaning.ID, row).stream()).toList()));
    bySku = sheet.bySku(rows.stream().filter(this::lacksId).map(columns::sku).toList());
    deleted =
        sheet
            .target()
            .versions()
            .lastEntriesOfDeleted(
                rows.stream()
                    .filter(row -> columns.filled(ColumnMeaning.VERSION, row).isPresent())
                    .flatMap(row -> number(ColumnMeaning.ID, row).stream())
                    .filter(id -> !byId.containsKey(id))
                    .toList());
    Map<Long, Long> versions = new HashMap<>();
    for (SheetRow row : rows) {
      named(row)
          .ifPresent(
              product ->
                  number(ColumnMeaning.VERSION, row)
                      .ifPresent(version -> versions.putIfAbsent(product.id(), version)));
    }
    pasts =
        sheet
            .target()
            .versions()
            .at(
                products().filter(product -> versions.containsKey(product.id())).toList(),
                product -> versions.getOrDefault(product.id(), 0L));
  }

  private Optional<Long> number(ColumnMeaning meaning, SheetRow row) {
    Cell cell = columns.cell(meaning, row);
    BigDecimal stored = cell.number();
    Matcher written =
        NUMBER.matcher(
            stored == null
                ? Text.asciiDigits(Text.visible(cell.value()))
                : stored.stripTrailingZeros().toPlainString());
    return written.matches()
        ? Optional.of(Long.valueOf(written.group(1).replaceAll("\\D", "")))
        : Optional.empty();
  }

  /** Whether the row has kept its version, and has only its SKU to say whose that is. */
  private boolean lacksId(SheetRow row) {
    return number(ColumnMeaning.ID, row).isEmpty()
        && columns.filled(ColumnMeaning.VERSION, row).isPresent();
  }

  /**
   * The product that has the row's id. In a file from another installation, it has nothing to do
   * with the row.
   */
  Optional<Product> named(SheetRow row) {
    return lacksId(row)
        ? Optional.ofNullable(bySku.get(Text.key(columns.sku(row))))
        : number(ColumnMeaning.ID, row).map(byId::get);
  }

  Stream<Product> products() {
    return Stream.concat(byId.values().stream(), bySku.values().stream());
  }

  /**
   * The product that has the row's id, if the row's SKU agrees with the one that it was exported
   * with.
   */
  Optional<Product> match(PlainRow row) {
    return named(row.cells())
        .filter(
            product -> {
              boolean versioned = past(row.cells(), product).isPresent();
              if (product.trashed()
                  && !versioned
                  && columns.filled(ColumnMeaning.NAME, row.cells()).isPresent()) {
                return false;
              }
              return !columns.has(columns.skuMeaning())
                  || Text.key(seen(row.cells(), product).sku()).equals(Text.key(row.sku()));
            });
  }

  Optional<ProductVersions.Past> past(SheetRow row, Product product) {
    return named(row)
        .filter(named -> named.id() == product.id())
        .map(named -> pasts.get(named.id()))
        .filter(past -> number(ColumnMeaning.VERSION, row).equals(Optional.of(past.version())));
  }

  /** The product as the row's author saw it. Without a version, that is as it is now. */
  Product seen(SheetRow row, Product product) {
    return past(row, product).map(ProductVersions.Past::product).orElse(product);
  }

  long versionSeen(SheetRow row, Product product) {
    return past(row, product).map(ProductVersions.Past::version).orElse(product.version());
  }

  /**
   * What becomes of a product when the row's author wants these details. Where someone else has
   * changed a field too, their value stays, with a warning.
   *
   * @param columnOf gives a field's header
   */
  ProductDetails merge(
      SheetRow row, Product product, ProductDetails wanted, UnaryOperator<String> columnOf) {
    ProductDetails seen = seen(row, product).own();
    if (seen.equals(product.own())) {
      boolean lost =
          named(row).equals(Optional.of(product))
              && columns.filled(ColumnMeaning.VERSION, row).isPresent()
              && past(row, product).isEmpty();
      if (lost && !wanted.equals(seen)) {
        report.warn(row.number(), columns.header(ColumnMeaning.VERSION), "import.version.unknown");
      }
      return wanted;
    }
    ProductState.Merged merged =
        ProductState.of(product.own()).merge(ProductState.stepBetween(seen, wanted));
    for (String field : merged.spared()) {
      report.warn(
          row.number(),
          field.startsWith(ProductState.SPEC)
              ? ColumnHeader.SPEC_PREFIX + ProductState.specName(field)
              : columnOf.apply(field),
          "import.changed-since",
          FieldNames.of(field),
          shown(product.own(), field),
          shown(wanted, field));
    }
    ProductDetails details = merged.state().details(seen.decimals());
    DetailsRules.requireFit(details);
    return details;
  }

  private static Object shown(ProductDetails details, String field) {
    String text =
        FieldNames.fieldOf(field)
            .map(
                known ->
                    known == ProductField.OPTIONS
                        ? Spec.valuesOf(details.options())
                        : details.text(known))
            .orElseGet(() -> requireNonNullElse(ProductState.of(details).get(field), ""));
    return text.isEmpty() ? Message.of("value.empty") : Text.shorten(text, 200);
  }

  /** Leaves out the pictures that someone has taken off the product since its version began. */
  NamedFiles.Added withoutRemoved(SheetRow row, Product product, NamedFiles.Added added) {
    Set<String> former = past(row, product).map(ProductVersions.Past::formerFiles).orElse(Set.of());
    List<NamedFiles.Found> kept = new ArrayList<>();
    for (NamedFiles.Found found : added.files()) {
      if (former.contains(found.file().id())) {
        report.warn(
            row.number(),
            columns.header(ColumnMeaning.IMAGES),
            "import.picture.removed-since",
            found.file().name());
      } else {
        kept.add(found);
      }
    }
    return new NamedFiles.Added(kept, added.urls(), added.toFetch());
  }

  /** For a row that makes a new product. */
  void warnIfDeleted(SheetRow row) {
    number(ColumnMeaning.ID, row)
        .map(deleted::get)
        .filter(entry -> Text.key(entry.sku()).equals(Text.key(columns.sku(row))))
        .ifPresent(
            entry ->
                report.warn(
                    row.number(),
                    columns.header(ColumnMeaning.ID),
                    "import.deleted-since",
                    entry.name()));
  }
}
