package vitrine.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vitrine.support.Node;
import vitrine.support.Programs;
import vitrine.support.Site;

/** Measures the jar beside its peers on loopback, and prints the rows of a Markdown table. */
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) throws IOException {
    Thread.currentThread().setUncaughtExceptionHandler(Bench::giveUp);
    List<Path> photos = Programs.filesIn(Path.of(arguments[0])).stream().sorted().toList();
    Predicate<String> wanted = part -> arguments.length == 1 || List.of(arguments).contains(part);
    System.out.println(
        "| Work | Vitrine | Beside | Ratio (lowest to highest) |\n|---|---|---|---|");
    if (Stream.of("small", "transfers", "soak").anyMatch(wanted)) {
      measureOnTheDemo(wanted, photos);
    }
    if (wanted.test("pictures")) {
      Pictures.measure("java", photos);
      Pictures.measure("vips", photos);
    }
    if (Stream.of("catalogue", "growth", "changes").anyMatch(wanted)) {
      LargeCatalogue.measure(wanted);
    }
    if (wanted.test("documents")) {
      Documents.measure();
    }
    if (wanted.test("kills")) {
      Kills.measure();
    }
    System.exit(0);
  }

  private static void measureOnTheDemo(Predicate<String> wanted, List<Path> photos)
      throws IOException {
    try (Node node = new Node(Map.of("VITRINE_IDLE_SECONDS", "600")).atFullSpeed();
        Peers peers = new Peers()) {
      double start = Race.seconds(node::start);
      Race.note(
          "Start on an empty folder %.1f s; resident %d MB; WAR %d MB, jar %d MB",
          start,
          Soak.status(node, "VmRSS") >> 10,
          Files.size(Path.of("target/vitrine.war")) >> 20,
          Files.size(Path.of("target/vitrine.jar")) >> 20);
      Site admin = node.visitor().asAdmin();
      admin.send("POST", "/api/demo").expect(204);
      if (wanted.test("small")) {
        SmallFiles.measure(node, admin, peers, photos.get(0));
      }
      if (wanted.test("transfers")) {
        new Transfers(node, admin, peers).measure();
      }
      if (wanted.test("soak")) {
        Soak.run(node, admin);
      }
    }
  }

  /** Clients that are still at work would otherwise keep a failed run alive. */
  static void giveUp(Thread thread, Throwable failure) {
    thread.getThreadGroup().uncaughtException(thread, failure);
    System.exit(1);
  }
}
