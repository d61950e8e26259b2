package vitrine.importing.shop;

import java.io.IOException;
import java.util.List;
import vitrine.catalog.ProductField;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.Headers;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;
import vitrine.spec.Spec;

/**
 * Squarespace writes a product and its first variant in one row, and each further variant in a row
 * below.
 */
final class Squarespace implements Dialect {
  private static final String PRODUCT_ID = "Product ID [Non Editable]";

  private static final CategoryText CATEGORIES =
      new CategoryText(true, true, (item, cell) -> item.replace('/', '>'));

  @Override
  public boolean recognises(Headers headers) {
    return headers.has(PRODUCT_ID);
  }

  @Override
  public ColumnHeader read(ColumnHeader header, Headers all) {
    if (header.is("On Sale")) {
      return header.meaning(ColumnMeaning.ON_SALE, 0);
    }
    if (header.is(PRODUCT_ID)) {
      return header.meaning(ColumnMeaning.FAMILY, 0);
    }
    if (header.isAny("Variant ID [Non Editable]", "Product Type [Non Editable]", "Product Page")) {
      return header.meaning(ColumnMeaning.UNUSED, 0);
    }
    if (header.is("Hosted Image URLs")) {
      return header.meaning(ColumnMeaning.IMAGES, 0);
    }
    return header.is("Visible") ? header.meaning(ColumnMeaning.PUBLISHED, 0) : header;
  }

  @Override
  public Rows plain(Rows rows) throws IOException {
    Columns columns = rows.columns();
    rows.withCategories(CATEGORIES).changing(row -> clean(row, columns));
    return rows.grouping(
        new RowGroups(rows, new Groups(columns, new NumberedOptions(columns)), List.of()));
  }

  private static void clean(PlainRow row, Columns columns) {
    row.changeCells(
            columns.of(ColumnMeaning.of(ProductField.STOCK)),
            cell -> cell.text().equalsIgnoreCase("Unlimited") ? Cell.CLEARING : cell)
        .changeCells(
            columns.of(ColumnMeaning.CATEGORY), cell -> Cell.of(cell.text().replace(", ", ",")))
        .setPictures(
            NamedFile.pictures(
                columns.cell(ColumnMeaning.IMAGES, row.cells()).value().replaceAll("\\s+", "\n")));
  }

  private record Groups(Columns columns, NumberedOptions numbered) implements RowGroups.Layout {
    /** A sheet that is made for the shop's import has no ids, so its titles count. */
    @Override
    public String keyOf(SheetRow row) {
      String id = Columns.text(columns.family(PRODUCT_ID), row);
      return id.isEmpty() && holdsProduct(row) ? "row " + row.number() : id;
    }

    @Override
    public boolean holdsProduct(SheetRow row) {
      return columns.filled(ColumnMeaning.NAME, row).isPresent();
    }

    @Override
    public boolean holdsVariant(SheetRow row) {
      return !holdsProduct(row) || !numbered.all(row).isEmpty();
    }

    @Override
    public void complete(PlainRow variant, SheetRow product) {
      List<Spec> own = numbered.all(variant.cells());
      variant.setOptions(
          own.isEmpty() ? numbered.of(variant.cells(), numbered.names(product)) : own);
    }
  }
}
