package vitrine.sheet.export;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import vitrine.imaging.Typeface;
import vitrine.text.Text;

/** Writes text on PDF pages in the fonts that the WAR carries. */
final class PdfPen {
  static final Color INK = new Color(0x1c1d1f);
  static final Color GREY = new Color(0x66696d);

  private final PDFont font;
  private final Typeface face;

  PdfPen(PDDocument document, Typeface face) throws IOException {
    this.face = face;
    try (InputStream in = face.open()) {
      font = PDType0Font.load(document, in);
    }
  }

  private String drawable(String text) {
    return text.replace('\u202f', '\u00a0')
        .codePoints()
        .mapToObj(c -> face.canDraw(c) ? Character.toString(c) : "□")
        .collect(Collectors.joining());
  }

  float width(String text, float size) throws IOException {
    return font.getStringWidth(drawable(text)) * size / 1000;
  }

  void write(PDPageContentStream page, String text, float size, Color colour, float x, float y)
      throws IOException {
    page.beginText();
    page.setFont(font, size);
    page.setNonStrokingColor(colour);
    page.newLineAtOffset(x, y);
    page.showText(drawable(text));
    page.endText();
  }

  void writeEndingAt(
      PDPageContentStream page, String text, float size, Color colour, float right, float y)
      throws IOException {
    write(page, text, size, colour, right - width(text, size), y);
  }

  /** Breaks text into at most so many lines, and ends the last with an ellipsis if it is cut. */
  List<String> wrap(String text, float size, float room, int maxLines) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String rest = drawable(text); !rest.isEmpty() && lines.size() < maxLines; ) {
      String line = rest;
      while (font.getStringWidth(line) * size / 1000 > room) {
        line = Text.shorten(line, line.length() - 1);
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
