package vitrine.sheet.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import vitrine.problem.Problem;

/** A table that can be read from the top any number of times, and is never held in memory. */
public interface Sheet {
  long MAX_BYTES = 200L << 20;
  int MAX_ROWS = 200_000;
  int MAX_COLUMNS = 1000;

  /** Hands over each row until the visitor answers false. */
  void scan(Predicate<SheetRow> visitor) throws IOException;

  /** The names of a workbook's further worksheets, once it has been scanned. */
  default List<String> unreadTabs() {
    return List.of();
  }

  /** Tells the format from the content. */
  static Sheet open(Path file) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(8), ISO_8859_1);
    }
    if (start.startsWith("PK\3\4")) {
      return new XlsxSheet(file);
    }
    if (start.startsWith("ÐÏ\u0011à")) {
      throw Problem.invalid("sheet.workbook.unreadable");
    }
    return new CsvSheet(file);
  }

  static Problem notASheet() {
    return Problem.invalid("sheet.unknown-format");
  }

  /** The first rows that hold anything. */
  default List<SheetRow> top() throws IOException {
    List<SheetRow> rows = new ArrayList<>();
    scan(row -> row.filled() == 0 || (rows.add(row) && rows.size() < 30));
    return rows;
  }
}
