package vitrine.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** The gzip content coding. */
public final class Compression {
  private static final Pattern TAKES_GZIP =
      Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");

  private Compression() {}

  public static boolean isAccepted(Optional<String> acceptEncoding) {
    return acceptEncoding.filter(TAKES_GZIP.asPredicate()).isPresent();
  }

  public static byte[] gzip(byte[] plain) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(plain.length / 4);
    try (OutputStream out = new GZIPOutputStream(packed, 8192)) {
      out.write(plain);
    } catch (IOException e) {
      throw new IllegalStateException("Writing to memory cannot fail", e);
    }
    return packed.toByteArray();
  }
}
