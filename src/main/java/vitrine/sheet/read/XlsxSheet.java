package vitrine.sheet.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** The first visible sheet of a workbook. A formula gives the value that was saved with it. */
final class XlsxSheet implements Sheet {
  private static final long MAX_UNPACKED_BYTES = 1L << 30;
  // Everything but the worksheets may be held in memory, above all the table of shared texts.
  private static final long MAX_TEXT_BYTES = 64L << 20;
  private static final int MAX_PARTS = 20_000;
  private static final int MAX_TYPES_BYTES = 1 << 20;
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Path file;
  private List<String> unreadTabs = List.of();

  XlsxSheet(Path file) {
    this.file = file;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Set<String> held = partsHeldInMemory(zip);
      List<? extends ZipEntry> parts =
          zip.stream()
              .filter(
                  part ->
                      held.contains(part.getName())
                          || !part.getName().matches("(?i)xl/media/.*\\.(png|jpe?g|gif)"))
              .toList();
      if (zip.size() > MAX_PARTS
          || size(parts.stream()) > MAX_UNPACKED_BYTES
          || size(
                  parts.stream()
                      .filter(
                          part ->
                              held.contains(part.getName())
                                  || part.getName()
                                      .matches("(?i)(?!.*worksheets/).*\\.xml|.*\\.rels")))
              > MAX_TEXT_BYTES) {
        throw Problem.tooLarge(
            "sheet.workbook.too-large", Text.bytes(MAX_UNPACKED_BYTES), Text.bytes(MAX_TEXT_BYTES));
      }
      for (ZipEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          in.skipNBytes(part.getSize());
          if (in.read() >= 0) {
            throw damaged();
          }
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  /** The reader finds these by their declared type, whatever they are called. */
  private static Set<String> partsHeldInMemory(ZipFile zip) throws IOException {
    ZipEntry types = zip.getEntry("[Content_Types].xml");
    if (types == null) {
      throw Sheet.notASheet();
    }
    try (InputStream in = zip.getInputStream(types)) {
      byte[] xml = in.readNBytes(MAX_TYPES_BYTES);
      if (in.read() >= 0) {
        throw damaged();
      }
      return Jsoup.parse(new String(xml, UTF_8), org.jsoup.parser.Parser.xmlParser())
          .select("[ContentType~=sharedStrings|styles|main]")
          .stream()
          .map(part -> part.attr("PartName").replaceFirst("^/", ""))
          .collect(Collectors.toSet());
    }
  }

  private static double size(Stream<? extends ZipEntry> parts) {
    return parts.mapToDouble(ZipEntry::getSize).sum();
  }

  private static Problem damaged() {
    return Problem.invalid("sheet.workbook.damaged");
  }

  @Override
  public void scan(Predicate<SheetRow> visitor) throws IOException {
    try (ReadableWorkbook workbook =
            guarded(() -> new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)));
        Stream<Row> stream =
            guarded(
                () ->
                    workbook
                        .getSheets()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .findFirst()
                        .orElseThrow()
                        .openStream())) {
      unreadTabs =
          workbook
              .getSheets()
              .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
              .skip(1)
              .limit(20)
              .map(sheet -> sheet.getName())
              .toList();
      Iterator<Row> rows = stream.iterator();
      boolean wanted = true;
      while (wanted && guarded(rows::hasNext)) {
        wanted = visitor.test(guarded(() -> convert(rows.next())));
      }
    }
  }

  @Override
  public List<String> unreadTabs() {
    return unreadTabs;
  }

  /** The reader meets a damaged file with any kind of exception. */
  private static <T> T guarded(Callable<T> reading) {
    try {
      return reading.call();
    } catch (Exception e) {
      throw damaged();
    }
  }

  private static SheetRow convert(Row row) {
    return new SheetRow(
        row.getRowNum(), row.stream().limit(MAX_COLUMNS + 1L).map(XlsxSheet::convert).toList());
  }

  private static Cell convert(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return Cell.BLANK;
    }
    if (cell.getFormula() != null
        && cell.getValue() == null
        && requireNonNullElse(cell.getRawValue(), "").isEmpty()) {
      return new Cell(Cell.NOT_CALCULATED, false);
    }
    if (!(cell.getValue() instanceof BigDecimal stored) || Math.abs((long) stored.scale()) > 40) {
      String text =
          cell.getValue() == null
              ? requireNonNullElse(cell.getRawValue(), "")
              : cell.getValue().toString();
      return new Cell(
          ESCAPE
              .matcher(text)
              .replaceAll(
                  escape ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(escape.group(1), 16)))),
          false);
    }
    String format =
        requireNonNullElse(cell.getDataFormatString(), "")
            .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
    BigDecimal number = stored.round(EXCEL_DIGITS);
    if (format.contains("%")) {
      return new Cell(number.movePointRight(2).stripTrailingZeros().toPlainString() + "%", true);
    }
    if (format.matches("(?i).*(yy|d).*") && number.signum() > 0 && number.intValue() < 100_000) {
      return new Cell(cell.asDate().toLocalDate().toString(), false);
    }
    String digits = (stored.scale() == 0 ? stored : number.stripTrailingZeros()).toPlainString();
    return new Cell(
        format.matches("0+") && digits.matches("\\d+")
            ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
            : digits,
        true);
  }
}
