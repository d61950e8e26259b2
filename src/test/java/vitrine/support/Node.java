package vitrine.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The packaged jar, copied away from the checkout, as a process with a 512 MB heap. */
public final class Node implements AutoCloseable {
  private static final Path JAR =
      Programs.unchecked(
          () ->
              Files.copy(
                  Path.of("target/vitrine.jar"), Programs.folder("jar").resolve("vitrine.jar")));

  private final int port = Programs.freePort();
  private final Path folder = Programs.folder("node");
  private final Map<String, String> settings =
      new HashMap<>(
          Map.of(
              "JDK_JAVA_OPTIONS",
              "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xshare:auto",
              "VITRINE_ADMIN_PASSWORD",
              Site.PASSWORD,
              "VITRINE_DATA_DIR",
              data().toString()));
  private Path jar = JAR;
  private Process process;

  public Node(Map<String, String> settings) {
    this.settings.putAll(settings);
  }

  /** Runs another release. */
  public Node from(Path otherJar) {
    jar = otherJar;
    return this;
  }

  public Node with(String name, Object value) {
    settings.put(name, value.toString());
    return this;
  }

  /**
   * With the JVM as users run it. Others start sooner for doing without the optimising compiler.
   */
  public Node atFullSpeed() {
    settings.remove("JDK_JAVA_OPTIONS");
    return this;
  }

  private List<String> command(String... words) {
    return Stream.concat(
            Stream.of(Programs.JAVA, "-Xmx512m", "-jar", jar.toString()), Arrays.stream(words))
        .toList();
  }

  public Node start(String... flags) {
    process =
        Programs.start(
            folder.resolve("log"),
            settings,
            command(
                Stream.concat(Stream.of("--port", Integer.toString(port)), Arrays.stream(flags))
                    .toArray(String[]::new)));
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> log().contains("is ready at") || !process.isAlive());
    assertThat(process.isAlive()).as(log()).isTrue();
    return this;
  }

  public Programs.Result run(String... words) {
    return Programs.run(settings, command(words));
  }

  public void kill() {
    Programs.unchecked(() -> process.destroyForcibly().waitFor());
  }

  public Site visitor() {
    return new Site("http://127.0.0.1:" + port, Map.of(), jar.equals(JAR));
  }

  public int port() {
    return port;
  }

  public Path data() {
    return folder.resolve("data");
  }

  public String log() {
    return Programs.read(folder.resolve("log"));
  }

  public Process process() {
    return process;
  }

  @Override
  public void close() {
    if (process != null) {
      Programs.stop(process);
    }
  }
}
