package vitrine.web.download;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import vitrine.blob.Blobs;
import vitrine.blob.store.BlobStore;

/** Content that can be read at any position. It is opened when first needed. */
interface ContentReader extends Closeable {
  /** Opens it at a position now, so that a failure comes before any header is sent. */
  void open(long position) throws IOException;

  /** Reads exactly so many bytes. */
  void read(long position, byte[] into, int count) throws IOException;

  /** The open file behind it, if there is one. */
  Optional<FileChannel> file();

  static ContentReader of(FileChannel channel) {
    OpenFiles.Hold own = new OpenFiles.Hold(channel, channel);
    return new OfFile(() -> own, own);
  }

  static ContentReader of(Blobs blobs, OpenFiles files, String sha256) {
    String name = blobs.nameOf(sha256);
    return blobs
        .store()
        .localFile(name)
        .<ContentReader>map(path -> new OfFile(() -> files.open(path), null))
        .orElseGet(() -> new OfStore(blobs.store(), name));
  }

  /** A small body, which is asked for when it is first needed. */
  final class OfMemory implements ContentReader {
    /** Where the bytes come from. */
    interface Source {
      byte[] bytes() throws IOException;
    }

    private final Source source;
    private volatile byte @Nullable [] bytes;

    OfMemory(Source source) {
      this.source = source;
    }

    @Override
    public void open(long position) throws IOException {
      if (bytes == null) {
        bytes = source.bytes();
      }
    }

    @Override
    public void read(long position, byte[] into, int count) throws IOException {
      open(position);
      System.arraycopy(requireNonNull(bytes), (int) position, into, 0, count);
    }

    @Override
    public Optional<FileChannel> file() {
      return Optional.empty();
    }

    @Override
    public void close() {}
  }

  /** A file on this node's disk. */
  final class OfFile implements ContentReader {
    private final IOSupplier<OpenFiles.Hold> opener;
    private final AtomicReference<OpenFiles.@Nullable Hold> hold;

    private OfFile(IOSupplier<OpenFiles.Hold> opener, OpenFiles.@Nullable Hold hold) {
      this.opener = opener;
      this.hold = new AtomicReference<>(hold);
    }

    @Override
    public void open(long position) throws IOException {
      if (hold.get() == null) {
        hold.set(opener.get());
      }
    }

    @Override
    public void read(long position, byte[] into, int count) throws IOException {
      for (ByteBuffer buffer = ByteBuffer.wrap(into, 0, count); buffer.hasRemaining(); ) {
        if (file()
                .orElseThrow(ClosedChannelException::new)
                .read(buffer, position + buffer.position())
            < 0) {
          throw new EOFException("A stored file is shorter than it should be");
        }
      }
    }

    @Override
    public Optional<FileChannel> file() {
      return Optional.ofNullable(hold.get()).map(OpenFiles.Hold::channel);
    }

    @Override
    public void close() throws IOException {
      OpenFiles.Hold held = hold.getAndSet(null);
      if (held != null) {
        held.release().close();
      }
    }
  }

  /** A blob in the database or on S3, asked for again whenever the position jumps. */
  final class OfStore implements ContentReader {
    private final BlobStore store;
    private final String sha256;
    private InputStream in = InputStream.nullInputStream();
    private long at = -1;

    private OfStore(BlobStore store, String sha256) {
      this.store = store;
      this.sha256 = sha256;
    }

    @Override
    public void open(long position) throws IOException {
      if (position != at) {
        in.close();
        in = store.open(sha256, position);
        at = position;
      }
    }

    @Override
    public void read(long position, byte[] into, int count) throws IOException {
      open(position);
      if (in.readNBytes(into, 0, count) < count) {
        throw new EOFException("A stored file is shorter than it should be");
      }
      at += count;
    }

    @Override
    public Optional<FileChannel> file() {
      return Optional.empty();
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
