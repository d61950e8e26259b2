package vitrine.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A jar cannot give options to its own JVM. So on Linux the process replaces itself, under the same
 * id, with a JVM that shares the class data of earlier runs and holds less native memory.
 */
final class Relaunch {
  /**
   * With any of these the operator has taken charge, or something has started that cannot start
   * twice.
   */
  private static final Pattern LEFT_ALONE =
      Pattern.compile(
          "-Xshare.*|-XX:.*(SharedArchive|ArchiveClasses|FlightRecord).*|-(java)?agent.*|-Xrun.*|-Dcom\\.sun\\.management.*");

  private static final Pattern HEAP_SHAPED =
      Pattern.compile(
          "-Xm[sn].*|-XX:.*(Use.*GC|NewSize|NewRatio|InitialHeap|InitialRAM|MinHeapSize|HeapFreeRatio|G1).*");
  private static final long LEAST_SMALL_HEAP = 200L << 20;
  private static final long MOST_SMALL_HEAP = 1L << 30;

  private static final Path COMMAND_LINE = Path.of("/proc/self/cmdline");

  private Relaunch() {}

  /** Returns only if this process is to go on as it is. */
  static void ifItHelps(Bundle bundle, List<String> properties) throws IOException {
    List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
    if (!Files.exists(COMMAND_LINE) || given.stream().anyMatch(LEFT_ALONE.asMatchPredicate())) {
      return;
    }
    // Each byte is one character, so that arguments in any encoding are passed on as they came.
    System.setProperty("jna.encoding", ISO_8859_1.name());
    List<String> command =
        new ArrayList<>(
            List.of(new String(Files.readAllBytes(COMMAND_LINE), ISO_8859_1).split("\0", 0)));
    Charset own = Charset.forName(System.getProperty("sun.jnu.encoding"));
    command.addAll(
        1,
        Stream.of(
                options(bundle),
                heapOptions(given, Runtime.getRuntime().maxMemory()),
                trimming(),
                properties)
            .flatMap(List::stream)
            .map(option -> new String(option.getBytes(own), ISO_8859_1))
            .toList());
    try (URLClassLoader jna =
        Bundle.loaderOf(
            bundle.jars().stream()
                .filter(jar -> jar.getFileName().toString().startsWith("jna-"))
                .toList())) {
      call(jna, "setenv", "MALLOC_ARENA_MAX", "2", 0);
      call(
          jna,
          "execv",
          new String(Path.of("/proc/self/exe").toRealPath().toString().getBytes(own), ISO_8859_1),
          command.toArray(String[]::new));
    } catch (ReflectiveOperationException | LinkageError e) {
      System.err.println("The JVM keeps its options, and so starts more slowly: " + e);
    }
    System.clearProperty("jna.encoding");
  }

  /** The operator's own come later, and win. The JVM writes the archive when it first stops. */
  private static List<String> options(Bundle bundle) {
    Path archive = bundle.folder().resolve("classes.jsa");
    return List.of(
        "-Xshare:auto",
        "-Xlog:cds*=off",
        // The optimising compiler would take half of a start's processor time, for code that runs
        // once.
        "-XX:Tier4InvocationThreshold=30000",
        "-XX:Tier4MinInvocationThreshold=4000",
        "-XX:Tier4CompileThreshold=80000",
        "-XX:Tier4BackEdgeThreshold=240000",
        (Files.exists(archive) ? "-XX:SharedArchiveFile=" : "-XX:ArchiveClassesAtExit=") + archive);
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
            "-XX:-ShrinkHeapInSteps");
  }

  /** The C library keeps what the compiler has freed, unless it is asked. Not every JDK can ask. */
  private static List<String> trimming() {
    try {
      return Stream.ofNullable(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class))
          .map(
              options -> "-XX:" + options.getVMOption("TrimNativeHeapInterval").getName() + "=5000")
          .toList();
    } catch (IllegalArgumentException unknown) {
      return List.of();
    }
  }

  private static void call(ClassLoader jna, String name, Object... arguments)
      throws ReflectiveOperationException {
    Class<?> function = jna.loadClass("com.sun.jna.Function");
    function
        .getMethod("invokeInt", Object[].class)
        .invoke(
            function.getMethod("getFunction", String.class, String.class).invoke(null, "c", name),
            (Object) arguments);
  }
}
