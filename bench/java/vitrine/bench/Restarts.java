package vitrine.bench;

import java.nio.file.Path;
import java.util.Map;
import vitrine.support.Node;
import vitrine.support.Programs;

/** From the command to the first healthy answer, on a folder with the demo. */
final class Restarts {
  private Restarts() {}

  static void measure(Path earlierJar) {
    try (Node ours = new Node(Map.of("VITRINE_DEMO", "true")).atFullSpeed();
        Node earlier = new Node(Map.of("VITRINE_DEMO", "true")).atFullSpeed().from(earlierJar)) {
      new Race(1, 3)
          .run(
              "A restart", "s", () -> secondsOf(ours), "the earlier jar", () -> secondsOf(earlier));
    }
  }

  private static double secondsOf(Node node) {
    double seconds = Race.seconds(() -> node.start().visitor().get("/api/health").expect(200));
    node.process().destroy();
    Programs.unchecked(() -> node.process().waitFor());
    return seconds;
  }
}
