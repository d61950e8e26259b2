package vitrine.demo;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.LinearGradientPaint;
import java.awt.MultipleGradientPaint;
import java.awt.RadialGradientPaint;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;

/** A studio scene on a canvas of 1,000 by 1,000 units, with the few shapes that products need. */
final class Drawing {
  private static final int SIDE = 1600;
  static final int FLOOR = 800;

  private final BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
  private final Graphics2D pen = image.createGraphics();

  /** A zoom above 1 gives a close-up. */
  Drawing(Color backdrop, double zoom) {
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.scale(SIDE / 1000.0, SIDE / 1000.0);
    pen.setPaint(
        new RadialGradientPaint(
            420,
            380,
            820,
            new float[] {0, 1},
            new Color[] {mix(backdrop, Color.WHITE, 0.55), backdrop}));
    pen.fillRect(0, 0, 1000, 1000);
    pen.translate(500 - 500 * zoom, 520 - 520 * zoom);
    pen.scale(zoom, zoom);
    pen.setPaint(new GradientPaint(0, 730, mix(backdrop, Color.BLACK, 0.07), 0, 1000, backdrop));
    pen.fillRect(0, 730, 1000, 270);
    pen.setPaint(
        new RadialGradientPaint(
            new Rectangle(170, FLOOR - 42, 700, 90),
            new float[] {0, 1},
            new Color[] {new Color(0, 0, 0, 90), new Color(0, 0, 0, 0)},
            MultipleGradientPaint.CycleMethod.NO_CYCLE));
    pen.fillRect(0, 700, 1000, 200);
  }

  static Color mix(Color one, Color other, double share) {
    return new Color(
        (int) (one.getRed() + (other.getRed() - one.getRed()) * share),
        (int) (one.getGreen() + (other.getGreen() - one.getGreen()) * share),
        (int) (one.getBlue() + (other.getBlue() - one.getBlue()) * share));
  }

  /** Fills a shape as a solid that is lit from the left. */
  void solid(Shape shape, Color colour) {
    Rectangle box = shape.getBounds();
    pen.setPaint(
        new LinearGradientPaint(
            box.x,
            0,
            box.x + box.width + 1f,
            0,
            new float[] {0, 0.22f, 0.6f, 1},
            new Color[] {
              mix(colour, Color.BLACK, 0.08),
              mix(colour, Color.WHITE, 0.2),
              colour,
              mix(colour, Color.BLACK, 0.3)
            }));
    pen.fill(shape);
  }

  void box(int x, int y, int width, int height, int round, Color colour) {
    solid(new RoundRectangle2D.Double(x, y, width, height, round, round), colour);
  }

  void disc(int x, int y, int radius, Color colour) {
    solid(new Ellipse2D.Double(x - radius, y - radius, 2.0 * radius, 2.0 * radius), colour);
  }

  /** A line through points, or a curve if there are four. */
  void tube(int width, Color colour, int... xy) {
    Shape path =
        xy.length == 8
            ? new CubicCurve2D.Double(xy[0], xy[1], xy[2], xy[3], xy[4], xy[5], xy[6], xy[7])
            : path(xy);
    solid(
        new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
            .createStrokedShape(path),
        colour);
  }

  /** A polygon with soft corners. */
  void slab(Color colour, int... xy) {
    Path2D path = path(xy);
    path.closePath();
    Area area = new Area(path);
    area.add(
        new Area(
            new BasicStroke(24, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                .createStrokedShape(path)));
    solid(area, colour);
  }

  void glow(int x, int y, int radius) {
    pen.setPaint(
        new RadialGradientPaint(
            x,
            y,
            radius,
            new float[] {0, 1},
            new Color[] {new Color(255, 244, 205, 230), new Color(255, 236, 180, 0)}));
    pen.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  private static Path2D path(int... xy) {
    Path2D path = new Path2D.Double();
    path.moveTo(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(xy[i], xy[i + 1]);
    }
    return path;
  }

  BufferedImage finish() {
    pen.dispose();
    return image;
  }
}
