package vitrine.importing.shop;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import vitrine.catalog.ProductField;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.Headers;
import vitrine.importing.column.SheetValues;
import vitrine.importing.format.SheetRow;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.spec.Spec;
import vitrine.text.Text;

/** BigCommerce writes a product in one row, and its variants, pictures and videos in rows below. */
final class BigCommerce implements Dialect {
  private static final String ITEM = "Item";
  private static final String[] OWN_COLUMNS = {
    ITEM,
    "Options",
    "Inventory Tracking",
    "Custom Fields",
    "Image Description",
    "Image is Thumbnail",
    "Image Sort Order"
  };

  /** Nothing stands between two options, and a swatch ends with its colours. */
  private static final Pattern OPTION =
      Pattern.compile(
          "(?s)Name=(.{1,200}?)\\|Value=(.{1,400}?)(?:\\[(?:#|http)[^\\]]*])?\\s*(?=Type=[^|]*\\|Name=|$)");

  @Override
  public boolean recognises(Headers headers) {
    return headers.has(ITEM)
        && headers.has("Options")
        && headers.hasAny("Is Visible", "Inventory Tracking", "Image Sort Order");
  }

  @Override
  public ColumnHeader read(ColumnHeader header, Headers all) {
    if (header.isAny(OWN_COLUMNS)) {
      return header.meaning(ColumnMeaning.FAMILY, 0);
    }
    return header.readAs("bigcommerce");
  }

  @Override
  public boolean hasSeveralColumnsFor(ColumnMeaning meaning, Headers all) {
    return meaning == ColumnMeaning.GTIN;
  }

  @Override
  public boolean continuesProduct(SheetRow row, Columns columns) {
    return !isA("Product", row, columns) && !isA("Variant", row, columns);
  }

  private static boolean isA(String item, SheetRow row, Columns columns) {
    return Columns.text(columns.family(ITEM), row).equalsIgnoreCase(item);
  }

  @Override
  public Rows plain(Rows rows) throws IOException {
    Columns columns = rows.columns();
    rows.warnOfIds("Categories", "Brand ID");
    rows.changing(row -> clean(row, rows));
    return rows.grouping(new RowGroups(rows, new Groups(columns), List.of()));
  }

  private static void clean(PlainRow row, Rows rows) {
    Columns columns = rows.columns();
    if (isA("Product", row.cells(), columns)) {
      dropUntrackedStock(row, row.cells(), "product", columns);
      columns
          .family("Custom Fields")
          .ifPresent(column -> addCustomFields(row, column, rows.source()));
    }
    String alt = Columns.text(columns.family("Image Description"), row.cells());
    row.setPictures(row.pictures().stream().limit(1).map(picture -> picture.withAlt(alt)).toList());
  }

  /** A count that the shop does not keep is written as 0. */
  private static void dropUntrackedStock(
      PlainRow row, SheetRow product, String level, Columns columns) {
    String tracked = Columns.text(columns.family("Inventory Tracking"), product);
    if (!tracked.isEmpty() && !tracked.equalsIgnoreCase(level)) {
      row.dropCells(columns.of(ColumnMeaning.of(ProductField.STOCK)));
    }
  }

  private static void addCustomFields(PlainRow row, ColumnHeader column, RowSource source) {
    String json = row.cells().cell(column.index()).value();
    try {
      row.addAttributes(
          JsonFields.of(Jsons.object("fields", Jsons.parse(json.isEmpty() ? "[]" : json)), "fields")
              .objects("fields", "id", "name", "value")
              .stream()
              .map(
                  field ->
                      new Spec(field.requiredText("name"), field.text("value").orElse("")).normal())
              .toList());
    } catch (Problem e) {
      source.warn(row.number(), column, "import.value.dropped", Text.shorten(json, 40), e.reason());
    }
  }

  private record Groups(Columns columns) implements RowGroups.Layout {
    @Override
    public String keyOf(SheetRow row) {
      return holdsProduct(row) ? "row " + row.number() : "";
    }

    @Override
    public boolean holdsProduct(SheetRow row) {
      return isA("Product", row, columns);
    }

    @Override
    public boolean holdsVariant(SheetRow row) {
      return isA("Variant", row, columns);
    }

    @Override
    public int placeOfPictures(SheetRow row) {
      boolean isMain =
          SheetValues.flag(Columns.text(columns.family("Image is Thumbnail"), row)).orElse(false);
      return isMain
          ? -1
          : OrderedPictures.placeIn(Columns.text(columns.family("Image Sort Order"), row));
    }

    @Override
    public void complete(PlainRow variant, SheetRow product) {
      dropUntrackedStock(variant, product, "variant", columns);
      variant
          .setPictures(
              NamedFile.pictures(
                  Columns.text(columns.family("Variant Image URL"), variant.cells())))
          .setOptions(
              OPTION
                  .matcher(
                      Text.shorten(Columns.text(columns.family("Options"), variant.cells()), 5000))
                  .results()
                  .map(option -> new Spec(option.group(1), option.group(2)).normal())
                  .toList());
    }
  }
}
