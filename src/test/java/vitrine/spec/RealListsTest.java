package vitrine.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.support.Programs;
import vitrine.text.Text;

/** Holds the reading of real makers' lists against a plain rule for a cell's first number. */
class RealListsTest {
  private static final Pattern FIRST =
      Pattern.compile(
          "(?:Q\\d ?[:=] ?)?(?:±|\\+/-)?([-+]?\\d*\\.?\\d+(?:e[-+]?\\d+)?)"
              + " ?([pnµmk]?)(V|A|W|Ω|Ohm|C|F|°C)?(?![\\w.]|-\\w|/| x )");
  private static final Map<String, Double> PREFIXES =
      Map.of("", 1.0, "p", 1e-12, "n", 1e-9, "µ", 1e-6, "m", 1e-3, "k", 1e3);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cec-inverters",
        "digikey-mosfets-100v",
        "infineon-mosfets-2025-11",
        "infineon-mosfets-2026-03",
        "infineon-mosfets-2026-05",
        "onsemi-mosfets-2026-05",
        "ti-mosfets-2026-05"
      })
  void nearlyEveryNumericCellIsMetByItsFirstNumber(String list) throws IOException {
    List<CSVRecord> rows =
        CSVFormat.DEFAULT
            .parse(
                new StringReader(
                    Files.readString(Programs.sample("parts/" + list + ".csv"))
                        .replace("\uFEFF", "")))
            .getRecords();
    List<String> wrong = new ArrayList<>();
    int numeric = 0;
    for (int at = 0; at < rows.get(0).size(); at++) {
      int column = at;
      String name = Text.line(rows.get(0).get(column));
      List<String> cells =
          rows.stream()
              .skip(1)
              .filter(row -> row.size() > column)
              .map(row -> Text.line(row.get(column)))
              .filter(cell -> cell.matches(".*\\d.*"))
              .toList();
      if (2 * cells.stream().filter(cell -> FIRST.matcher(cell).lookingAt()).count()
          > cells.size()) {
        NumberReading reading =
            new NumberReading(
                Marks.judge(cells, !Units.inName(name).equals(Unit.NONE), '.'), Units.inName(name));
        List<String> numbers =
            cells.stream().filter(cell -> cell.matches("(Q\\d|[-+±.\\d]).*")).toList();
        numeric += numbers.size();
        numbers.stream()
            .filter(cell -> !isMet(name, cell, reading))
            .forEach(cell -> wrong.add(name + ": " + cell));
      }
    }

    assertThat(numeric).isGreaterThan(1000);
    assertThat(wrong).hasSizeLessThan(numeric / 100);
  }

  private static boolean isMet(String name, String cell, NumberReading reading) {
    // This list was saved in a language that groups thousands with a point.
    Matcher first = FIRST.matcher(name.equals("Stock") ? cell.replace(".", "") : cell);
    if (!first.lookingAt()) {
      return false;
    }
    double number = Double.parseDouble(first.group(1));
    double base =
        first.group(3) == null
            ? Units.inName(name).toBase(number)
            : first.group(3).equals("C")
                ? number * PREFIXES.get(first.group(2)) / 3600
                : number * PREFIXES.get(first.group(2));
    return reading.read(cell).filter(figures -> figures.meets(base, base)).isPresent();
  }
}
