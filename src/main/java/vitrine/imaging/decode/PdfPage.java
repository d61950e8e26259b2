package vitrine.imaging.decode;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.Pixels;
import vitrine.imaging.Plan;
import vitrine.imaging.Region;

/** The first page of a PDF as a picture of a fixed length. Only a {@link PdfHelper} runs this. */
final class PdfPage {
  private static final int LONG_SIDE = 1600;

  private PdfPage() {}

  static Header header(Path file) throws IOException {
    try (PDDocument document = open(file)) {
      PDPage page = document.getPage(0);
      PDRectangle box = page.getCropBox();
      int width = Plan.scaled(Math.round(box.getWidth()), zoom(box));
      int height = Plan.scaled(Math.round(box.getHeight()), zoom(box));
      return page.getRotation() % 180 == 0
          ? new Header(Format.PDF, width, height, 1)
          : new Header(Format.PDF, height, width, 1);
    }
  }

  static Pixels draw(Path file, Header header, Region part, double scale) throws IOException {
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
    return ImageRows.reduce(sheet, Optional.empty(), part, JavaDecoder.factor(part, scale));
  }

  private static float zoom(PDRectangle box) {
    return LONG_SIDE / Math.max(1, Math.max(box.getWidth(), box.getHeight()));
  }

  private static PDDocument open(Path file) throws IOException {
    return Loader.loadPDF(file.toFile(), IOUtils.createTempFileOnlyStreamCache());
  }
}
