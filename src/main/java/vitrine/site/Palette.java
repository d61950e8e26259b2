package vitrine.site;

/** Shades of the accent colour that stay readable, whatever colour was chosen. */
public final class Palette {
  // The darkest surface of the light theme and the lightest of the dark one; see site.css.
  private static final int LIGHT_SURFACE = 0xf1efea;
  private static final int DARK_SURFACE = 0x26282a;
  private static final double READABLE = 4.6;

  private Palette() {}

  public static String css(String accent) {
    int rgb = Integer.parseInt(accent.substring(1), 16);
    return ":root{--accent:#%06x}@media screen and (prefers-color-scheme:dark){:root{--accent:#%06x}}"
        .formatted(readable(rgb, LIGHT_SURFACE, 0), readable(rgb, DARK_SURFACE, 255));
  }

  static int readable(int rgb, int surface, int towards) {
    int shade = rgb;
    for (int step = 1; contrast(shade, surface) < READABLE; step++) {
      shade = 0;
      for (int shift = 0; shift <= 16; shift += 8) {
        int channel = (rgb >> shift) & 255;
        shade |= (channel + (towards - channel) * step / 50) << shift;
      }
    }
    return shade;
  }

  /** The contrast ratio of WCAG 2. */
  static double contrast(int one, int other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(int rgb) {
    return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
  }

  private static double linear(int channel) {
    double value = (channel & 255) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
