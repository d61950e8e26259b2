package vitrine.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipFile;

/**
 * An Open XML workbook, strict or transitional. A formula gives the value that was saved with it.
 */
final class XlsxFile extends SheetFile {
  private final Path file;
  private final XlsxParts parts;
  private final CellFormats formats;

  XlsxFile(Path file, Locale locale) {
    this.file = file;
    this.formats = new CellFormats(locale);
    try (ZipFile zip = new ZipFile(file.toFile())) {
      parts = new XlsxParts(zip);
    } catch (IOException | IllegalArgumentException e) {
      throw damaged();
    }
    formats.countDaysFrom1904(parts.from1904);
  }

  @Override
  public List<String> sheetNames() {
    return List.copyOf(parts.sheets.keySet());
  }

  @Override
  void scan(int sheet, SheetShape shape, Predicate<SheetRow> visitor) {
    try (ZipFile zip = new ZipFile(file.toFile());
        XmlWalk xml = XlsxParts.openSheet(zip, List.copyOf(parts.sheets.values()).get(sheet))) {
      int number = 0;
      boolean wanted = true;
      while (wanted && xml.nextWithin(0)) {
        switch (xml.name()) {
          case "row" -> {
            number = Math.max(number + 1, xml.number("r", 0));
            wanted = visitor.test(row(xml, number));
          }
          case "col" -> {
            if (xml.flag("hidden")) {
              shape.hideColumns(xml.number("min", 0) - 1, xml.number("max", 0) - 1);
            }
          }
          case "mergeCell" -> {
            String[] corners = xml.attribute("ref").split(":", 2);
            shape.merge(
                rowOf(corners[0]), rowOf(corners[corners.length - 1]), columnOf(corners[0]));
          }
          default -> {}
        }
      }
    } catch (IOException | NumberFormatException e) {
      throw damaged();
    }
  }

  private SheetRow row(XmlWalk xml, int number) {
    boolean hidden = xml.flag("hidden");
    List<Cell> cells = new ArrayList<>();
    int column = -1;
    long characters = 0;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.name().equals("c")) {
        column = xml.attribute("r").isEmpty() ? column + 1 : columnOf(xml.attribute("r"));
        Cell cell = cell(xml);
        characters += cell.text().length();
        XmlWalk.requireShort(characters);
        SheetRow.put(cells, column, cell);
      }
    }
    return new SheetRow(number, cells, hidden);
  }

  private Cell cell(XmlWalk xml) {
    String type = xml.attribute("t");
    String format = parts.format(xml.number("s", 0));
    String value = "";
    Optional<String> formula = Optional.empty();
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "is" -> value = XlsxParts.richText(xml);
        case "f" -> formula = Optional.of(xml.text());
        default -> {}
      }
    }
    Optional<Cell> link = formula.flatMap(Cell::ofLink);
    if (link.isPresent()) {
      return link.get();
    }
    if (value.isEmpty()) {
      return formula.isPresent() && !type.equals("str") ? Cell.of(Cell.NOT_CALCULATED) : Cell.BLANK;
    }
    return switch (type) {
      case "s" -> Cell.of(parts.text(Integer.parseInt(value.strip())));
      case "b" -> Cell.of(value.equals("0") ? "FALSE" : "TRUE");
      case "d" -> formats.date(value, format);
      case "str" -> Cell.of(XlsxParts.unescape(value));
      case "inlineStr", "e" -> Cell.of(value);
      default -> formats.cell(value, format);
    };
  }

  private static int rowOf(String reference) {
    return Integer.parseInt(reference.replaceAll("[A-Z$]", ""));
  }

  private static int columnOf(String reference) {
    return reference
            .chars()
            .takeWhile(c -> c >= 'A' && c <= 'Z')
            .limit(4)
            .reduce(0, (sum, c) -> 26 * sum + c - 'A' + 1)
        - 1;
  }
}
