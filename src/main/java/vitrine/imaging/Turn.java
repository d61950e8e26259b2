package vitrine.imaging;

/** One of the eight ways to lay a picture down: swap its axes or not, then mirror each or not. */
public record Turn(boolean transpose, boolean flipX, boolean flipY) {
  public static final Turn NONE = new Turn(false, false, false);

  /** What sets a picture with this EXIF orientation upright. */
  public static Turn ofExif(int orientation) {
    return switch (orientation) {
      case 2 -> new Turn(false, true, false);
      case 3 -> new Turn(false, true, true);
      case 4 -> new Turn(false, false, true);
      case 5 -> new Turn(true, false, false);
      case 6 -> new Turn(true, true, false);
      case 7 -> new Turn(true, true, true);
      case 8 -> new Turn(true, false, true);
      default -> NONE;
    };
  }

  static Turn clockwise(int degrees) {
    return new Turn(degrees % 180 != 0, degrees == 90 || degrees == 180, degrees >= 180);
  }

  Turn then(Turn next) {
    return new Turn(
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
