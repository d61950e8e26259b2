package vitrine.imaging;

import static java.util.Objects.requireNonNull;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The steps from decoded pixels to a finished rendition, the same for every decoder. */
public final class Pipeline {
  /** Decoded pixels, and the part of the stored picture that they show. */
  public record Source(Pixels pixels, Region shows) {}

  private Pipeline() {}

  /** Crops, resizes, converts to sRGB and turns. The source may be changed. */
  public static BufferedImage shape(Source source, Plan plan, boolean keepAlpha)
      throws IOException {
    Region shows = source.shows();
    Region part = plan.source();
    Pixels pixels = source.pixels();
    double zoomX = (double) pixels.width() / shows.width();
    double zoomY = (double) pixels.height() / shows.height();
    Rectangle2D window =
        part.equals(shows)
            ? new Rectangle(pixels.width(), pixels.height())
            : new Rectangle2D.Double(
                (part.x() - shows.x()) * zoomX,
                (part.y() - shows.y()) * zoomY,
                part.width() * zoomX,
                part.height() * zoomY);
    Pixels small = Resizer.resize(pixels, window, plan.unturnedWidth(), plan.unturnedHeight());
    Colours.convert(small, pixels.profile());
    return small.toImage(plan.turn(), keepAlpha);
  }

  /** The size at which to shape a logo for a rendition. */
  public static Box logoBox(Plan plan, Edits.Logo logo) {
    return new Box(
        Plan.scaled(plan.width(), logo.placement().size() / 100), plan.height(), Box.Fit.CONTAIN);
  }

  public static void watermark(BufferedImage image, Edits edits, @Nullable BufferedImage logoImage)
      throws IOException {
    Edits.Logo logo = edits.logo();
    if (logo != null) {
      Watermarks.drawLogo(image, requireNonNull(logoImage), logo.placement());
    }
    Edits.Caption text = edits.text();
    if (text != null) {
      Watermarks.drawText(image, text);
    }
  }
}
