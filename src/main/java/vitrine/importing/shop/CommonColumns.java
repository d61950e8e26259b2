package vitrine.importing.shop;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.SheetValues;
import vitrine.importing.format.SheetRow;
import vitrine.spec.Spec;
import vitrine.text.Text;

/** Makes a plain row from the columns that mean the same in every sheet. */
final class CommonColumns {
  private final Columns columns;
  private final NumberedOptions numbered;
  private final Optional<ColumnHeader> id;

  CommonColumns(Columns columns) {
    this.columns = columns;
    numbered = new NumberedOptions(columns);
    id =
        columns.of(ColumnMeaning.ID).stream()
            .findFirst()
            .or(
                () ->
                    columns.of(ColumnMeaning.FAMILY).stream()
                        .filter(column -> column.isListed("woocommerce-mark.id"))
                        .findFirst());
  }

  PlainRow read(SheetRow cells) {
    String sku = columns.sku(cells);
    PlainRow row =
        new PlainRow(cells)
            .setSku(sku)
            .setNames(names(cells, sku))
            .setParent(parent(cells, sku))
            .setPictures(pictures(cells));
    List<Spec> options =
        Stream.concat(
                numbered.all(cells).stream(),
                SheetValues.options(columns.of(ColumnMeaning.OPTION), cells).stream())
            .toList();
    return numbered.any() || !options.isEmpty() ? row.setOptions(options) : row;
  }

  private List<String> names(SheetRow cells, String sku) {
    String number = Columns.text(id, cells);
    return Stream.of(Text.key(sku), number.isEmpty() ? "" : "id:" + number)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Many systems make a product that stands alone its own parent. */
  private String parent(SheetRow cells, String sku) {
    String parent = Text.visible(columns.cell(ColumnMeaning.PARENT, cells).value());
    return parent.equalsIgnoreCase(sku) ? "" : parent;
  }

  private List<NamedFile> pictures(SheetRow cells) {
    return columns.of(ColumnMeaning.IMAGES).stream()
        .flatMap(column -> NamedFile.pictures(cells.cell(column.index()).addressOrValue()).stream())
        .toList();
  }
}
