package vitrine.imaging;

import static java.util.Objects.requireNonNullElse;

/**
 * The geometry of one rendition.
 *
 * @param source the part of the stored picture that shows
 * @param width of the result, which is turned last, when it is small
 */
public record Plan(Region source, Orientation turn, int width, int height) {
  /** The most pixels that a rendition has, or is made from. */
  static final long MAX_PIXELS = 25_000_000;

  /** The longest side that WebP can hold. */
  private static final double MAX_SIDE = 16_383;

  public static Plan of(Header header, Edits edits, Box box) {
    Region area = edits.area(header.uprightWidth(), header.uprightHeight());
    boolean cover = box.fit() == Box.Fit.COVER && box.width() > 0 && box.height() > 0;
    if (cover) {
      area = window(area, box, requireNonNullElse(edits.focus(), new Edits.Focus(0.5, 0.5)));
    }
    double largest =
        Math.min(
            1 / Math.ceil(Math.sqrt((double) area.pixels() / MAX_PIXELS)),
            MAX_SIDE / Math.max(area.width(), area.height()));
    double wanted = Math.min(ratio(box.width(), area.width()), ratio(box.height(), area.height()));
    double scale = Math.min(largest, wanted);
    Orientation turn = header.upright().then(edits.turn());
    Region all = edits.withoutCrop().area(header.uprightWidth(), header.uprightHeight());
    Region source = turn.undo(area, all.width(), all.height());
    if (cover && wanted <= largest) {
      return new Plan(
          source, turn, Math.min(box.width(), area.width()), Math.min(box.height(), area.height()));
    }
    return new Plan(source, turn, scaled(area.width(), scale), scaled(area.height(), scale));
  }

  private static double ratio(int wanted, int has) {
    return wanted == 0 ? Double.MAX_VALUE : (double) wanted / has;
  }

  public static int scaled(int length, double scale) {
    return (int) Math.max(1, Math.round(length * scale));
  }

  /** The largest part with the shape of the box, as nearly centred on the focus as it can be. */
  private static Region window(Region area, Box box, Edits.Focus focus) {
    double fill =
        Math.min((double) area.width() / box.width(), (double) area.height() / box.height());
    int width = Math.min(area.width(), scaled(box.width(), fill));
    int height = Math.min(area.height(), scaled(box.height(), fill));
    return new Region(
        area.x() + start(focus.x(), width, area.width()),
        area.y() + start(focus.y(), height, area.height()),
        width,
        height);
  }

  private static int start(double focus, int length, int whole) {
    return (int) Math.max(0, Math.min(whole - length, Math.round(focus * whole - length / 2.0)));
  }

  int unturnedWidth() {
    return turn.transpose() ? height : width;
  }

  int unturnedHeight() {
    return turn.transpose() ? width : height;
  }

  /** Pixels of the result for each stored pixel, taken from the longer, more exact side. */
  public double scale() {
    return source.width() >= source.height()
        ? (double) unturnedWidth() / source.width()
        : (double) unturnedHeight() / source.height();
  }
}
