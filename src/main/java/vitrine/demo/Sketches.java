package vitrine.demo;

import java.awt.Color;
import java.awt.geom.Arc2D;

/** How each demo product looks, in a given colour. */
final class Sketches {
  private static final Color INK = new Color(0x26282c);
  private static final Color STEEL = new Color(0xc4c8cc);
  private static final Color BRASS = new Color(0xc9a05a);
  private static final Color OAK = new Color(0xb5824e);
  private static final Color CREAM = new Color(0xf6f0e2);

  private Sketches() {}

  static void headphones(Drawing d, Color colour) {
    d.tube(16, STEEL, 285, 600, 235, 110, 765, 110, 715, 600);
    d.tube(50, colour, 318, 372, 385, 190, 615, 190, 682, 372);
    for (int side : new int[] {-1, 1}) {
      d.box(500 + side * 140 - 42, 510, 84, 286, 84, INK);
      d.box(500 + side * 205 - 52, 530, 104, 246, 90, colour);
      d.box(500 + side * 215 - 11, 480, 22, 150, 22, BRASS);
    }
  }

  static void speaker(Drawing d, Color colour) {
    d.box(350, 780, 60, 24, 10, INK);
    d.box(590, 780, 60, 24, 10, INK);
    d.box(310, 210, 380, 578, 44, OAK);
    d.box(328, 228, 344, 542, 28, colour);
    for (int[] driver : new int[][] {{590, 132}, {345, 62}}) {
      d.disc(500, driver[0], driver[1], BRASS);
      d.disc(500, driver[0], driver[1] - 8, INK);
      d.disc(500, driver[0], driver[1] * 3 / 4, new Color(0x44474d));
      d.disc(500, driver[0], driver[1] / 3, INK);
    }
  }

  static void radio(Drawing d, Color colour) {
    d.tube(8, STEEL, 700, 440, 800, 190);
    d.tube(24, OAK, 330, 440, 340, 290, 660, 290, 670, 440);
    d.box(200, 420, 600, 382, 80, colour);
    for (int i = 0; i < 81; i++) {
      d.disc(268 + i % 9 * 30, 490 + i / 9 * 30, 8, Drawing.mix(colour, INK, 0.65));
    }
    d.disc(665, 560, 84, BRASS);
    d.disc(665, 560, 76, CREAM);
    d.tube(6, new Color(0xc8402c), 665, 560, 705, 510);
    d.disc(665, 560, 14, INK);
    d.disc(620, 715, 28, CREAM);
    d.disc(710, 715, 28, CREAM);
  }

  static void deskLamp(Drawing d, Color colour) {
    d.glow(640, 440, 250);
    d.tube(16, BRASS, 390, 770, 290, 490, 560, 255);
    d.disc(290, 490, 24, INK);
    d.disc(650, 400, 46, CREAM);
    d.slab(colour, 535, 255, 610, 215, 765, 335, 545, 455);
    d.box(270, 762, 250, 42, 36, colour);
  }

  static void tableLamp(Drawing d, Color colour) {
    d.glow(500, 500, 330);
    d.slab(colour, 462, 480, 538, 480, 585, 790, 415, 790);
    d.box(445, 486, 110, 30, 14, BRASS);
    d.solid(
        new Arc2D.Double(250, 240, 500, 500, 0, 180, Arc2D.CHORD),
        Drawing.mix(colour, CREAM, 0.25));
  }

  static void lantern(Drawing d, Color colour) {
    d.tube(12, BRASS, 390, 350, 370, 130, 630, 130, 610, 350);
    d.box(385, 380, 230, 330, 60, new Color(0xffe9b8));
    d.glow(500, 540, 270);
    d.tube(10, INK, 380, 390, 380, 700);
    d.tube(10, INK, 620, 390, 620, 700);
    d.slab(colour, 430, 305, 570, 305, 640, 385, 360, 385);
    d.box(350, 690, 300, 114, 40, colour);
    d.disc(500, 748, 24, BRASS);
  }

  static void kettle(Drawing d, Color colour) {
    d.tube(22, colour, 350, 720, 200, 720, 290, 440, 170, 440);
    d.tube(18, STEEL, 610, 455, 730, 440);
    d.tube(44, OAK, 735, 440, 800, 630);
    d.box(300, 762, 400, 42, 20, INK);
    d.box(475, 345, 50, 60, 24, OAK);
    d.slab(colour, 400, 415, 600, 415, 672, 748, 328, 748);
    d.box(392, 394, 216, 16, 12, STEEL);
  }

  static void grinder(Drawing d, Color colour) {
    d.tube(14, STEEL, 490, 300, 490, 262, 700, 262);
    d.disc(705, 222, 42, OAK);
    d.box(385, 300, 210, 504, 36, colour);
    d.box(378, 292, 224, 34, 16, STEEL);
    d.box(381, 620, 218, 26, 8, BRASS);
    for (int i = 0; i < 9; i++) {
      d.tube(5, Drawing.mix(colour, INK, 0.4), 410 + i * 20, 380, 410 + i * 20, 570);
    }
  }

  static void dripper(Drawing d, Color colour) {
    Color glass = new Color(0xe4eef0);
    d.tube(22, glass, 610, 560, 780, 540, 780, 730, 650, 730);
    d.slab(glass, 410, 500, 590, 500, 660, 790, 340, 790);
    d.slab(new Color(0x4a2a18), 390, 655, 610, 655, 642, 780, 358, 780);
    d.slab(CREAM, 335, 240, 665, 240, 560, 420, 440, 420);
    d.slab(colour, 340, 285, 660, 285, 550, 460, 450, 460);
    d.box(370, 466, 260, 26, 20, OAK);
  }
}
