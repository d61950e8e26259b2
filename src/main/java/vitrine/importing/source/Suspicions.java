package vitrine.importing.source;

import java.util.ArrayList;
import java.util.List;
import vitrine.importing.plan.Coverage;
import vitrine.problem.Message;

/** Says what makes a run suspicious enough to wait for someone's word. */
final class Suspicions {
  private Suspicions() {}

  static List<Message> of(Coverage coverage, int holdAbovePercent) {
    List<Message> reasons = new ArrayList<>();
    coverage
        .goneColumns()
        .forEach(header -> reasons.add(Message.of("source.hold.column-gone", header)));
    int known = coverage.known();
    int missing = coverage.newlyVanished();
    if (100L * missing > (long) holdAbovePercent * known) {
      reasons.add(Message.of("source.hold.missing", missing, known));
    }
    if (100L * coverage.repriced() > (long) holdAbovePercent * known) {
      reasons.add(Message.of("source.hold.prices", coverage.repriced(), known));
    }
    return reasons;
  }
}
