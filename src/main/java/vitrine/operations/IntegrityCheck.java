package vitrine.operations;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import vitrine.blob.BlobCollector;
import vitrine.blob.Blobs;
import vitrine.blob.store.BlobStore;
import vitrine.job.Threads;
import vitrine.json.Jsons;
import vitrine.media.Library;
import vitrine.media.MediaFile;

/** Reads every blob again, and compares the store with the rows. */
public final class IntegrityCheck implements AutoCloseable {
  private static final int MAX_LISTED = 1000;

  /** A blob that is missing, damaged or orphaned, with the names of the files that use it. */
  public record Finding(String fault, String sha256, List<String> files) {}

  /** The findings are the first thousand; the counts are of all. */
  public record Report(
      boolean finished,
      long checked,
      Map<String, Long> counts,
      long orphanedBytes,
      List<Finding> findings) {
    /** Orphans harm nobody, and stay until the operator removes them. */
    public boolean sound() {
      return finished && !counts.containsKey("missing") && !counts.containsKey("damaged");
    }

    public JsonObject toJson() {
      return Jsons.object(
          "finished",
          finished,
          "checked",
          checked,
          "missing",
          counts.getOrDefault("missing", 0L),
          "damaged",
          counts.getOrDefault("damaged", 0L),
          "orphaned",
          counts.getOrDefault("orphaned", 0L),
          "orphanedBytes",
          orphanedBytes,
          "findings",
          findings.stream()
              .map(
                  found ->
                      Jsons.object(
                          "fault", found.fault(), "sha256", found.sha256(), "files", found.files()))
              .toList());
    }
  }

  private final Library library;
  private final Blobs blobs;
  private final BlobCollector collector;
  private final ExecutorService background =
      Executors.newSingleThreadExecutor(Threads.named("check"));
  private final AtomicBoolean running = new AtomicBoolean();
  private volatile Report latest = new Report(false, 0, Map.of(), 0, List.of());

  public IntegrityCheck(Library library, Blobs blobs, BlobCollector collector) {
    this.collector = collector;
    this.library = library;
    this.blobs = blobs;
  }

  /** Starts a check on this node unless one is running. */
  public void start() {
    if (running.compareAndSet(false, true)) {
      latest = new Report(false, 0, Map.of(), 0, List.of());
      background.execute(
          () -> {
            try {
              Threads.logged(this::run);
            } finally {
              running.set(false);
            }
          });
    }
  }

  public boolean running() {
    return running.get();
  }

  public Report latest() {
    return latest;
  }

  public Report run() {
    long checked = 0;
    long orphanedBytes = 0;
    Map<String, Long> counts = new TreeMap<>();
    List<Finding> findings = new ArrayList<>();
    for (String prefix : BlobStore.prefixes()) {
      Map<String, String> faults = new TreeMap<>();
      try {
        checked += examine(prefix, faults);
        for (Map.Entry<String, Long> orphan : collector.orphans(prefix).entrySet()) {
          faults.put(orphan.getKey(), "orphaned");
          orphanedBytes += orphan.getValue();
        }
      } catch (IOException e) {
        throw Blobs.away(e);
      }
      faults.forEach(
          (sha256, fault) -> {
            counts.merge(fault, 1L, Long::sum);
            if (findings.size() < MAX_LISTED) {
              findings.add(
                  new Finding(
                      fault,
                      sha256,
                      library.withContent(sha256).stream().limit(5).map(MediaFile::name).toList()));
            }
          });
      latest =
          new Report(
              prefix.equals("ff"),
              checked,
              Map.copyOf(counts),
              orphanedBytes,
              List.copyOf(findings));
    }
    return latest;
  }

  private int examine(String prefix, Map<String, String> faults) throws IOException {
    Set<String> used = blobs.used(prefix);
    for (String sha256 : used) {
      blobs.fault(sha256).ifPresent(fault -> faults.put(sha256, fault));
    }
    // A file that was deleted while the check ran is not missing.
    faults.keySet().retainAll(blobs.used(prefix));
    return used.size();
  }

  @Override
  public void close() {
    Threads.stop(background);
  }
}
