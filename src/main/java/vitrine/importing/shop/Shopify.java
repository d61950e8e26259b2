package vitrine.importing.shop;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import vitrine.catalog.ProductField;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Headers;
import vitrine.importing.column.SheetBarcodes;
import vitrine.importing.format.Cell;

/**
 * Shopify gives a product several rows under one handle. The first holds the product and its first
 * variant, and each further one a variant or a picture.
 */
final class Shopify implements Dialect {
  @Override
  public boolean recognises(Headers headers) {
    return isExport(headers)
        || headers.mean(ColumnMeaning.HANDLE)
        || (headers.has("Title") && headers.has("Status"));
  }

  /** A handle alone says little: in a list of tools, it is about wood. */
  private static boolean isExport(Headers headers) {
    boolean olderFormat =
        headers.has("Handle")
            && headers.hasAny(
                "Variant Price", "Variant SKU", "Option1 Name", "Body HTML", "Image Src");
    return headers.has("Title") && (olderFormat || headers.has("URL handle"));
  }

  @Override
  public ColumnHeader read(ColumnHeader header, Headers all) {
    if (header.is("Status") && all.has("Title")) {
      // It overrules "Published", which is only about one sales channel.
      return header.meaning(ColumnMeaning.PUBLISHED, -1);
    }
    if (isExport(all) && header.isAny("Handle", "URL handle")) {
      return header.meaning(ColumnMeaning.HANDLE, header.is("Handle") ? 0 : 1);
    }
    if (isExport(all) && header.isAny("Image Position", "Image Alt Text")) {
      return header.meaning(ColumnMeaning.FAMILY, 0);
    }
    if (isExport(all) && header.isListed("shopify.mpn")) {
      return header.meaning(ColumnMeaning.of(ProductField.MPN), 0);
    }
    return isExport(all) && header.is("Type") ? header.meaning(ColumnMeaning.CATEGORY, 0) : header;
  }

  /** The shop's own "Type" comes first, and else the category from Shopify's list. */
  @Override
  public boolean hasSeveralColumnsFor(ColumnMeaning meaning, Headers all) {
    return meaning == ColumnMeaning.CATEGORY && all.has("Handle");
  }

  @Override
  public Rows plain(Rows rows) throws IOException {
    for (ColumnHeader barcodes : rows.columns().of(ColumnMeaning.GTIN)) {
      rows.changing(row -> row.changeCells(List.of(barcodes), cell -> firstGtin(cell, barcodes)));
    }
    return rows.columns().has(ColumnMeaning.HANDLE)
        ? rows.replacing(new HandleGroups(rows)::split).withVariantsKnownByOptions()
        : rows;
  }

  /**
   * A variant can have several barcodes, each after its kind, as in {@code upc:036000291452;
   * own:X1}.
   */
  private static Cell firstGtin(Cell cell, ColumnHeader column) {
    return Arrays.stream(cell.text().split("[;:]", 20))
        .map(Cell::of)
        .filter(
            code ->
                !code.text().equals(cell.text()) && SheetBarcodes.gtin(code, column).isPresent())
        .findFirst()
        .orElse(cell);
  }
}
