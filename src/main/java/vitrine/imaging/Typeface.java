package vitrine.imaging;

import static java.util.Objects.requireNonNull;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import vitrine.problem.Problem;

/** The DejaVu fonts in the WAR. Text is drawn from outlines, so the system needs no fonts. */
public enum Typeface {
  SANS("DejaVuSans"),
  BOLD("DejaVuSans-Bold"),
  SERIF("DejaVuSerif"),
  MONO("DejaVuSansMono");

  private static final Map<Typeface, TrueTypeFont> LOADED = new ConcurrentHashMap<>();
  // Scripts whose letters must be joined or reordered would come out wrong, so they are refused.
  private static final Pattern UNSHAPED =
      Pattern.compile(
          "[\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}\\p{IsArmenian}\\p{IsGeorgian}\\p{IsCommon}\\p{IsInherited}]");

  private final String file;

  Typeface(String file) {
    this.file = file;
  }

  public InputStream open() {
    return requireNonNull(Typeface.class.getResourceAsStream("/fonts/" + file + ".ttf"));
  }

  private TrueTypeFont font() {
    return LOADED.computeIfAbsent(
        this,
        face -> {
          try (InputStream in = open()) {
            return new TTFParser().parse(new RandomAccessReadBuffer(in));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  public synchronized boolean canDraw(int character) {
    try {
      return UNSHAPED.matcher(Character.toString(character)).matches()
          && font().getUnicodeCmapLookup().getGlyphId(character) != 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void requireDrawable(String text) {
    String missing =
        text.codePoints()
            .filter(character -> !canDraw(character))
            .distinct()
            .limit(10)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    if (!missing.isEmpty()) {
      throw Problem.field("text.text", "editor.text.undrawable", missing);
    }
  }

  /** The outline of a line of text at a font size, starting on the baseline at the origin. */
  public synchronized Shape outline(String text, double size) throws IOException {
    TrueTypeFont font = font();
    CmapLookup characters = font.getUnicodeCmapLookup();
    double scale = size / font.getUnitsPerEm();
    AffineTransform pen = AffineTransform.getScaleInstance(scale, -scale);
    Path2D line = new Path2D.Double();
    for (int character : text.codePoints().toArray()) {
      int id = characters.getGlyphId(character);
      GlyphData glyph = font.getGlyph().getGlyph(id);
      if (glyph != null) {
        line.append(glyph.getPath().getPathIterator(pen), false);
      }
      pen.translate(font.getAdvanceWidth(id), 0);
    }
    return line;
  }
}
