package vitrine.imaging.decode;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.xml.stream.XMLInputFactory;
import vitrine.imaging.Format;
import vitrine.imaging.Header;

/**
 * An SVG as pixels. No script is run, and nothing outside the file is read. Only a {@link
 * DrawingHelper} runs this.
 */
final class SvgDrawing {
  private static final int LONG_SIDE = 2400;

  private SvgDrawing() {}

  /** Also draws it, so that only one which shows something counts as a picture. */
  static Header header(Path file) throws IOException {
    FloatSize size = open(file).size();
    float zoom = LONG_SIDE / Math.max(size.width, size.height);
    Header header =
        new Header(
            Format.SVG,
            Math.max(1, Math.round(size.width * zoom)),
            Math.max(1, Math.round(size.height * zoom)),
            1);
    if (Arrays.stream(((DataBufferInt) draw(file, header).getRaster().getDataBuffer()).getData())
        .allMatch(pixel -> pixel >>> 24 == 0)) {
      throw new IOException("it shows nothing");
    }
    return header;
  }

  static BufferedImage draw(Path file, Header header) throws IOException {
    SVGDocument document = open(file);
    FloatSize size = document.size();
    BufferedImage canvas =
        new BufferedImage(header.width(), header.height(), BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = canvas.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(header.width() / size.width, header.height() / size.height);
    document.renderWithPlatform(NullPlatformSupport.INSTANCE, graphics, new ViewBox(size));
    graphics.dispose();
    return canvas;
  }

  private static SVGDocument open(Path file) throws IOException {
    // Illustrator declares entities in the file, so those are read. Any from outside are empty.
    XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
    xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    xml.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      SVGDocument document =
          new SVGLoader()
              .load(
                  () -> xml.createXMLEventReader(in),
                  null,
                  LoaderContext.builder()
                      .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                      .build());
      if (document == null) {
        throw new IOException("it is not well-formed");
      }
      return document;
    }
  }
}
