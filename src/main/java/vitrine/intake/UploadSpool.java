package vitrine.intake;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vitrine.blob.Blobs;
import vitrine.blob.TempFile;
import vitrine.blob.store.TempFolder;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/**
 * The newest bytes of one resumable upload on this node, in a file named for the offset they start
 * at. A piece is accepted only at the upload's present offset, so writers cannot mix, on whichever
 * nodes they are. A file that a crash left is taken up like any other.
 */
final class UploadSpool {
  private static final long PIECE_BYTES = 32L << 20;

  private final Path folder;
  private final String uploadId;
  private final Blobs blobs;
  private long writer;
  private long start;
  private long length;

  UploadSpool(Path folder, String uploadId, Blobs blobs) {
    this.folder = folder;
    this.uploadId = uploadId;
    this.blobs = blobs;
  }

  /** Makes the caller the only writer, and gives the number that it must show. */
  synchronized long takeOver(long offset) {
    start = offset;
    length = 0;
    return ++writer;
  }

  synchronized void write(long number, byte[] bytes, int count) throws IOException {
    if (number != writer) {
      throw overtaken();
    }
    try (OutputStream out =
        new FileOutputStream(
            Files.createDirectories(folder).resolve(uploadId + "." + start).toFile(), length > 0)) {
      out.write(bytes, 0, count);
    }
    length += count;
    if (length >= PIECE_BYTES) {
      settle(start);
    }
  }

  synchronized void finish(long number) throws IOException {
    if (number != writer) {
      throw overtaken();
    }
    settle(start);
  }

  /** Turns the bytes spooled from an offset on into a piece. */
  synchronized void settle(long offset) throws IOException {
    Path file = folder.resolve(uploadId + "." + offset);
    if (!Files.exists(file)) {
      return;
    }
    String sha256;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 18)) {
      sha256 = Ids.sha256(in);
    }
    TempFile piece = new TempFile(file, sha256, Files.size(file));
    try {
      blobs.keep(
          List.of(piece),
          tx -> {
            tx.find(ResumableRow.class, uploadId)
                .filter(upload -> upload.toRecord().offset() == offset)
                .orElseThrow(UploadSpool::overtaken)
                .advance(tx, piece.length());
            return tx.add(new ResumablePiece(uploadId, offset, sha256));
          });
      start = offset + piece.length();
      length = 0;
      piece.close();
    } catch (Problem e) {
      writer++;
      // If the store or the database is only away, the bytes wait here for the next request.
      if (e.kind() == Problem.Kind.CONFLICT) {
        piece.close();
      }
      throw e;
    }
  }

  synchronized void discard() {
    writer++;
    for (File file :
        requireNonNullElse(
            folder.toFile().listFiles((parent, name) -> name.startsWith(uploadId + ".")),
            new File[0])) {
      TempFolder.discard(file.toPath());
    }
  }

  private static Problem overtaken() {
    return Problem.conflict("upload.taken-over");
  }
}
