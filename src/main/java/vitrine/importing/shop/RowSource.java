package vitrine.importing.shop;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;

/** What dialects need from the import that they are part of. */
public interface RowSource {
  /** Hands over each row that is about a product. Titles and totals are left out. */
  void forEachRow(Consumer<SheetRow> visitor) throws IOException;

  /** Whether another row counts for the same product. */
  boolean isRepeat(SheetRow row);

  /** The texts of the rows that repeat this one in further languages, by their names in forms. */
  Map<String, Cell> translationsOf(SheetRow row);

  /** Those of these folded SKUs that belong to a product with variants in the catalogue. */
  Set<String> familiesAmong(List<String> skus);

  void warn(int row, ColumnHeader column, String key, Object... values);

  /** The code of the site's currency. */
  String currency();

  /** Tells the user that a column with no meaning of its own has given options. */
  void noteOptions(ColumnHeader column);
}
