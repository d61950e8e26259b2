package vitrine.imaging;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;

/** Draws text and logos onto a rendition. A mark too large for the picture shrinks to fit. */
final class Watermarks {
  private Watermarks() {}

  static void drawText(BufferedImage image, Edits.Caption caption) throws IOException {
    Shape outline =
        caption.font().outline(caption.text(), image.getWidth() * caption.placement().size() / 100);
    Graphics2D graphics = place(image, outline.getBounds2D(), caption.placement());
    graphics.setColor(Color.decode(caption.color()));
    graphics.fill(outline);
    graphics.dispose();
  }

  /** The logo has its final width already. */
  static void drawLogo(BufferedImage image, BufferedImage logo, Edits.Placement placement) {
    double width = image.getWidth() * placement.size() / 100;
    double zoom = width / logo.getWidth();
    Graphics2D graphics =
        place(image, new Rectangle2D.Double(0, 0, width, logo.getHeight() * zoom), placement);
    graphics.drawImage(logo, AffineTransform.getScaleInstance(zoom, zoom), null);
    graphics.dispose();
  }

  private static Graphics2D place(
      BufferedImage image, Rectangle2D mark, Edits.Placement placement) {
    double padding =
        Math.min(image.getWidth() * placement.padding() / 100, image.getHeight() * 0.4);
    double roomX = image.getWidth() - 2 * padding;
    double roomY = image.getHeight() - 2 * padding;
    double fit = Math.min(1, Math.min(roomX / mark.getWidth(), roomY / mark.getHeight()));
    int cell = List.of(Edits.Position.values()).indexOf(placement.position());
    int row = cell / 3;
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    graphics.setComposite(AlphaComposite.SrcOver.derive((float) placement.opacity()));
    graphics.translate(
        Math.rint(padding + (roomX - mark.getWidth() * fit) * (cell % 3) / 2),
        Math.rint(padding + (roomY - mark.getHeight() * fit) * row / 2));
    graphics.scale(fit, fit);
    graphics.translate(-mark.getX(), -mark.getY());
    return graphics;
  }
}
