package vitrine.imaging.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.color.ICC_Profile;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.imageio.IIOException;
import javax.imageio.stream.ImageInputStream;
import vitrine.imaging.Colours;
import vitrine.imaging.TimeLimit;

/** The segments before a JPEG's first scan, as far as colour depends on them. */
final class JpegMarkers {
  private static final int APP2 = 0xe2;
  private static final int APP14 = 0xee;
  private static final int SCAN = 0xda;
  private static final int END = 0xd9;
  private static final byte COMMENT = (byte) 0xfe;
  private static final int MAX_SEGMENTS = 4096;

  private final Path file;
  private final List<Long> profileMarkers = new ArrayList<>();
  private final SortedMap<Integer, byte[]> profileChunks = new TreeMap<>();
  private int components;
  private boolean ycck;

  JpegMarkers(Path file) throws IOException {
    this.file = file;
    try (ImageInputStream in = new TimeLimit.Input(file)) {
      in.seek(2);
      for (int count = 0, marker;
          count < MAX_SEGMENTS && (marker = nextMarker(in)) != SCAN;
          count++) {
        long start = in.getStreamPosition();
        int length = Math.max(0, in.readUnsignedShort() - 2);
        boolean frame = marker >= 0xc0 && marker <= 0xc3;
        byte[] body = new byte[frame || marker == APP2 || marker == APP14 ? length : 0];
        in.readFully(body);
        String label = new String(body, 0, Math.min(body.length, 11), ISO_8859_1);
        if (frame && length > 5) {
          components = body[5];
        } else if (label.equals("ICC_PROFILE") && length > 14) {
          profileMarkers.add(start - 1);
          profileChunks.putIfAbsent(body[12] & 255, Arrays.copyOfRange(body, 14, length));
        } else if (label.startsWith("Adobe") && length > 11) {
          ycck = body[11] == 2;
        }
        in.seek(start + 2 + length);
      }
    }
  }

  private static int nextMarker(ImageInputStream in) throws IOException {
    int previous = 0;
    int next = in.readUnsignedByte();
    for (int skipped = 0; previous != 0xff || next == 0xff || next == 0; skipped++) {
      if (skipped > 1 << 16) {
        throw new IIOException("no picture data was found");
      }
      previous = next;
      next = in.readUnsignedByte();
    }
    return next;
  }

  int components() {
    return components;
  }

  boolean isYcck() {
    return ycck;
  }

  Optional<ICC_Profile> profile() {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    profileChunks.values().forEach(joined::writeBytes);
    return Colours.profile(joined.toByteArray());
  }

  /** The file with its profile passed off as a comment, so that the JDK converts no colours. */
  ImageInputStream openWithoutProfile() throws IOException {
    return new PatchedInput(file, profileMarkers, COMMENT);
  }

  static boolean hasEndMarker(Path file) throws IOException {
    try (ImageInputStream in = new TimeLimit.Input(file)) {
      in.seek(Math.max(0, in.length() - 2));
      return in.readUnsignedShort() == (0xff00 | END);
    }
  }

  /** Whether it has more than so many scans, each of which is a pass over the whole picture. */
  static boolean hasMoreScansThan(Path file, int most) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16))) {
      int scans = 0;
      for (int previous = 0, next;
          scans <= most && (next = in.read()) >= 0 && !(previous == 0xff && next == END);
          previous = next) {
        // Restart markers and the start of the picture have no length.
        if (previous == 0xff && next >= 0xc0 && next < 0xff && (next < 0xd0 || next > END)) {
          TimeLimit.check();
          scans += next == SCAN ? 1 : 0;
          in.skipBytes(Math.max(0, in.readUnsignedShort() - 2));
        }
      }
      return scans > most;
    }
  }
}
