package vitrine.rendition;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import vitrine.base.Scratch;
import vitrine.blob.Blobs;
import vitrine.imaging.Decoders;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.Pipeline;
import vitrine.imaging.Pixels;
import vitrine.imaging.Plan;
import vitrine.imaging.Region;

/**
 * Gives the pipeline its pixels. Of a picture that is slow to decode, a medium-sized "master" is
 * kept, from which further sizes are made.
 */
final class Sources {
  private static final int MASTER_SIDE = 1600;
  private static final long MAX_MASTER_PIXELS = 16_000_000;
  private static final long MIN_MASTER_PIXELS = 2_000_000;
  private static final long MAX_FOLDER_BYTES = 256L << 20;

  private final Decoders decoders;
  private final Blobs blobs;
  private final DiskCache masters;
  private final AtomicLong decodes = new AtomicLong();

  Sources(Decoders decoders, Blobs blobs, Path folder, long cacheBytes, Scratch scratch)
      throws IOException {
    this.decoders = decoders;
    this.blobs = blobs;
    this.masters = new DiskCache(folder, Math.min(MAX_FOLDER_BYTES, cacheBytes), scratch);
  }

  private boolean keepsMaster(Header header) {
    return header.format() == Format.PDF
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

  Pipeline.Source load(String sha256, Header header, Plan plan) throws IOException {
    // A close crop needs more detail than a master has, and is decoded by itself.
    boolean whole =
        plan.source().equals(header.whole())
            || plan.scale() * Math.max(header.width(), header.height()) <= MASTER_SIDE;
    Optional<Pixels> kept =
        whole
            ? master(sha256).filter(master -> master.width() + 1 >= header.width() * plan.scale())
            : Optional.empty();
    if (kept.isPresent()) {
      return new Pipeline.Source(kept.get(), header.whole());
    }
    if (!whole || !keepsMaster(header)) {
      return new Pipeline.Source(
          decode(sha256, header, plan.source(), plan.scale()), plan.source());
    }
    Pixels master =
        decode(sha256, header, header.whole(), Math.max(plan.scale(), masterScale(header)));
    if ((long) master.width() * master.height() <= MAX_MASTER_PIXELS) {
      masters.put(sha256, master::writeTo);
    }
    return new Pipeline.Source(master, header.whole());
  }

  private Pixels decode(String sha256, Header header, Region part, double scale)
      throws IOException {
    decodes.incrementAndGet();
    return blobs.asFile(sha256, file -> decoders.decode(file, header, part, scale));
  }

  private Optional<Pixels> master(String sha256) {
    return masters
        .find(sha256)
        .flatMap(
            entry -> {
              try (InputStream in = Files.newInputStream(entry.file())) {
                return Optional.of(Pixels.readFrom(in));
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
