package vitrine.importing.shop;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vitrine.catalog.ProductField;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.Headers;
import vitrine.importing.column.SheetNumbers;
import vitrine.importing.format.Cell;
import vitrine.importing.format.Markup;
import vitrine.importing.format.SheetRow;
import vitrine.problem.Problem;
import vitrine.spec.Spec;
import vitrine.text.Text;

/**
 * Wix writes a product in one row, and each variant in a row with the same handle. A variant states
 * what it costs more.
 */
final class Wix implements Dialect {
  private static final String PICTURES = "https://static.wixstatic.com/media/";
  private static final Pattern SECTION =
      Pattern.compile("(?i)additionalInfo(Title|Description)(\\d)");
  private static final Pattern SWATCH =
      Pattern.compile("(?i)^(#\\p{XDigit}{3,8}|rgba?\\([^)]*\\)):");

  @Override
  public boolean recognises(Headers headers) {
    return headers.has("handleId") && headers.has("fieldType");
  }

  @Override
  public ColumnHeader read(ColumnHeader header, Headers all) {
    return SECTION.matcher(header.text()).matches()
        ? header.meaning(ColumnMeaning.FAMILY, 0)
        : header.readAs("wix");
  }

  /** Variants often have their product's SKU. */
  @Override
  public boolean continuesProduct(SheetRow row, Columns columns) {
    return isVariant(row, columns);
  }

  private static boolean isVariant(SheetRow row, Columns columns) {
    return Columns.text(columns.family("fieldType"), row).equalsIgnoreCase("Variant");
  }

  @Override
  public Rows plain(Rows rows) throws IOException {
    Columns columns = rows.columns();
    Groups groups = new Groups(columns, new NumberedOptions(columns));
    rows.withCategories(CategoryText.ESCAPED_LIST)
        .withVariantsKnownByOptions()
        .changing(row -> clean(row, rows));
    return rows.grouping(new RowGroups(rows, groups, List.of()))
        .changing(
            row -> {
              if (row.parent().isEmpty()) {
                row.addAttributes(sections(row.cells(), columns))
                    .addAttributes(
                        row.headsVariants() ? List.of() : groups.choices(row.cells(), row.cells()));
              }
            });
  }

  private static void clean(PlainRow row, Rows rows) {
    Columns columns = rows.columns();
    if (Columns.text(columns.family("discountMode"), row.cells()).equalsIgnoreCase("AMOUNT")) {
      row.changeCells(
          columns.of(ColumnMeaning.DISCOUNT_PERCENT),
          cell -> Cell.of(cell.text() + " " + rows.source().currency()));
    }
    row.changeCells(
            columns.of(ColumnMeaning.CATEGORY),
            cell -> Cell.of(cell.text().replace(",", "\\,").replaceAll("; *", ",")))
        .changeCells(columns.of(ColumnMeaning.of(ProductField.STOCK)), Wix::count)
        .setPictures(
            NamedFile.pictures(
                    columns.cell(ColumnMeaning.IMAGES, row.cells()).value().replace(';', '|'))
                .stream()
                .map(
                    picture ->
                        picture.name().contains("/")
                            ? picture
                            : picture.named(PICTURES + picture.name()))
                .toList());
  }

  private static Cell count(Cell inventory) {
    return switch (Text.key(inventory.text())) {
      case "instock" -> Cell.CLEARING;
      case "outofstock" -> Cell.of("0");
      default -> inventory;
    };
  }

  /** The titled texts below a product's description. */
  private static List<Spec> sections(SheetRow row, Columns columns) {
    Map<String, String> parts = new TreeMap<>();
    columns.of(ColumnMeaning.FAMILY).stream()
        .filter(column -> SECTION.matcher(column.text()).matches())
        .forEach(
            column ->
                parts.put(
                    Text.key(SECTION.matcher(column.text()).replaceFirst("$2$1")),
                    row.cell(column.index()).value()));
    return parts.keySet().stream()
        .filter(key -> key.endsWith("title"))
        .map(
            key ->
                new Spec(
                        parts.getOrDefault(key, ""),
                        Markup.description(parts.getOrDefault(key.charAt(0) + "description", "")))
                    .normal())
        .filter(section -> !section.name().isEmpty() && !section.value().isEmpty())
        .toList();
  }

  private record Groups(Columns columns, NumberedOptions numbered) implements RowGroups.Layout {
    @Override
    public String keyOf(SheetRow row) {
      String handle = Columns.text(columns.named("handleId"), row);
      return handle.isEmpty() && holdsProduct(row) ? "row " + row.number() : handle;
    }

    @Override
    public boolean holdsProduct(SheetRow row) {
      return !holdsVariant(row);
    }

    @Override
    public boolean holdsVariant(SheetRow row) {
      return isVariant(row, columns);
    }

    /**
     * The options of a row, named as the product's row names them. A colour comes after its swatch.
     */
    List<Spec> choices(SheetRow row, SheetRow product) {
      return numbered.of(row, numbered.names(product)).stream()
          .map(
              option ->
                  new Spec(
                      option.name(),
                      Arrays.stream(option.value().split(";", -1))
                          .map(Groups::withoutSwatch)
                          .collect(Collectors.joining(", "))))
          .toList();
    }

    private static String withoutSwatch(String choice) {
      String[] parts = choice.split(":", 2);
      boolean hasSwatch =
          parts.length == 2
              && (SWATCH.matcher(choice).find() || parts[0].equalsIgnoreCase(parts[1]));
      return hasSwatch ? parts[1] : choice;
    }

    /** The product's count says nothing once its variants have their own. */
    @Override
    public void completeParent(PlainRow parent, boolean anyPublished) {
      parent.dropCells(columns.of(ColumnMeaning.of(ProductField.STOCK)));
    }

    @Override
    public void complete(PlainRow variant, SheetRow product) {
      Cell surcharge =
          columns
              .family("surcharge")
              .map(column -> variant.cells().cell(column.index()))
              .orElse(Cell.BLANK);
      variant
          .setOptions(choices(variant.cells(), product))
          .setCells(
              columns.of(ColumnMeaning.PRICE),
              sum(columns.cell(ColumnMeaning.PRICE, product), surcharge))
          .setCells(
              columns.of(ColumnMeaning.DISCOUNT_PERCENT),
              columns.cell(ColumnMeaning.DISCOUNT_PERCENT, product));
    }

    /** What cannot be added stays as text, so that the row is refused with both parts named. */
    private static Cell sum(Cell price, Cell surcharge) {
      if (surcharge.isBlank() || price.isBlank()) {
        return price;
      }
      try {
        BigDecimal sum =
            SheetNumbers.parse(price, Optional.empty())
                .add(SheetNumbers.parse(surcharge, Optional.empty()));
        return new Cell(sum.toPlainString(), sum, null);
      } catch (Problem unreadable) {
        return Cell.of(price.text() + " + " + surcharge.text());
      }
    }
  }
}
