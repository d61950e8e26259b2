package vitrine.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import vitrine.importing.format.Cell;

/** Streams a table as CSV or XLSX. */
public final class Spreadsheets {

  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
  private static final Pattern LIKE_A_SIGN = Pattern.compile("['\\[#]|=\"");

  private Spreadsheets() {}

  /**
   * Writes CSV with the byte-order mark and the separators that Excel expects in the site's locale.
   */
  public static void csv(SheetRows table, char decimalMark, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 15);
    text.write('\uFEFF');
    CSVPrinter printer =
        new CSVPrinter(
            text, CSVFormat.RFC4180.builder().setDelimiter(decimalMark == ',' ? ';' : ',').get());
    table.writeTo(
        cells ->
            printer.printRecord(
                cells.stream()
                    .map(
                        cell ->
                            cell instanceof BigDecimal number
                                ? number.toPlainString().replace('.', decimalMark)
                                : Cell.guard(cell.toString()))
                    .toList()));
    printer.flush();
  }

  public static void xlsx(ExportTable table, OutputStream out) throws IOException {
    Workbook workbook = new Workbook(out, "Vitrine", "1.0");
    Worksheet sheet = workbook.newWorksheet("Products");
    sheet.freezePane(0, 1);
    IntStream.range(0, ExportTable.COLUMNS.size())
        .forEach(column -> sheet.width(column, ExportTable.COLUMNS.get(column).width()));
    AtomicInteger rows = new AtomicInteger();
    table.writeTo(
        cells -> {
          int row = rows.getAndIncrement();
          for (int column = 0; column < cells.size(); column++) {
            write(sheet, row, column, cells.get(column));
          }
          if (row % 256 == 255) {
            sheet.flush();
          }
        });
    sheet.finish();
    workbook.finish();
  }

  private static void write(Worksheet sheet, int row, int column, Object cell) {
    if (cell instanceof BigDecimal number) {
      sheet.value(row, column, number);
      if (number.scale() > 0) {
        sheet.style(row, column).format("0." + "0".repeat(number.scale())).set();
      }
    } else if (!cell.equals("")) {
      // A text cell is never run. Only what the import would take for its own signs is guarded.
      String text = LIKE_AN_ESCAPE.matcher(cell.toString()).replaceAll("_x005F_");
      sheet.inlineString(
          row, column, LIKE_A_SIGN.matcher(text).lookingAt() ? Cell.guard(text) : text);
    }
    if (row == 0) {
      sheet.style(row, column).bold().set();
    }
  }
}
