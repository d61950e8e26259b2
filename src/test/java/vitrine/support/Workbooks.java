package vitrine.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One table, saved in each of the formats that have cells. */
public final class Workbooks {
  /** A number with a format. */
  public record Shown(double number, String format) {}

  /** A value that is merged with the cells below it and to its right. */
  public record Merged(Object value, int rows, int columns) {}

  /** Stands first in a row that is hidden. */
  public static final Object HIDDEN = new Object();

  private Workbooks() {}

  public static List<Object> row(Object... cells) {
    return Arrays.asList(cells);
  }

  /** The last worksheet has the rows, and each one before it a title. */
  public static byte[] save(String format, List<String> sheets, List<List<Object>> rows) {
    return Programs.unchecked(
        () ->
            switch (format) {
              case "xls" -> xls(sheets, rows);
              case "xlsx" -> xlsx(sheets, rows);
              case "strict" -> strict(xlsx(sheets, rows));
              default -> xml(sheets, rows);
            });
  }

  private interface CellWriter {
    void write(int row, int column, Object value, Merged span);
  }

  private static void eachCell(List<List<Object>> rows, IntConsumer hide, CellWriter writer) {
    for (int r = 0; r < rows.size(); r++) {
      List<Object> cells = new ArrayList<>(rows.get(r));
      if (cells.remove(HIDDEN)) {
        hide.accept(r);
      }
      for (int c = 0; c < cells.size(); c++) {
        Merged span =
            cells.get(c) instanceof Merged merged ? merged : new Merged(cells.get(c), 1, 1);
        if (span.value() != null) {
          writer.write(
              r,
              c,
              span.value() instanceof Number plain
                  ? new Shown(plain.doubleValue(), "General")
                  : span.value(),
              span);
        }
      }
    }
  }

  private static byte[] xls(List<String> sheets, List<List<Object>> rows) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      sheets
          .subList(0, sheets.size() - 1)
          .forEach(
              name -> book.createSheet(name).createRow(0).createCell(0).setCellValue("Price list"));
      HSSFSheet sheet = book.createSheet(sheets.get(sheets.size() - 1));
      IntStream.range(0, rows.size()).forEach(sheet::createRow);
      eachCell(
          rows,
          row -> sheet.getRow(row).setZeroHeight(true),
          (row, column, value, span) -> {
            HSSFCell cell = sheet.getRow(row).createCell(column);
            if (value instanceof Shown shown) {
              cell.setCellValue(shown.number());
              cell.setCellStyle(book.createCellStyle());
              cell.getCellStyle().setDataFormat(book.createDataFormat().getFormat(shown.format()));
            } else {
              cell.setCellValue(value.toString());
            }
            if (span.rows() * span.columns() > 1) {
              sheet.addMergedRegion(
                  new CellRangeAddress(
                      row, row + span.rows() - 1, column, column + span.columns() - 1));
            }
          });
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      book.write(out);
      return out.toByteArray();
    }
  }

  private static byte[] xlsx(List<String> sheets, List<List<Object>> rows) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      sheets
          .subList(0, sheets.size() - 1)
          .forEach(name -> book.newWorksheet(name).value(0, 0, "Price list"));
      Worksheet sheet = book.newWorksheet(sheets.get(sheets.size() - 1));
      eachCell(
          rows,
          sheet::hideRow,
          (row, column, value, span) -> {
            if (value instanceof Shown shown) {
              sheet.value(row, column, shown.number());
              sheet.style(row, column).format(shown.format()).set();
            } else {
              sheet.value(row, column, value.toString());
            }
            if (span.rows() * span.columns() > 1) {
              sheet.range(row, column, row + span.rows() - 1, column + span.columns() - 1).merge();
            }
          });
    }
    return out.toByteArray();
  }

  private static byte[] strict(byte[] xlsx) throws IOException {
    Map<String, byte[]> parts = Fixtures.unzip(xlsx);
    parts.replaceAll(
        (name, xml) ->
            new String(xml, UTF_8)
                .replaceAll(
                    "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006",
                    "purl.oclc.org/ooxml/$1")
                .getBytes(UTF_8));
    return Fixtures.zip(parts);
  }

  private static byte[] xml(List<String> sheets, List<List<Object>> rows) {
    StringBuilder styles = new StringBuilder();
    List<StringBuilder> lines =
        Stream.generate(() -> new StringBuilder("<Row>")).limit(rows.size()).toList();
    eachCell(
        rows,
        row -> lines.get(row).insert(4, " ss:Hidden='1'"),
        (row, column, value, span) -> {
          String style = "s" + row + "_" + column;
          if (value instanceof Shown shown) {
            styles.append(
                "<Style ss:ID='%s'><NumberFormat ss:Format='%s'/></Style>"
                    .formatted(style, shown.format()));
          }
          lines
              .get(row)
              .append(
                  "<Cell ss:Index='%d' ss:StyleID='%s' ss:MergeDown='%d' ss:MergeAcross='%d'><Data ss:Type='%s'>%s</Data></Cell>"
                      .formatted(
                          column + 1,
                          style,
                          span.rows() - 1,
                          span.columns() - 1,
                          value instanceof Shown ? "Number" : "String",
                          value instanceof Shown shown ? shown.number() : value));
        });
    String covers =
        sheets.stream()
            .map(name -> "<Worksheet ss:Name='" + name + "'><Table>")
            .collect(Collectors.joining("</Table></Worksheet>"));
    return ("<?xml version='1.0'?><Workbook"
            + " xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'><Styles>"
            + styles
            + "</Styles>"
            + covers
            + String.join("</Row>", lines)
            + "</Row></Table></Worksheet></Workbook>")
        .getBytes(UTF_8);
  }
}
