package vitrine.importing.format;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import vitrine.problem.Problem;
import vitrine.text.EncodingGuess;
import vitrine.text.Text;

/** Delimited text in any encoding, with any line ends. */
final class CsvFile extends SheetFile {
  private static final Pattern SEPARATOR_LINE =
      Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t ]*(\\r\\n|\\r|\\n)");
  private static final int MAX_ROW_CHARACTERS = 1 << 20;

  private final Path file;
  private final EncodingGuess encoding;
  private final char delimiter;
  private final int skipped;
  private int firstIrregularRow;

  CsvFile(Path file, EncodingGuess encoding, Predicate<String> isHeader) throws IOException {
    this.file = file;
    this.encoding = encoding;
    CharBuffer head = CharBuffer.allocate(128 * 1024);
    try (Reader in = new InputStreamReader(Files.newInputStream(file), encoding.charset())) {
      org.apache.commons.io.IOUtils.read(in, head.array());
    }
    String text = head.toString().replaceFirst("\0+$", "");
    // A fixed-width export may pad with NUL; a binary file has other controls as well.
    if ((text.contains("\0") && text.chars().anyMatch(c -> c > 0 && c < '\t'))
        || text.startsWith("%PDF")) {
      throw notASheet();
    }
    int mark = text.startsWith("\uFEFF") ? 1 : 0;
    Matcher stated = SEPARATOR_LINE.matcher(text).region(mark, text.length());
    boolean isStated = stated.lookingAt() && !stated.group(1).equals("\"");
    skipped = isStated ? stated.end() - mark : 0;
    delimiter =
        isStated
            ? stated.group(1).charAt(0)
            : Stream.of(',', ';', '\t', '|')
                .max(
                    Comparator.comparingLong(
                        candidate -> score(text.substring(mark), candidate, isHeader)))
                .orElseThrow();
  }

  /** The right delimiter gives the most known headers, or else the most columns. */
  private static long score(String text, char delimiter, Predicate<String> isHeader) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .limit(30)
        .mapToLong(
            line -> {
              List<String> cells =
                  List.of(
                      Text.shorten(line, 20_000)
                          .split(Pattern.quote(String.valueOf(delimiter)), Sheet.MAX_COLUMNS));
              return 10_000 * cells.stream().filter(isHeader).count() + cells.size();
            })
        .max()
        .orElse(0);
  }

  @Override
  public boolean isDelimited() {
    return true;
  }

  @Override
  public Optional<EncodingGuess> encoding() {
    return Optional.of(encoding);
  }

  private BoundedText open() throws IOException {
    BoundedText in =
        BoundedText.of(Files.newInputStream(file), encoding.charset(), MAX_ROW_CHARACTERS);
    in.skip(skipped);
    return in;
  }

  /** The first row that breaks RFC 4180, which is looked for only when a row seems wrong. */
  private int firstIrregularRow() throws IOException {
    if (firstIrregularRow == 0) {
      int number = 1;
      try (BoundedText in = open()) {
        for (Iterator<CSVRecord> rows =
                CSVFormat.RFC4180.builder().setDelimiter(delimiter).get().parse(in).iterator();
            rows.hasNext();
            number++) {
          rows.next();
          in.progress();
        }
        firstIrregularRow = Integer.MAX_VALUE;
      } catch (UncheckedIOException e) {
        firstIrregularRow = number;
      }
    }
    return firstIrregularRow;
  }

  @Override
  void scan(int sheet, SheetShape shape, Predicate<SheetRow> visitor) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int number = 1;
    try (BoundedText in = open()) {
      for (CSVRecord record : format.parse(in)) {
        in.progress();
        if (!visitor.test(rowOf(number, record))) {
          return;
        }
        number++;
      }
    } catch (CharacterCodingException e) {
      throw mixedEncodings();
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CharacterCodingException
          ? mixedEncodings()
          : Problem.invalid("sheet.unclosed-quote", number);
    }
  }

  private SheetRow rowOf(int number, CSVRecord record) throws IOException {
    List<Cell> cells = new ArrayList<>(Math.min(record.size(), Sheet.MAX_COLUMNS + 1));
    for (String text : record.values()) {
      if (swallowsRows(text, record.size()) && number >= firstIrregularRow()) {
        throw Problem.invalid("sheet.unclosed-quote", number);
      }
      if (cells.size() <= Sheet.MAX_COLUMNS) {
        cells.add(text.isEmpty() ? Cell.BLANK : Cell.written(text.replace("\0", "")));
      }
    }
    return new SheetRow(number, Collections.unmodifiableList(cells), false);
  }

  /** A stray quote runs on to the next one, and the cell then holds one whole row's separators. */
  private boolean swallowsRows(String cell, int columns) {
    if (columns < 2 || cell.indexOf('\n') < 0) {
      return false;
    }
    long[] counts =
        cell.lines().mapToLong(line -> line.chars().filter(c -> c == delimiter).count()).toArray();
    // Prose has a space after its commas and semicolons.
    return counts.length > 1
        && !cell.contains(delimiter + " ")
        && counts[0] > 0
        && counts[0] + counts[counts.length - 1] == columns - 1;
  }

  private static Problem mixedEncodings() {
    return Problem.invalid("sheet.mixed-encodings");
  }
}
