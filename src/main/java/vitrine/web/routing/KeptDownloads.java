package vitrine.web.routing;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.RemovalCause;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import vitrine.blob.store.TempFolder;

/**
 * Keeps visitors' exports as temporary files until the next event, so that each is made once and
 * not for every stranger.
 */
public final class KeptDownloads {
  private static final long MAX_BYTES = 2L << 30;
  private static final int KIB = 1024;

  /** Each weighs at least this much, which bounds their number. */
  private static final int LEAST_KIB = 16 * KIB;

  private record Kept(Path file, long size) {}

  private final LongSupplier version;
  private final TempFolder tempFolder;
  private final Cache<String, Kept> files =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_BYTES / KIB)
          .weigher((String key, Kept kept) -> (int) Math.max(LEAST_KIB, kept.size() / KIB))
          .removalListener(
              (@Nullable String key, @Nullable Kept kept, RemovalCause cause) ->
                  TempFolder.discard(requireNonNull(kept).file()))
          .build();
  private long keptVersion;

  /** The version changes whenever any export may. */
  public KeptDownloads(LongSupplier version, TempFolder tempFolder) {
    this.version = version;
    this.tempFolder = tempFolder;
  }

  /** The same body, which for a visitor comes from the kept file if there is one. */
  public GeneratedDownloads.Maker keeping(Exchange exchange, GeneratedDownloads.Maker maker) {
    if (exchange.actor().signedIn()) {
      return maker;
    }
    return body -> {
      // A price list and the feed also say what day it is.
      String key =
          presentVersion()
              + " "
              + LocalDate.ofInstant(exchange.now(), exchange.site().zone())
              + " "
              + exchange.origin().address()
              + exchange.fullTarget();
      if (!sendKept(files.getIfPresent(key), body)) {
        makeAndKeep(key, maker, body);
      }
    };
  }

  private synchronized long presentVersion() {
    long present = version.getAsLong();
    if (present != keptVersion) {
      keptVersion = present;
      files.invalidateAll();
    }
    return present;
  }

  private static boolean sendKept(@Nullable Kept kept, GeneratedDownloads.Opener body)
      throws IOException {
    if (kept == null) {
      return false;
    }
    try (InputStream in = Files.newInputStream(kept.file())) {
      in.transferTo(body.open());
      return true;
    } catch (NoSuchFileException evicted) {
      return false;
    }
  }

  private void makeAndKeep(
      String key, GeneratedDownloads.Maker maker, GeneratedDownloads.Opener body)
      throws IOException {
    try (Copy copy = new Copy(tempFolder.newExportFile())) {
      maker.make(() -> copy.beside(body.open()));
      copy.finish().ifPresent(kept -> files.put(key, kept));
    }
  }

  /**
   * Writes what is sent to a file too. Where the disk has no room for that, the export goes on
   * without.
   */
  private final class Copy implements Closeable {
    private final Path file;
    private @Nullable OutputStream out;
    private long size;
    private boolean kept;

    Copy(Path file) {
      this.file = file;
      try {
        out = new BufferedOutputStream(Files.newOutputStream(file));
      } catch (IOException noRoom) {
        out = null;
      }
    }

    OutputStream beside(OutputStream client) {
      return new FilterOutputStream(client) {
        @Override
        public void write(int one) throws IOException {
          write(new byte[] {(byte) one}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
          client.write(bytes, from, length);
          add(bytes, from, length);
        }
      };
    }

    private void add(byte[] bytes, int from, int length) {
      boolean newMebibyte = size == 0 || size >> 20 != (size + length) >> 20;
      size += length;
      try {
        if (newMebibyte && (size > MAX_BYTES || !tempFolder.hasRoom(size))) {
          close();
        }
        if (out != null) {
          out.write(bytes, from, length);
        }
      } catch (IOException noRoom) {
        close();
      }
    }

    Optional<Kept> finish() {
      try (OutputStream whole = out) {
        kept = whole != null;
      } catch (IOException noRoom) {
        kept = false;
      }
      return Optional.of(new Kept(file, size)).filter(any -> kept);
    }

    @Override
    public void close() {
      IOUtils.closeQuietly(out);
      out = null;
      if (!kept) {
        TempFolder.discard(file);
      }
    }
  }
}
