package vitrine.rendition;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import vitrine.blob.Blobs;
import vitrine.blob.store.TempFolder;
import vitrine.imaging.Header;
import vitrine.imaging.Pipeline;
import vitrine.imaging.Pixels;
import vitrine.imaging.Plan;
import vitrine.imaging.Region;
import vitrine.imaging.decode.Decoders;

/**
 * Gives the pipeline its pixels. Of a picture that is slow to decode, a medium-sized "master" is
 * kept, from which further sizes are made.
 */
final class PixelSources {
  private static final int MASTER_SIDE = 1600;
  private static final long MAX_MASTER_PIXELS = 16_000_000;
  private static final long MIN_MASTER_PIXELS = 2_000_000;
  private static final long MAX_FOLDER_BYTES = 256L << 20;

  /** A picture, and how a rendition shows it. */
  record Need(String sha256, Header header, Plan plan) {
    /** A close crop needs more detail than a master has, and is decoded by itself. */
    private boolean whole() {
      return plan.source().equals(header.whole())
          || plan.scale() * Math.max(header.width(), header.height()) <= MASTER_SIDE;
    }

    private boolean isMetBy(int masterWidth) {
      return whole() && masterWidth + 1 >= header.width() * plan.scale();
    }
  }

  /** Work on originals that are at hand as files, by hash. */
  interface Work<T> {
    T apply(Map<String, Path> originals) throws IOException;
  }

  private final Decoders decoders;
  private final Blobs blobs;
  private final DiskCache masters;
  private final AtomicLong decodes = new AtomicLong();
  // Bounds the temporary copies of originals from a remote store.
  private final Semaphore fetching = new Semaphore(8, true);

  PixelSources(Decoders decoders, Blobs blobs, Path folder, long cacheBytes, TempFolder tempFolder)
      throws IOException {
    this.decoders = decoders;
    this.blobs = blobs;
    this.masters = new DiskCache(folder, Math.min(MAX_FOLDER_BYTES, cacheBytes), tempFolder);
  }

  private boolean keepsMaster(Header header) {
    return header.format().isDrawing()
        || (header.pixels() >= MIN_MASTER_PIXELS && !decoders.shrinksOnLoad(header.format()));
  }

  /** The scale to ask for so that a master's longer side has {@link #MASTER_SIDE} or more. */
  private double masterScale(Header header) {
    double scale = Math.min(1, (double) MASTER_SIDE / Math.max(header.width(), header.height()));
    return decoders.overshoots(header.format()) ? scale / 2 : scale;
  }

  /** Decodes a new upload once, which proves that it can be read. */
  Pixels examine(Path file, String sha256, Header header) throws IOException {
    decodes.incrementAndGet();
    boolean large = header.pixels() >= MIN_MASTER_PIXELS;
    // Even where decoding is quick, this one may as well give the sizes that are asked for next.
    Pixels pixels =
        decoders.decode(
            file,
            header,
            header.whole(),
            keepsMaster(header) ? masterScale(header) : examiningScale(header));
    if (large) {
      masters.put(sha256, pixels::writeTo);
    }
    return pixels;
  }

  static double examiningScale(Header header) {
    return Math.min(0.5, 800.0 / Math.max(header.width(), header.height()));
  }

  long bytesNeeded(Header header, Region part, double scale) {
    return Math.max(
        decoders.bytesNeeded(header, part, scale),
        keepsMaster(header)
            ? decoders.bytesNeeded(header, header.whole(), masterScale(header))
                + MAX_MASTER_PIXELS * 2
            : 0);
  }

  /** Fetches the originals that no master stands in for. Waiting for the store takes no core. */
  <T> T withOriginals(List<Need> needs, Work<T> work) throws IOException {
    List<String> wanted =
        needs.stream()
            .filter(need -> master(need, Pixels::widthIn).filter(need::isMetBy).isEmpty())
            .map(Need::sha256)
            .distinct()
            .toList();
    if (wanted.isEmpty()) {
      return work.apply(Map.of());
    }
    fetching.acquireUninterruptibly();
    try {
      return fetch(wanted.iterator(), new HashMap<>(), work);
    } finally {
      fetching.release();
    }
  }

  private <T> T fetch(Iterator<String> wanted, Map<String, Path> fetched, Work<T> work)
      throws IOException {
    if (!wanted.hasNext()) {
      return work.apply(fetched);
    }
    String sha256 = wanted.next();
    return blobs.asFile(
        sha256,
        file -> {
          fetched.put(sha256, file);
          return fetch(wanted, fetched, work);
        });
  }

  Pipeline.Source load(Need need, Map<String, Path> originals) throws IOException {
    Header header = need.header();
    Plan plan = need.plan();
    Optional<Pixels> kept =
        need.whole()
            ? master(need, Pixels::readFrom).filter(master -> need.isMetBy(master.width()))
            : Optional.empty();
    if (kept.isPresent()) {
      return new Pipeline.Source(kept.get(), header.whole());
    }
    if (!need.whole() || !keepsMaster(header)) {
      return new Pipeline.Source(
          decode(need, originals, plan.source(), plan.scale()), plan.source());
    }
    Pixels master =
        decode(need, originals, header.whole(), Math.max(plan.scale(), masterScale(header)));
    if ((long) master.width() * master.height() <= MAX_MASTER_PIXELS) {
      masters.put(need.sha256(), master::writeTo);
    }
    return new Pipeline.Source(master, header.whole());
  }

  private Pixels decode(Need need, Map<String, Path> originals, Region part, double scale)
      throws IOException {
    decodes.incrementAndGet();
    Blobs.FileWork<Pixels> decoding = file -> decoders.decode(file, need.header(), part, scale);
    Path original = originals.get(need.sha256());
    // The master that was there a moment ago may have been evicted.
    return original == null ? blobs.asFile(need.sha256(), decoding) : decoding.apply(original);
  }

  private <T> Optional<T> master(
      Need need, org.apache.commons.io.function.IOFunction<InputStream, T> reader) {
    return masters
        .find(need.sha256())
        .flatMap(
            entry -> {
              try (InputStream in = Files.newInputStream(entry.file())) {
                return Optional.of(reader.apply(in));
              } catch (IOException | RuntimeException deletedOrDamaged) {
                return Optional.empty();
              }
            });
  }

  void forget(String sha256) {
    masters.remove(sha256);
  }

  long decodes() {
    return decodes.get();
  }

  long bytes() {
    return masters.bytes();
  }
}
