package vitrine.imaging;

import java.awt.Rectangle;

/** A rectangle of whole pixels. */
public record Region(int x, int y, int width, int height) {
  public long pixels() {
    return (long) width * height;
  }

  public Rectangle toRectangle() {
    return new Rectangle(x, y, width, height);
  }
}
