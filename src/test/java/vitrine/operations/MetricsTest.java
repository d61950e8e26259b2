package vitrine.operations;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import vitrine.support.InProcess;

class MetricsTest extends InProcess {
  @Test
  void theReleasedNamesStay() {
    assertThat(app.metrics.figures())
        .extracting(Metrics.Figure::name)
        .contains(
            "vitrine_requests_total",
            "vitrine_request_failures_total",
            "vitrine_received_bytes_total",
            "vitrine_sent_bytes_total",
            "vitrine_open_transfers",
            "vitrine_rendition_hits_total",
            "vitrine_renditions_made_total",
            "vitrine_picture_decodes_total",
            "vitrine_rendition_cache_bytes",
            "vitrine_rendition_queue",
            "vitrine_disk_free_bytes",
            "vitrine_heap_used_bytes");
  }
}
