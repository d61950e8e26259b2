package vitrine.operations;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import vitrine.blob.store.TempFolder;
import vitrine.language.Messages;
import vitrine.problem.Message;
import vitrine.rendition.Renditions;

/** This node's figures, for the status page and for Prometheus. */
public final class Metrics {
  /** One figure. Its name is the same in both places. */
  public record Figure(String name, boolean counter, Message help, long value) {
    public boolean inBytes() {
      return name.contains("bytes");
    }
  }

  private final LongAdder requests = new LongAdder();
  private final LongAdder failures = new LongAdder();
  private final LongAdder bytesIn = new LongAdder();
  private final LongAdder bytesOut = new LongAdder();
  private final AtomicInteger transfers = new AtomicInteger();
  private final Renditions renditions;
  private final TempFolder tempFolder;

  public Metrics(Renditions renditions, TempFolder tempFolder) {
    this.renditions = renditions;
    this.tempFolder = tempFolder;
  }

  public void countRequest() {
    requests.increment();
  }

  public void countFailure() {
    failures.increment();
  }

  public void countReceived(long bytes) {
    bytesIn.add(bytes);
  }

  public void countSent(long bytes) {
    bytesOut.add(bytes);
  }

  /** The number of open transfers, which the sender keeps. */
  public AtomicInteger transfers() {
    return transfers;
  }

  public List<Figure> figures() {
    Renditions.Figures pictures = renditions.figures();
    Runtime jvm = Runtime.getRuntime();
    return List.of(
        counter("requests", "metric.requests", requests.sum()),
        counter("request_failures", "metric.request-failures", failures.sum()),
        counter("received_bytes", "metric.bytes-received", bytesIn.sum()),
        counter("sent_bytes", "metric.bytes-sent", bytesOut.sum()),
        gauge("open_transfers", "metric.open-transfers", transfers.get()),
        counter("rendition_hits", "metric.rendition-hits", pictures.hits()),
        counter("renditions_made", "metric.renditions-made", pictures.made()),
        counter("picture_decodes", "metric.decodes", pictures.decodes()),
        gauge("rendition_cache_bytes", "metric.rendition-cache", pictures.cacheBytes()),
        gauge("rendition_queue", "metric.rendition-queue", pictures.queued()),
        gauge("disk_free_bytes", "metric.disk-free", tempFolder.freeBytes()),
        gauge("heap_used_bytes", "metric.heap-used", jvm.totalMemory() - jvm.freeMemory()));
  }

  private static Figure counter(String name, String key, long value) {
    return new Figure("vitrine_" + name + "_total", true, Message.of(key), value);
  }

  private static Figure gauge(String name, String key, long value) {
    return new Figure("vitrine_" + name, false, Message.of(key), value);
  }

  public String prometheusText(Messages words) {
    return figures().stream()
        .map(
            figure ->
                "# HELP %1$s %2$s\n# TYPE %1$s %3$s\n%1$s %4$s\n"
                    .formatted(
                        figure.name(),
                        words.text(figure.help()),
                        figure.counter() ? "counter" : "gauge",
                        figure.value()))
        .collect(Collectors.joining());
  }
}
