package vitrine.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The options that make the JVM start sooner and hold less memory. None of them may stop a start,
 * so a throwaway JVM tries them first, once for each set of options and each state of the class
 * archive.
 */
final class Speedups {
  private static final Pattern HEAP_SHAPED =
      Pattern.compile(
          "-Xm[sn].*|-XX:.*(Use.*GC|NewSize|NewRatio|InitialHeap|InitialRAM|MinHeapSize|HeapFreeRatio|G1).*");
  private static final long LEAST_SMALL_HEAP = 200L << 20;
  private static final long MOST_SMALL_HEAP = 1L << 30;
  private static final Duration TRIAL_TIME = Duration.ofSeconds(30);

  /** JDK 25.0.3 crashes while it writes this server's archive. */
  private static final int FIRST_JDK_WITHOUT_ARCHIVE = 25;

  private final Bundle bundle;
  private final List<String> given;
  private final Path archive;

  /** The given options are the operator's own. They come later, and win. */
  Speedups(Bundle bundle, List<String> given) {
    this.bundle = bundle;
    this.given = given;
    archive = bundle.folder().resolve("classes.jsa");
  }

  /** Empty if this JVM does not start with them. */
  Optional<List<String>> options() throws IOException {
    List<String> options =
        new ArrayList<>(
            List.of(
                "-Xshare:auto",
                "-Xlog:cds*=off",
                // The optimising compiler would take half of a start's processor time, for code
                // that runs once.
                "-XX:Tier4InvocationThreshold=30000",
                "-XX:Tier4MinInvocationThreshold=4000",
                "-XX:Tier4CompileThreshold=80000",
                "-XX:Tier4BackEdgeThreshold=240000"));
    options.addAll(heapOptions(given, Runtime.getRuntime().maxMemory()));
    options.addAll(trimming());
    if (!passesTrial("options", options, "")) {
      return Optional.empty();
    }
    if (Files.exists(archive) && !isArchiveSound(options)) {
      System.err.println("The class archive is damaged, and is written anew at the next stop.");
      Files.delete(archive);
    }
    if (Files.exists(archive)) {
      options.add("-XX:SharedArchiveFile=" + archive);
    } else if (canWriteArchive()) {
      options.add("-XX:ArchiveClassesAtExit=" + archive);
    }
    return Optional.of(options);
  }

  /** The archive builds on the runtime's own, which one that was made by jlink lacks. */
  private static boolean canWriteArchive() {
    return System.getProperty("java.vm.info", "").contains("sharing")
        && Runtime.version().feature() < FIRST_JDK_WITHOUT_ARCHIVE;
  }

  private boolean isArchiveSound(List<String> options) throws IOException {
    List<String> strict = new ArrayList<>(options);
    strict.addAll(
        List.of("-Xshare:on", "-XX:+VerifySharedSpaces", "-XX:SharedArchiveFile=" + archive));
    try (CheckedInputStream in =
        new CheckedInputStream(Files.newInputStream(archive), new CRC32())) {
      long length = in.transferTo(OutputStream.nullOutputStream());
      return passesTrial("archive", strict, length + " " + in.getChecksum().getValue());
    }
  }

  /** A pass is remembered in a file of this name, until the options or the state differ. */
  private boolean passesTrial(String name, List<String> options, String state) throws IOException {
    Path passed = bundle.folder().resolve(name + ".passed");
    List<String> own =
        given.stream().filter(option -> option.matches("-Xm.*|-XX:(?!On).*")).toList();
    byte[] tried = (options + " " + own + " " + state).getBytes(UTF_8);
    if (Files.exists(passed) && Arrays.equals(Files.readAllBytes(passed), tried)) {
      return true;
    }
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(options);
    command.addAll(own);
    command.addAll(
        List.of(
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-cp",
            System.getProperty("java.class.path"),
            "-version"));
    if (!succeeds(command)) {
      return false;
    }
    Files.write(passed, tried);
    return true;
  }

  private static boolean succeeds(List<String> command) throws IOException {
    Process trial =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      return trial.waitFor(TRIAL_TIME.toSeconds(), TimeUnit.SECONDS) && trial.exitValue() == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      trial.destroyForcibly();
    }
  }

  /**
   * The default collector soon touches all of a small heap, and has large tables of its own. This
   * one takes what the data needs, and its pauses are short at that size.
   */
  static List<String> heapOptions(List<String> given, long heap) {
    return heap < LEAST_SMALL_HEAP
            || heap > MOST_SMALL_HEAP
            || given.stream().anyMatch(HEAP_SHAPED.asMatchPredicate())
        ? List.of()
        : List.of(
            "-XX:+UseSerialGC",
            "-Xmn64m",
            "-Xms192m",
            "-XX:MinHeapFreeRatio=25",
            "-XX:MaxHeapFreeRatio=40",
            // A full collection would else leave a twentieth of the heap uncollected.
            "-XX:MarkSweepDeadRatio=1",
            "-XX:-ShrinkHeapInSteps");
  }

  /** The C library keeps what the compiler has freed, unless it is asked. Not every JDK can ask. */
  private static List<String> trimming() {
    try {
      return Stream.ofNullable(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class))
          .map(
              options -> "-XX:" + options.getVMOption("TrimNativeHeapInterval").getName() + "=5000")
          .toList();
    } catch (IllegalArgumentException | LinkageError unknown) {
      return List.of();
    }
  }
}
