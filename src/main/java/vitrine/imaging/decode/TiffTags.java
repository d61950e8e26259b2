package vitrine.imaging.decode;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.stream.ImageInputStream;
import vitrine.imaging.TimeLimit;

/**
 * What the first page of a TIFF or BigTIFF says of its channels, which both decoders get wrong.
 *
 * @param modelAt where in the file the low byte of its colour model is
 * @param spareChannel whether the channel after the colours is something other than transparency
 */
record TiffTags(int model, long modelAt, int bits, boolean spareChannel) {
  static final int RGB = 2;
  static final int LAB = 8;
  static final int ICC_LAB = 9;
  private static final int CMYK = 5;
  private static final int BITS_PER_SAMPLE = 258;
  private static final int PHOTOMETRIC = 262;
  private static final int EXTRA_SAMPLES = 338;
  private static final int MAX_TAGS = 1000;

  static TiffTags of(Path file) throws IOException {
    try (ImageInputStream in = new TimeLimit.Input(file)) {
      boolean little = in.readUnsignedShort() == 0x4949;
      in.setByteOrder(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int word = in.readUnsignedShort() == 43 ? 8 : 4;
      in.seek(word);
      in.seek(read(in, word));
      long count = Math.min(MAX_TAGS, word == 8 ? in.readLong() : in.readUnsignedShort());
      long first = in.getStreamPosition();
      Map<Integer, Integer> values = new HashMap<>();
      long modelAt = 0;
      for (long i = 0; i < count; i++) {
        in.seek(first + i * (4 + 2 * word));
        int tag = in.readUnsignedShort();
        if (tag == BITS_PER_SAMPLE || tag == PHOTOMETRIC || tag == EXTRA_SAMPLES) {
          in.skipBytes(2);
          if (2 * read(in, word) > word) {
            in.seek(read(in, word));
          }
          modelAt = tag == PHOTOMETRIC ? in.getStreamPosition() + (little ? 0 : 1) : modelAt;
          values.put(tag, in.readUnsignedShort());
        }
      }
      return new TiffTags(
          values.getOrDefault(PHOTOMETRIC, RGB),
          modelAt,
          values.getOrDefault(BITS_PER_SAMPLE, 1),
          values.getOrDefault(EXTRA_SAMPLES, -1) == 0);
    }
  }

  private static long read(ImageInputStream in, int bytes) throws IOException {
    return bytes == 8 ? in.readLong() : in.readUnsignedInt();
  }

  int colourChannels() {
    return model == CMYK ? 4 : model < RGB ? 1 : 3;
  }
}
