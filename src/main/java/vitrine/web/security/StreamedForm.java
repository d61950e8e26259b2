package vitrine.web.security;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import vitrine.blob.TempFile;
import vitrine.blob.store.TempFolder;
import vitrine.http.Multipart;
import vitrine.media.FileNames;
import vitrine.problem.Problem;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Form;

/**
 * Reads a multipart form with FileUpload. A file reaches the disk only after the role and the CSRF
 * token have passed.
 */
final class StreamedForm {
  /** How much of the files that are not kept is read past, to save the text that follows them. */
  private static final long MAX_DROPPED_BYTES = 1L << 30;

  private record Spooled(String field, String name, TempFile copy) implements Form.Upload {
    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(copy.file());
    }

    @Override
    public long size() {
      return copy.length();
    }

    @Override
    public void close() {
      copy.close();
    }
  }

  private record Refused(String field, String name, Problem reason) implements Form.Upload {
    @Override
    public InputStream open() {
      throw reason;
    }

    @Override
    public long size() {
      throw reason;
    }

    @Override
    public void close() {}
  }

  private final FormParts parts;
  private final TempFolder tempFolder;
  private final long maxFileBytes;
  private final boolean fromStranger;
  private long droppedBytes;

  private StreamedForm(Exchange exchange, TempFolder tempFolder, long maxFileBytes) {
    this.tempFolder = tempFolder;
    this.maxFileBytes = maxFileBytes;
    parts = new FormParts(exchange);
    fromStranger = !exchange.actor().staff();
  }

  /** The limit is 0 where the address takes no files, or the sender lacks its role. */
  static Form read(Exchange exchange, TempFolder tempFolder, long maxFileBytes) throws IOException {
    StreamedForm reader = new StreamedForm(exchange, tempFolder, maxFileBytes);
    try {
      Multipart.read(
          exchange.header("Content-Type").orElse(""), exchange.body().stream(), reader::take);
      return reader.parts.form();
    } catch (IOException | RuntimeException e) {
      reader.parts.form().close();
      throw e;
    }
  }

  private void take(Multipart.Part part) throws IOException {
    parts.countPart();
    if (part.isField()) {
      parts.addField(part.field(), part.content());
    } else if (!part.fileName().isEmpty() && admits(part.fileName())) {
      parts.form().files().add(spool(part));
    } else {
      // A file input that was left empty also sends a part.
      drop(part);
    }
  }

  private boolean admits(String fileName) {
    return (fromStranger && maxFileBytes > 0 && parts.admitStrangersFile())
        || parts.admitFile(fileName);
  }

  private void drop(Multipart.Part part) throws IOException {
    droppedBytes +=
        org.apache.commons.io.IOUtils.skip(part.content(), MAX_DROPPED_BYTES - droppedBytes + 1);
    if (droppedBytes > MAX_DROPPED_BYTES) {
      throw TempFile.tooLarge(MAX_DROPPED_BYTES);
    }
  }

  /** A file that is too large costs the user neither the text nor the other files. */
  private Form.Upload spool(Multipart.Part part) throws IOException {
    if (maxFileBytes == 0) {
      throw Problem.malformed("request.takes-no-files");
    }
    try {
      return new Spooled(
          part.field(), part.fileName(), TempFile.from(part.content(), maxFileBytes, tempFolder));
    } catch (Problem e) {
      if (e.kind() == Problem.Kind.MALFORMED) {
        throw e;
      }
      return new Refused(part.field(), part.fileName(), e.about(FileNames.clean(part.fileName())));
    }
  }
}
