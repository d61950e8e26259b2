package vitrine.print;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import vitrine.imaging.Typeface;
import vitrine.text.Text;

/** Writes text on PDF pages in the fonts that the WAR carries, or else in the machine's. */
final class PdfPen {
  static final Color INK = new Color(0x1c1d1f);
  static final Color GREY = new Color(0x66696d);

  private final PDFont font;
  private final Typeface face;
  private final ShapedText shaped;

  PdfPen(PDDocument document, Typeface face, Supplier<List<Font>> installed) throws IOException {
    shaped = new ShapedText(face, installed);
    this.face = face;
    try (InputStream in = face.open()) {
      font = PDType0Font.load(document, in);
    }
  }

  private String drawable(String text) {
    if (text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
      return Text.line(text);
    }
    return Text.visible(text)
        .codePoints()
        .mapToObj(c -> face.canDraw(c) ? Character.toString(c) : "□")
        .collect(Collectors.joining());
  }

  float width(String text, float size) throws IOException {
    return size
        * (shaped.helpsWith(text)
            ? shaped.width(text)
            : font.getStringWidth(drawable(text)) / 1000);
  }

  void write(PDPageContentStream page, String text, float size, Color colour, float x, float y)
      throws IOException {
    page.setNonStrokingColor(colour);
    if (!shaped.helpsWith(text)) {
      show(page, drawable(text), size, x, y);
      return;
    }
    page.saveGraphicsState();
    page.transform(new Matrix(size, 0, 0, size, x, y));
    fill(page, shaped.outline(text));
    // Outlines cannot be searched or copied, so an unseen letter of their width carries the text.
    beginSpan(page, text);
    page.setRenderingMode(RenderingMode.NEITHER);
    page.setHorizontalScaling(100_000 * shaped.width(text) / font.getStringWidth("x"));
    show(page, "x", 1, 0, 0);
    page.endMarkedContent();
    page.restoreGraphicsState();
  }

  /**
   * PDFBox would put the text among the page's resources, where most readers do not look for it.
   */
  @SuppressWarnings("deprecation")
  private static void beginSpan(PDPageContentStream page, String text) throws IOException {
    page.appendRawCommands(
        "/Span <</ActualText <"
            + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16))
            + ">>> BDC\n");
  }

  private void show(PDPageContentStream page, String text, float size, float x, float y)
      throws IOException {
    page.beginText();
    page.setFont(font, size);
    page.newLineAtOffset(x, y);
    page.showText(text);
    page.endText();
  }

  private static void fill(PDPageContentStream page, Shape shape) throws IOException {
    float[] to = new float[6];
    float[] from = new float[2];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(to);
      switch (kind) {
        case PathIterator.SEG_MOVETO -> page.moveTo(to[0], to[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(to[0], to[1]);
        case PathIterator.SEG_QUADTO ->
            page.curveTo(
                (from[0] + 2 * to[0]) / 3,
                (from[1] + 2 * to[1]) / 3,
                (to[2] + 2 * to[0]) / 3,
                (to[3] + 2 * to[1]) / 3,
                to[2],
                to[3]);
        case PathIterator.SEG_CUBICTO -> page.curveTo(to[0], to[1], to[2], to[3], to[4], to[5]);
        default -> page.closePath();
      }
      System.arraycopy(
          to,
          kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0,
          from,
          0,
          2);
    }
    page.fill();
  }

  /** The scripts that have come out as boxes. */
  Set<Character.UnicodeScript> missingScripts() {
    return shaped.missing();
  }

  void writeEndingAt(
      PDPageContentStream page, String text, float size, Color colour, float right, float y)
      throws IOException {
    write(page, text, size, colour, right - width(text, size), y);
  }

  /** Writes a price that does not count any more. */
  void strikeEndingAt(PDPageContentStream page, String text, float size, float right, float y)
      throws IOException {
    writeEndingAt(page, text, size, GREY, right, y);
    PdfFile.line(page, GREY, right - width(text, size), right, y + 3 * size / 8);
  }

  /** Breaks text into at most so many lines, and ends the last with an ellipsis if it is cut. */
  List<String> wrap(String text, float size, float room, int maxLines) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String rest = text; !rest.isEmpty() && lines.size() < maxLines; ) {
      // No line is this long, and measuring all the rest for each would be slow.
      String line = Text.shorten(rest, 400);
      for (float width; (width = width(line, size)) > room; ) {
        line =
            Text.shorten(
                line, Math.min(line.length() - 1, (int) (line.length() * room / width * 1.2)));
      }
      boolean last = lines.size() == maxLines - 1;
      if (line.length() < rest.length() && !last && line.lastIndexOf(' ') > 0) {
        line = line.substring(0, line.lastIndexOf(' '));
      }
      lines.add(line.length() < rest.length() && last ? line + "…" : line);
      rest = rest.substring(line.length()).strip();
    }
    return lines;
  }
}
