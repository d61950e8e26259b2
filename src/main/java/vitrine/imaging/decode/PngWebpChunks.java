package vitrine.imaging.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.color.ICC_Profile;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import vitrine.imaging.Colours;
import vitrine.imaging.Format;

/** What PNG and WebP files say in their chunks, and their readers leave aside. */
final class PngWebpChunks {
  private static final int MAX_BYTES = 4 << 20;
  private static final int MAX_CHUNKS = 64;

  private PngWebpChunks() {}

  static Optional<ICC_Profile> profile(Path file, Format format) {
    if (format == Format.WEBP) {
      return find(file, false, "ICCP", MAX_BYTES).map(ByteBuffer::array).flatMap(Colours::profile);
    }
    return format == Format.PNG
        ? find(file, true, "iCCP", MAX_BYTES)
            .flatMap(PngWebpChunks::inflate)
            .flatMap(Colours::profile)
        : Optional.empty();
  }

  /** The size of a WebP whose frames may be smaller than it is. */
  static Optional<Rectangle> webpCanvas(Path file) {
    return find(file, false, "VP8X", 10)
        .filter(chunk -> chunk.limit() == 10)
        .map(chunk -> new Rectangle(threeBytes(chunk, 4) + 1, threeBytes(chunk, 7) + 1));
  }

  /** Where the first frame of an animated WebP lies. */
  static Point webpFrame(Path file) {
    return find(file, false, "ANMF", 6)
        .filter(chunk -> chunk.limit() == 6)
        .map(chunk -> new Point(2 * threeBytes(chunk, 0), 2 * threeBytes(chunk, 3)))
        .orElseGet(Point::new);
  }

  private static int threeBytes(ByteBuffer chunk, int at) {
    return (chunk.get(at) & 255) | (chunk.get(at + 1) & 255) << 8 | (chunk.get(at + 2) & 255) << 16;
  }

  /** The start of a chunk that stands before the picture's data. */
  private static Optional<ByteBuffer> find(Path file, boolean png, String name, int most) {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      in.skipNBytes(png ? 8 : 12);
      for (int chunk = 0; chunk < MAX_CHUNKS; chunk++) {
        int first = in.readInt();
        int second = in.readInt();
        long length = Integer.toUnsignedLong(png ? first : Integer.reverseBytes(second));
        String type =
            new String(ByteBuffer.allocate(4).putInt(png ? second : first).array(), ISO_8859_1);
        if (type.equals(name)) {
          return Optional.of(ByteBuffer.wrap(in.readNBytes((int) Math.min(length, most))));
        }
        if (List.of("IDAT", "VP8 ", "VP8L").contains(type)) {
          break;
        }
        in.skipNBytes(length + (png ? 4 : length % 2));
      }
      return Optional.empty();
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** A name, a zero and the number of the method come before the compressed profile. */
  private static Optional<byte[]> inflate(ByteBuffer chunk) {
    byte[] bytes = new byte[chunk.limit()];
    chunk.get(0, bytes);
    int start = Math.min(bytes.length, new String(bytes, ISO_8859_1).indexOf(0) + 2);
    try (InputStream profile =
        new InflaterInputStream(new ByteArrayInputStream(bytes, start, bytes.length - start))) {
      return Optional.of(profile.readNBytes(MAX_BYTES));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }
}
