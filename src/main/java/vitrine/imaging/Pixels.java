package vitrine.imaging;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Decoded pixels, a byte a channel: RGB, or RGBA with the colours multiplied by alpha. */
public final class Pixels {
  private static final int BUFFER_BYTES = 1 << 17;

  private final int width;
  private final int height;
  private final int channels;
  // One array for them all would be so large that allocating it sets off a collection of the heap.
  private final byte[][] rows;
  private byte[] profile = {};

  public Pixels(int width, int height, int channels) {
    this.width = width;
    this.height = height;
    this.channels = channels;
    this.rows = new byte[height][width * channels];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int channels() {
    return channels;
  }

  public byte[] row(int y) {
    return rows[y];
  }

  /** Empty for sRGB. Converting is slow, so a JPEG keeps its own colours until it is small. */
  byte[] profile() {
    return profile;
  }

  public void setProfile(byte[] profile) {
    this.profile = profile;
  }

  public boolean hasTransparency() {
    for (byte[] row : rows) {
      for (int i = 3; channels == 4 && i < row.length; i += 4) {
        if (row[i] != -1) {
          return true;
        }
      }
    }
    return false;
  }

  public static void premultiply(byte[] rgba) {
    for (int i = 0; i < rgba.length; i += 4) {
      int alpha = rgba[i + 3] & 255;
      for (int c = i; alpha < 255 && c < i + 3; c++) {
        rgba[c] = (byte) (((rgba[c] & 255) * alpha + 127) / 255);
      }
    }
  }

  /** The turned picture. Without alpha, what was transparent is white. */
  public BufferedImage toImage(Orientation turn, boolean keepAlpha) {
    boolean alpha = keepAlpha && channels == 4;
    int outWidth = turn.transpose() ? height : width;
    int outHeight = turn.transpose() ? width : height;
    BufferedImage image =
        new BufferedImage(
            outWidth, outHeight, alpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    int[] out = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    for (int y = 0; y < outHeight; y++) {
      int row = turn.flipY() ? outHeight - 1 - y : y;
      for (int x = 0; x < outWidth; x++) {
        int column = turn.flipX() ? outWidth - 1 - x : x;
        out[y * outWidth + x] =
            turn.transpose()
                ? argb(rows[column], row * channels, alpha)
                : argb(rows[row], column * channels, alpha);
      }
    }
    return image;
  }

  private int argb(byte[] data, int at, boolean keepAlpha) {
    int alpha = channels == 4 ? data[at + 3] & 255 : 255;
    if (alpha == 255) {
      return 0xff000000 | (data[at] & 255) << 16 | (data[at + 1] & 255) << 8 | (data[at + 2] & 255);
    }
    int argb = keepAlpha ? alpha : 255;
    for (int c = at; c < at + 3; c++) {
      int value = data[c] & 255;
      int shown = keepAlpha ? (value * 255 + alpha / 2) / Math.max(1, alpha) : value + 255 - alpha;
      argb = (argb << 8) | Math.min(255, shown);
    }
    return argb;
  }

  public void writeTo(Path file) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), BUFFER_BYTES))) {
      for (int number : new int[] {width, height, channels, profile.length}) {
        out.writeInt(number);
      }
      out.write(profile);
      for (byte[] row : rows) {
        out.write(row);
      }
    }
  }

  /** The width of what {@link #writeTo} wrote. */
  public static int widthIn(InputStream stream) throws IOException {
    return new DataInputStream(stream).readInt();
  }

  public static Pixels readFrom(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream, BUFFER_BYTES));
    Pixels pixels = new Pixels(in.readInt(), in.readInt(), in.readInt());
    pixels.setProfile(in.readNBytes(in.readInt()));
    for (byte[] row : pixels.rows) {
      in.readFully(row);
    }
    return pixels;
  }
}
