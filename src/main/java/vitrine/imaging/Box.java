package vitrine.imaging;

/** The size that was asked for. A side that does not matter is 0. */
public record Box(int width, int height, Fit fit) {
  /** Whether all of the picture fits in the box, or the picture fills all of the box. */
  public enum Fit {
    CONTAIN,
    COVER
  }

  public static Box ofWidth(int width) {
    return new Box(width, 0, Fit.CONTAIN);
  }
}
