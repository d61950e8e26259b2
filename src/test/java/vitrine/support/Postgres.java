package vitrine.support;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.text.Ids;

/** One PostgreSQL server on loopback for the whole run, started when first needed. */
public final class Postgres {
  private static final int PORT = Programs.freePort();
  private static Path data;

  private Postgres() {}

  public static synchronized String newDatabase() {
    if (data == null) {
      Path folder = Programs.folder("postgres");
      assertThat(folder.toFile().setWritable(true, false)).isTrue();
      run(
          "initdb",
          "-D",
          folder.resolve("data").toString(),
          "-A",
          "trust",
          "-U",
          "vitrine",
          "-E",
          "UTF8",
          "--no-sync");
      data = folder.resolve("data");
      start();
      Programs.atExit(
          () -> {
            stop();
            return true;
          });
    }
    String name = "d" + Ids.sha256(Ids.random()).substring(0, 12);
    run("createdb", "-h", "127.0.0.1", "-p", Integer.toString(PORT), "-U", "vitrine", name);
    return "jdbc:postgresql://127.0.0.1:" + PORT + "/" + name + "?user=vitrine";
  }

  public static void start() {
    run(
        "pg_ctl",
        "-D",
        data.toString(),
        "-l",
        data.resolve("log").toString(),
        "-w",
        "-o",
        "-p " + PORT + " -h 127.0.0.1 -k " + data,
        "start");
  }

  public static void stop() {
    run("pg_ctl", "-D", data.toString(), "-m", "fast", "-w", "stop");
  }

  private static void run(String program, String... arguments) {
    Optional<File> debian =
        Arrays.stream(requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]))
            .map(version -> new File(version, "bin/" + program))
            .filter(file -> new File(file.getParent(), "initdb").exists())
            .max(Comparator.naturalOrder());
    // PostgreSQL refuses to run as root.
    Stream<String> user =
        Programs.ROOT
            ? Stream.of(Programs.find("runuser"), "-u", "postgres", "--")
            : Stream.empty();
    String path = debian.map(File::toString).orElseGet(() -> Programs.find(program));
    String[] command =
        Stream.of(user, Stream.of(path), Arrays.stream(arguments))
            .flatMap(words -> words)
            .toArray(String[]::new);
    assertThat(
            Programs.unchecked(
                () ->
                    new ProcessBuilder(command)
                        .directory(new File("/"))
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .waitFor()))
        .as(program)
        .isZero();
  }
}
