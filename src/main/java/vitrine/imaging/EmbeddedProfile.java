package vitrine.imaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.color.ICC_Profile;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.InflaterInputStream;

/** Finds the colour profile in PNG and WebP files, whose readers leave it aside. */
final class EmbeddedProfile {
  private static final int MAX_BYTES = 4 << 20;
  private static final int MAX_CHUNKS = 64;

  private EmbeddedProfile() {}

  static Optional<ICC_Profile> of(Path file, Format format) {
    boolean png = format == Format.PNG;
    if (!png && format != Format.WEBP) {
      return Optional.empty();
    }
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      in.skipNBytes(png ? 8 : 12);
      for (int chunk = 0; chunk < MAX_CHUNKS; chunk++) {
        int first = in.readInt();
        int second = in.readInt();
        long length = Integer.toUnsignedLong(png ? first : Integer.reverseBytes(second));
        String type =
            new String(ByteBuffer.allocate(4).putInt(png ? second : first).array(), ISO_8859_1);
        if (type.equalsIgnoreCase("iCCP")) {
          return Colours.profile(
              png ? inflate(in) : in.readNBytes((int) Math.min(length, MAX_BYTES)));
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

  private static byte[] inflate(DataInputStream in) throws IOException {
    int nameByte;
    do {
      nameByte = in.readByte();
    } while (nameByte != 0);
    in.skipNBytes(1);
    try (InputStream profile = new InflaterInputStream(in)) {
      return profile.readNBytes(MAX_BYTES);
    }
  }
}
