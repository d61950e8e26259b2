package vitrine.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Unpacks a ZIP within limits. Entry names are only ever names, never paths. */
final class ZipUnpacker {
  private static final long MAX_UNPACKED_BYTES = 20L << 30;
  private static final int MAX_RATIO = 100;
  private static final long ALWAYS_ALLOWED_BYTES = 64L << 20;
  private static final Pattern CLUTTER =
      Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\.[^./].*|Thumbs\\.db|desktop\\.ini)");

  interface Receiver {
    void accept(String name, InputStream content) throws IOException;
  }

  private ZipUnpacker() {}

  static void unpack(Path file, String name, Receiver receiver) throws IOException {
    // Names with no UTF-8 flag are read byte for byte here, and decoded in nameOf.
    try (ZipFile zip = ZipFile.builder().setPath(file).setCharset(ISO_8859_1).get()) {
      List<ZipArchiveEntry> entries =
          Collections.list(zip.getEntries()).stream()
              .filter(
                  entry ->
                      !entry.isDirectory()
                          && !entry.isUnixSymlink()
                          && !CLUTTER.matcher(entry.getName().replace('\\', '/')).matches())
              .toList();
      long limit =
          Math.min(
              MAX_UNPACKED_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, Files.size(file) * MAX_RATIO));
      if (entries.size() > Intake.MAX_FILES
          || entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > (double) limit) {
        throw Problem.tooLarge("upload.zip.too-large", Intake.MAX_FILES, Text.bytes(limit))
            .about(name);
      }
      if (entries.isEmpty()) {
        throw new ZipException("no files");
      }
      for (ZipArchiveEntry entry : entries) {
        // The stated size is what the limit was checked against, so no more than that is read.
        try (CheckedInputStream in =
            new CheckedInputStream(
                BoundedInputStream.builder()
                    .setInputStream(zip.getInputStream(entry))
                    .setMaxCount(entry.getSize())
                    .get(),
                new CRC32())) {
          hand(receiver, entry, in, name);
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException("wrong checksum");
          }
        }
      }
    } catch (UncheckedIOException ours) {
      throw ours.getCause();
    } catch (IOException e) {
      throw damaged(name);
    }
  }

  /** Keeps a failure to read the ZIP apart from a failure to store what it holds. */
  private static void hand(Receiver receiver, ZipArchiveEntry entry, InputStream in, String name) {
    try {
      receiver.accept(
          nameOf(entry),
          new org.apache.commons.io.input.ProxyInputStream(in) {
            @Override
            protected void handleIOException(IOException e) {
              throw Problem.invalid("upload.zip.unreadable");
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(name, e);
    }
  }

  private static Problem damaged(String name) {
    return Problem.invalid("upload.zip.unreadable").about(name);
  }

  /** Macs write UTF-8 without saying so; Windows writes its DOS code page. */
  private static String nameOf(ZipArchiveEntry entry) {
    if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) {
      return entry.getName();
    }
    String utf8 = new String(entry.getRawName(), UTF_8);
    return utf8.contains("\uFFFD")
        ? new String(entry.getRawName(), Charset.forName("IBM850"))
        : utf8;
  }
}
