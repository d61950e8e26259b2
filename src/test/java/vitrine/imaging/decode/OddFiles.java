package vitrine.imaging.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Pictures of four quarters, in forms that ImageIO cannot write. */
final class OddFiles {
  static final int[][] RGB = {{255, 0, 0, 0}, {0, 255, 0, 0}, {0, 0, 255, 0}, {255, 255, 0, 0}};
  static final int[][] CMYK = {
    {0, 255, 255, 0, 0}, {255, 0, 255, 0, 0}, {255, 255, 0, 0, 0}, {0, 0, 255, 0, 0}
  };

  /** Lightness from 0 to 255, then a and b. */
  static final int[][] LAB = {{138, 81, 70}, {224, -79, 81}, {75, 68, -112}, {249, -16, 93}};

  private static final int SIDE = 8;

  private OddFiles() {}

  private static int[] pixel(int[][] quarters, int index) {
    return quarters[index / SIDE / (SIDE / 2) * 2 + index % SIDE / (SIDE / 2)];
  }

  /** A channel beyond those of the colour model is declared as unspecified. */
  static byte[] tiff(int model, int bits, int[][] quarters) {
    int channels = quarters[0].length;
    int length = SIDE * SIDE * channels * bits / 8;
    ByteBuffer file =
        ByteBuffer.allocate(400 + length).put("MM\0*".getBytes(ISO_8859_1)).putInt(24 + length);
    IntStream.range(0, 8).forEach(channel -> file.putShort((short) bits));
    IntStream.range(0, SIDE * SIDE)
        .flatMap(index -> Arrays.stream(pixel(quarters, index)))
        .forEach(sample -> file.put((byte) sample).position(file.position() + bits / 8 - 1));
    Map<Integer, Integer> tags =
        new TreeMap<>(
            Map.of(
                256, SIDE, 257, SIDE, 258, 8, 259, 1, 262, model, 273, 24, 277, channels, 278, SIDE,
                279, length));
    if (channels > (model == 5 ? 4 : 3)) {
      tags.put(338, 0);
    }
    file.putShort((short) tags.size());
    tags.forEach(
        (tag, value) ->
            file.putShort(tag.shortValue())
                .putShort((short) 3)
                .putInt(tag == 258 ? channels : 1)
                .putInt(tag == 258 ? value : value << 16));
    return file.array();
  }

  static byte[] psd(int mode) {
    ByteBuffer file =
        ByteBuffer.allocate(40 + 3 * SIDE * SIDE)
            .put("8BPS\0\1\0\0\0\0\0\0\0\3".getBytes(ISO_8859_1))
            .putInt(SIDE)
            .putInt(SIDE)
            .putShort((short) 8)
            .putShort((short) mode)
            .put(new byte[14]);
    IntStream.range(0, 3 * SIDE * SIDE)
        .forEach(
            at ->
                file.put(
                    (byte)
                        (pixel(LAB, at % (SIDE * SIDE))[at / (SIDE * SIDE)]
                            + (at < SIDE * SIDE ? 0 : 128))));
    return file.array();
  }
}
