package vitrine.imaging.decode;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.jspecify.annotations.Nullable;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.Plan;

/**
 * The first page of a PDF as a picture of a fixed length. Only a {@link DrawingHelper} runs this.
 */
final class PdfPage {
  private static final int LONG_SIDE = 1600;

  private PdfPage() {}

  static Header header(Path file) throws IOException {
    try (PDDocument document = open(file)) {
      PDPage page = document.getPage(0);
      if (usesJpeg2000(page.getResources(), new HashSet<>())) {
        throw new IOException("JPEG 2000 is not supported");
      }
      PDRectangle box = page.getCropBox();
      int width = Plan.scaled(Math.round(box.getWidth()), zoom(box));
      int height = Plan.scaled(Math.round(box.getHeight()), zoom(box));
      return page.getRotation() % 180 == 0
          ? new Header(Format.PDF, width, height, 1)
          : new Header(Format.PDF, height, width, 1);
    }
  }

  static BufferedImage draw(Path file, Header header) throws IOException {
    BufferedImage sheet =
        new BufferedImage(header.width(), header.height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = sheet.createGraphics();
    try (PDDocument document = open(file)) {
      PDFRenderer renderer = new PDFRenderer(document);
      renderer.setSubsamplingAllowed(true);
      graphics.setBackground(Color.WHITE);
      graphics.clearRect(0, 0, header.width(), header.height());
      renderer.renderPageToGraphics(0, graphics, zoom(document.getPage(0).getCropBox()));
    } finally {
      graphics.dispose();
    }
    if (Arrays.stream(((DataBufferInt) sheet.getRaster().getDataBuffer()).getData())
        .allMatch(pixel -> (pixel & 0xffffff) == 0xffffff)) {
      throw new IOException("its first page is blank");
    }
    return sheet;
  }

  private static float zoom(PDRectangle box) {
    return LONG_SIDE / Math.max(1, Math.max(box.getWidth(), box.getHeight()));
  }

  private static PDDocument open(Path file) throws IOException {
    return Loader.loadPDF(file.toFile(), IOUtils.createTempFileOnlyStreamCache());
  }

  /** No reader of JPEG 2000 has a permissive licence, and the page would lack the picture. */
  private static boolean usesJpeg2000(@Nullable PDResources resources, Set<COSBase> seen)
      throws IOException {
    COSDictionary objects =
        resources == null ? null : resources.getCOSObject().getCOSDictionary(COSName.XOBJECT);
    for (COSName name :
        objects == null || !seen.add(objects) ? Set.<COSName>of() : objects.keySet()) {
      COSStream stream = requireNonNull(objects).getCOSStream(name);
      COSDictionary inner = stream == null ? null : stream.getCOSDictionary(COSName.RESOURCES);
      if ((stream != null && new PDStream(stream).getFilters().contains(COSName.JPX_DECODE))
          || (inner != null && usesJpeg2000(new PDResources(inner), seen))) {
        return true;
      }
    }
    return false;
  }
}
