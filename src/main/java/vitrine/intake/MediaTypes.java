package vitrine.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.mime.MediaType;
import org.apache.tika.mime.MimeTypeException;
import org.apache.tika.mime.MimeTypes;
import vitrine.blob.TempFile;
import vitrine.imaging.Format;
import vitrine.media.Content;
import vitrine.media.FileNames;
import vitrine.text.Charsets;

/** Tells a file's type from its content. The name may narrow the answer, but never change it. */
final class MediaTypes {
  private static final MimeTypes TIKA = MimeTypes.getDefaultMimeTypes();
  private static final long CHARSET_SAMPLE_BYTES = 1 << 20;

  private MediaTypes() {}

  static Content describe(TempFile staged, String name) throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(staged.file())) {
      head = in.readNBytes(TIKA.getMinLength());
    }
    String type = detect(head, name);
    String charset =
        type.startsWith("text/")
            ? Charsets.nameOf(
                    Charsets.detect(staged.file(), CHARSET_SAMPLE_BYTES, Locale.ROOT).charset())
                .toLowerCase(Locale.ROOT)
            : "";
    return new Content(staged.sha256(), staged.length(), type, charset);
  }

  static String detect(byte[] head, String name) throws IOException {
    String start = new String(head, 0, Math.min(64, head.length), ISO_8859_1);
    // Tika knows only some of the brands of these containers.
    if (start.matches("(?s).{4}ftyp(avi[fs]|m[is]f1.*avif).*")) {
      return Format.AVIF.mediaType();
    }
    if (start.matches("(?s).{4}ftyp(hei[cxms]|hev[cx]|m[is]f1).*")) {
      return Format.HEIC.mediaType();
    }
    if (start.startsWith("II+\0\b\0") || start.startsWith("MM\0+\0\b")) {
      return Format.TIFF.mediaType();
    }
    if (start.startsWith("\u001aEß£") && start.contains("webm")) {
      return "video/webm";
    }
    MediaType content = TIKA.detect(new ByteArrayInputStream(head), new Metadata()).getBaseType();
    if (content.equals(MediaType.OCTET_STREAM) && isText(head)) {
      content = MediaType.TEXT_PLAIN;
    }
    MediaType named = byName(name);
    boolean narrows =
        TIKA.getMediaTypeRegistry().isSpecializationOf(named, content)
            && !(content.equals(MediaType.OCTET_STREAM) && hasSignature(named));
    String type = (narrows ? named : content).toString();
    if (type.matches("video/(quicktime|x-m4v)")
        && start.matches("(?s).{4}ftyp(iso.|mp4.|avc1|dash|M4V.|MSNV|XAVC).*")) {
      return "video/mp4";
    }
    return type.startsWith("application/x-tika")
        ? start.startsWith("PK") ? "application/zip" : MediaType.OCTET_STREAM.toString()
        : type;
  }

  private static MediaType byName(String name) throws IOException {
    Metadata metadata = new Metadata();
    // Tika reads the name as a URL, so it gets only the extension.
    metadata.set(
        "resourceName", "file." + FileNames.extension(name).replaceAll(".*\\.|[^a-z0-9]", ""));
    return TIKA.detect(null, metadata).getBaseType();
  }

  /** Tika takes text in a code page such as Windows-1251 for binary. */
  private static boolean isText(byte[] head) {
    return IntStream.range(0, head.length)
        .noneMatch(i -> head[i] >= 0 && head[i] < ' ' && "\t\n\f\r".indexOf(head[i]) < 0);
  }

  private static boolean hasSignature(MediaType type) {
    try {
      return TIKA.forName(type.toString()).hasMagic()
          || type.getType().equals("text")
          || type.getType().equals("video");
    } catch (MimeTypeException e) {
      throw new IllegalStateException("Tika named this type itself", e);
    }
  }
}
