package vitrine.operations;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import vitrine.blob.store.Scratch;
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
  private final Scratch scratch;

  public Metrics(Renditions renditions, Scratch scratch) {
    this.renditions = renditions;
    this.scratch = scratch;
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
        counter("requests", "requests", requests.sum()),
        counter("request_failures", "requests_that_failed_on_the_server", failures.sum()),
        counter("received_bytes", "bytes_of_files_received", bytesIn.sum()),
        counter("sent_bytes", "bytes_of_files_and_pictures_sent", bytesOut.sum()),
        gauge("open_transfers", "open_transfers", transfers.get()),
        counter("rendition_hits", "renditions_served_from_the_cache", pictures.hits()),
        counter("renditions_made", "renditions_made", pictures.made()),
        counter("picture_decodes", "originals_decoded", pictures.decodes()),
        gauge("rendition_cache_bytes", "size_of_the_rendition_cache", pictures.cacheBytes()),
        gauge("rendition_queue", "renditions_waiting", pictures.queued()),
        gauge("disk_free_bytes", "free_disk_space", scratch.freeBytes()),
        gauge("heap_used_bytes", "heap_in_use", jvm.totalMemory() - jvm.freeMemory()));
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
