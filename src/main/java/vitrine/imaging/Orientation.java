package vitrine.imaging;

/** One of the eight ways to lay a picture down: swap its axes or not, then mirror each or not. */
public record Orientation(boolean transpose, boolean flipX, boolean flipY) {
  public static final Orientation NONE = new Orientation(false, false, false);

  /** What sets a picture with this EXIF orientation upright. */
  public static Orientation ofExif(int orientation) {
    return switch (orientation) {
      case 2 -> new Orientation(false, true, false);
      case 3 -> new Orientation(false, true, true);
      case 4 -> new Orientation(false, false, true);
      case 5 -> new Orientation(true, false, false);
      case 6 -> new Orientation(true, true, false);
      case 7 -> new Orientation(true, true, true);
      case 8 -> new Orientation(true, false, true);
      default -> NONE;
    };
  }

  static Orientation clockwise(int degrees) {
    return new Orientation(degrees % 180 != 0, degrees == 90 || degrees == 180, degrees >= 180);
  }

  Orientation then(Orientation next) {
    return new Orientation(
        transpose != next.transpose,
        (next.transpose ? flipY : flipX) != next.flipX,
        (next.transpose ? flipX : flipY) != next.flipY);
  }

  /** Where a part of the turned picture, of this width and height, lay before the turn. */
  Region undo(Region part, int width, int height) {
    int x = flipX ? width - part.x() - part.width() : part.x();
    int y = flipY ? height - part.y() - part.height() : part.y();
    return transpose
        ? new Region(y, x, part.height(), part.width())
        : new Region(x, y, part.width(), part.height());
  }
}
