package vitrine.importing.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import vitrine.http.UrlText;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.format.Cell;
import vitrine.importing.shop.PlainRow;
import vitrine.oldaddress.Address;
import vitrine.oldaddress.OldAddresses;
import vitrine.oldaddress.Redirect;
import vitrine.problem.Problem;
import vitrine.spec.ValueReader;
import vitrine.text.Text;

/**
 * Plans the redirects from the products' addresses on the former site, once all products are
 * planned.
 */
final class OldAddressPlanner {
  private static final int MAX_OF_A_CELL = 20;

  /** An address as it would be stored, and the column that it is from. */
  private record Named(String address, String column) {
    String key() {
      return Address.of(address).key();
    }
  }

  private final PlanContext sheet;
  private final Columns columns;
  private final RowPlanner planner;
  private final Report report;

  /** The product that each address so far leads to, by the start of its key. */
  private final Map<Long, Long> planned = new HashMap<>();

  OldAddressPlanner(PlanContext sheet) {
    this.sheet = sheet;
    columns = sheet.columns();
    planner = sheet.planner();
    report = sheet.report();
  }

  /** A handle is the end of the product's address in Shopify. */
  static boolean isNeededFor(Columns columns) {
    return columns.has(ColumnMeaning.OLD_ADDRESS) || columns.has(ColumnMeaning.HANDLE);
  }

  /** A variant that shares its row with its parent has no address of its own. */
  boolean concerns(PlainRow row) {
    return planner
        .of(row.cells())
        .filter(product -> product.variant() || row.parent().isEmpty())
        .isPresent();
  }

  void plan(List<PlainRow> batch) {
    Map<PlainRow, List<Named>> byRow = new LinkedHashMap<>();
    batch.forEach(row -> byRow.put(row, namedIn(row)));
    Map<String, Redirect> stored =
        sheet
            .target()
            .oldAddresses()
            .withKeys(byRow.values().stream().flatMap(List::stream).map(Named::key).toList());
    byRow.forEach(
        (row, addresses) -> {
          long id = planner.of(row.cells()).orElseThrow().id();
          List<String> added =
              addresses.stream()
                  .filter(named -> isNew(row, id, named, stored.get(named.key())))
                  .map(Named::address)
                  .toList();
          if (!added.isEmpty()) {
            report.countAsUpdated(row.number());
            planner.write(Step.ofOldAddresses(id, added));
          }
        });
  }

  private boolean isNew(PlainRow row, long id, Named named, @Nullable Redirect stored) {
    Long earlier =
        planned.putIfAbsent(Long.parseUnsignedLong(named.key().substring(0, 16), 16), id);
    if (earlier != null) {
      // Shops repeat a family's address for each variant.
      if (earlier != id && row.parent().isEmpty()) {
        report.warn(row.number(), named.column(), "import.old-address.repeated", named.address());
      }
      return false;
    }
    if (stored != null && !stored.imported()) {
      report.warn(row.number(), named.column(), "redirect.taken", stored.from(), stored.to());
      return false;
    }
    return stored == null || stored.productId() != id;
  }

  private List<Named> namedIn(PlainRow row) {
    List<Named> all = new ArrayList<>();
    if (columns.has(ColumnMeaning.HANDLE) && row.parent().isEmpty() && !row.sku().isEmpty()) {
      all.add(
          new Named(
              "/products/" + UrlText.encode(row.sku()), columns.header(ColumnMeaning.HANDLE)));
    }
    for (ColumnHeader column : columns.of(ColumnMeaning.OLD_ADDRESS)) {
      Cell cell = row.cells().cell(column.index());
      for (String typed :
          cell.addressOrValue().split("[\\n|]|[,;]\\s*(?=https?://|/)", MAX_OF_A_CELL)) {
        try {
          if (!ValueReader.isPlaceholder(typed.strip()) && !typed.isBlank()) {
            all.add(new Named(OldAddresses.checked(typed), column.text()));
          }
        } catch (Problem refused) {
          report.warn(
              row.number(),
              column.text(),
              "import.old-address.dropped",
              Text.shorten(typed, 100),
              refused.reason());
        }
      }
    }
    return all;
  }
}
