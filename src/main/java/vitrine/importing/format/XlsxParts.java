package vitrine.importing.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * The parts of an Open XML workbook: where its worksheets are, and the texts and formats that they
 * share.
 */
final class XlsxParts {
  private static final long MAX_UNPACKED_BYTES = 8L << 30;
  private static final long MAX_TEXT_BYTES = 64L << 20;
  private static final int MAX_PARTS = 20_000;
  private static final int MAX_STYLES = 100_000;
  // Worksheets are streamed, and pictures are not read.
  private static final Pattern UNBOUNDED = Pattern.compile(".*worksheets/.*\\.xml|.*media/.*");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private record Link(String type, String part) {}

  /** The part of each visible worksheet, by its name. */
  final Map<String, String> sheets = new LinkedHashMap<>();

  boolean from1904;

  private final List<String> formats = new ArrayList<>();
  // As UTF-8 in one array, the shared texts take no more memory than their part is long.
  private ByteBuffer texts = ByteBuffer.allocate(0);
  private int[] textEnds = new int[1024];
  private int textCount;

  XlsxParts(ZipFile zip) throws IOException {
    if (zip.getEntry("[Content_Types].xml") == null) {
      throw SheetFile.notASheet();
    }
    if (zip.size() > MAX_PARTS
        || zip.stream()
            .anyMatch(
                part ->
                    !UNBOUNDED.matcher(part.getName()).matches()
                        && part.getSize() > MAX_TEXT_BYTES)) {
      throw tooLarge();
    }
    String book = ofType(links(zip, ""), "officeDocument").orElse("xl/workbook.xml");
    if (!book.endsWith(".xml")) {
      throw SheetFile.notASheet();
    }
    Map<String, Link> links = links(zip, book);
    try (XmlWalk xml = open(zip, book, MAX_TEXT_BYTES)) {
      while (xml.nextWithin(0) && sheets.size() < MAX_PARTS) {
        from1904 |= xml.flag("date1904");
        Link link = links.get(xml.attribute("id"));
        if (xml.name().equals("sheet")
            && xml.attribute("state").matches("(visible)?")
            && link != null
            && link.type().equals("worksheet")) {
          sheets.put(Text.shorten(xml.attribute("name"), 100), link.part());
        }
      }
    }
    if (sheets.isEmpty()) {
      throw SheetFile.notASheet();
    }
    if (sheets.values().stream()
            .map(zip::getEntry)
            .filter(Objects::nonNull)
            .mapToDouble(ZipEntry::getSize)
            .sum()
        > (double) MAX_UNPACKED_BYTES) {
      throw tooLarge();
    }
    for (String part : ofType(links, "styles").stream().toList()) {
      readStyles(zip, part);
    }
    for (String part :
        ofType(links, "sharedStrings").filter(part -> zip.getEntry(part) != null).stream()
            .toList()) {
      readTexts(zip, part);
    }
  }

  private static Problem tooLarge() {
    return Problem.tooLarge(
        "sheet.workbook.too-large", Text.bytes(MAX_UNPACKED_BYTES), Text.bytes(MAX_TEXT_BYTES));
  }

  static XmlWalk openSheet(ZipFile zip, String part) throws IOException {
    return open(zip, part, MAX_UNPACKED_BYTES);
  }

  /** The stated size is what the limit is checked against, so no more than that is read. */
  private static XmlWalk open(ZipFile zip, String part, long limit) throws IOException {
    ZipEntry entry = Optional.ofNullable(zip.getEntry(part)).orElseThrow(SheetFile::damaged);
    if (entry.getSize() > limit) {
      throw tooLarge();
    }
    return new XmlWalk(
        BoundedInputStream.builder()
            .setInputStream(zip.getInputStream(entry))
            .setMaxCount(entry.getSize())
            .get(),
        UTF_8);
  }

  private static Map<String, Link> links(ZipFile zip, String from) throws IOException {
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    String part = folder + "_rels/" + from.substring(folder.length()) + ".rels";
    Map<String, Link> links = new HashMap<>();
    if (zip.getEntry(part) != null) {
      try (XmlWalk xml = open(zip, part, MAX_TEXT_BYTES / 8)) {
        while (xml.nextWithin(0)) {
          String target = xml.attribute("Target");
          links.put(
              xml.attribute("Id"),
              new Link(
                  xml.attribute("Type").replaceFirst(".*/", ""),
                  target.startsWith("/")
                      ? target.substring(1)
                      : folder + target.replaceFirst("^\\./", "")));
        }
      }
    }
    return links;
  }

  private static Optional<String> ofType(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().equals(type))
        .map(Link::part)
        .findAny();
  }

  private void readStyles(ZipFile zip, String part) throws IOException {
    Map<Integer, String> own = new HashMap<>();
    try (XmlWalk xml = open(zip, part, MAX_TEXT_BYTES)) {
      while (xml.nextWithin(0) && !xml.name().equals("cellXfs")) {
        if (xml.name().equals("numFmt")) {
          own.put(xml.number("numFmtId", 0), xml.attribute("formatCode"));
        }
      }
      for (int list = xml.depth(); xml.nextWithin(list) && formats.size() < MAX_STYLES; ) {
        if (xml.name().equals("xf")) {
          formats.add(own.computeIfAbsent(xml.number("numFmtId", 0), CellFormats::builtIn));
        }
      }
    }
  }

  private void readTexts(ZipFile zip, String part) throws IOException {
    try (XmlWalk xml = open(zip, part, MAX_TEXT_BYTES)) {
      texts = ByteBuffer.allocate((int) zip.getEntry(part).getSize());
      while (xml.nextWithin(0)) {
        if (xml.name().equals("si")) {
          texts.put(richText(xml).getBytes(UTF_8));
          textEnds =
              textCount < textEnds.length ? textEnds : Arrays.copyOf(textEnds, 2 * textCount);
          textEnds[textCount++] = texts.position();
        }
      }
    }
  }

  /** The runs of a text, without the pronunciation that Japanese workbooks add. */
  static String richText(XmlWalk xml) {
    StringBuilder all = new StringBuilder();
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.name().equals("t")) {
        XmlWalk.requireShort(all.append(xml.text()).length());
      } else if (xml.name().equals("rPh")) {
        xml.text();
      }
    }
    return unescape(all.toString());
  }

  static String unescape(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  String text(int index) {
    if (index < 0 || index >= textCount) {
      throw SheetFile.damaged();
    }
    int start = index == 0 ? 0 : textEnds[index - 1];
    return new String(texts.array(), start, textEnds[index] - start, UTF_8);
  }

  String format(int style) {
    return style < formats.size() ? formats.get(style) : "";
  }
}
