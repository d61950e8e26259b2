package vitrine.importing.plan;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vitrine.catalog.ProductDetails;
import vitrine.catalog.ProductField;
import vitrine.config.Settings;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.SheetValues;
import vitrine.importing.format.Cell;
import vitrine.importing.format.SheetRow;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Reads the first and last day of a row's sale. */
final class SaleDays {
  private final Columns columns;
  private final LocalDate today;
  private final Report report;

  private final boolean monthFirst;
  private final ZoneId zone;

  SaleDays(Columns columns, Settings.Site site, LocalDate today, Report report) {
    this.columns = columns;
    this.today = today;
    this.report = report;
    zone = site.zone();

    monthFirst =
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, site.locale())
            .startsWith("M");
  }

  LocalDate today() {
    return today;
  }

  /** Adds the dates to a patch that has the row's discount already. */
  void addTo(Map<ProductField, String> patch, SheetRow row, ProductDetails stored) {
    boolean discounted =
        !columns.isOwnExport()
            && (patch.containsKey(ProductField.SALE_PRICE)
                || patch.containsKey(ProductField.DISCOUNT_PERCENT));
    String storedEnd = stored.text(ProductField.SALE_UNTIL);
    for (ProductField field : List.of(ProductField.SALE_FROM, ProductField.SALE_UNTIL)) {
      ColumnMeaning meaning = ColumnMeaning.of(field);
      // A shop's new discount must not rest because of the dates of an earlier one.
      if (discounted
          && !stored.text(field).isEmpty()
          && (columns.has(meaning)
              || (!storedEnd.isEmpty() && LocalDate.parse(storedEnd).isBefore(today)))) {
        patch.put(field, "");
      }
      columns
          .read(
              meaning,
              row,
              (cell, column) ->
                  day(
                      inSitesZone(cell, field),
                      row,
                      column,
                      field == ProductField.SALE_FROM ? today.plusDays(1) : today))
          .ifPresent(day -> patch.put(field, day));
    }
    String until = patch.getOrDefault(ProductField.SALE_UNTIL, "");
    if (!columns.isOwnExport()
        && !until.isEmpty()
        && until.compareTo(patch.getOrDefault(ProductField.SALE_FROM, "")) < 0) {
      report.warn(row.number(), columns.header(ColumnMeaning.SALE_END), "import.sale.never");
      Stream.of(
              ProductField.SALE_FROM,
              ProductField.SALE_UNTIL,
              ProductField.SALE_PRICE,
              ProductField.DISCOUNT_PERCENT)
          .forEach(field -> patch.put(field, ""));
    }
  }

  /**
   * A time with an offset falls on a day of the site's own. A sale that ends just as a day begins
   * here does not have that day.
   */
  private Cell inSitesZone(Cell cell, ProductField field) {
    return SheetValues.moment(cell)
        .map(
            written -> {
              boolean endsAtATime =
                  field == ProductField.SALE_UNTIL
                      && !written.toLocalTime().equals(LocalTime.MIDNIGHT);
              return new Cell(
                  cell.text(),
                  null,
                  written.minusNanos(endsAtATime ? 1 : 0).atZoneSameInstant(zone).toLocalDate());
            })
        .orElse(cell);
  }

  private String day(Cell cell, SheetRow row, ColumnHeader column, LocalDate turningPoint) {
    // Databases write a date of zeros for "none".
    if (cell.clears() || cell.text().startsWith("0000")) {
      return "";
    }
    List<LocalDate> readings = SheetValues.days(cell);
    if (readings.isEmpty() || readings.stream().map(turningPoint::isAfter).distinct().count() > 1) {
      throw Problem.invalid("cell.date.ambiguous", Text.shorten(cell.text(), 40));
    }
    LocalDate day = readings.get(monthFirst ? readings.size() - 1 : 0);
    if (readings.size() > 1) {
      report.warn(row.number(), column.text(), "cell.date.guessed", cell.text(), day);
    }
    return day.isBefore(LocalDate.of(1971, 1, 1)) ? "1971-01-01" : day.toString();
  }
}
