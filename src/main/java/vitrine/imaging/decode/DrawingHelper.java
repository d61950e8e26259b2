package vitrine.imaging.decode;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import vitrine.document.content.TextOutcome;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.Pixels;
import vitrine.imaging.Region;
import vitrine.imaging.TimeLimit;
import vitrine.problem.Problem;

/**
 * A second Java process that reads PDFs and SVGs. Each is a program, and can spend any time or
 * memory in places that no check reaches; only a process can be ended wherever it is.
 */
final class DrawingHelper implements AutoCloseable {
  private static final Duration SET_UP_TIME = Duration.ofMinutes(2);

  private final Path folder = Files.createTempDirectory("vitrine-pdf");
  private final Process process;
  private final DataOutputStream requests;
  private final BufferedReader answers;
  private final ScheduledExecutorService timer;
  private volatile boolean timedOut;
  private boolean hasFonts;

  DrawingHelper(ScheduledExecutorService timer) throws IOException {
    this.timer = timer;
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-Djava.awt.headless=true",
            "-Djava.io.tmpdir=" + folder,
            "-Dpdfbox.fontcache="
                + System.getProperty("pdfbox.fontcache", System.getProperty("java.io.tmpdir")),
            "-cp",
            classPath(),
            DrawingHelperMain.class.getName());
    // It needs none of the server's secrets, and the server's agents must not start twice.
    builder
        .environment()
        .keySet()
        .removeIf(
            name -> !name.matches("(?i)LANG|LC_\\w+|PATH|HOME|LD_LIBRARY_PATH|SystemRoot|windir"));
    process = builder.redirectErrorStream(true).start();
    requests = new DataOutputStream(process.getOutputStream());
    answers = process.inputReader(US_ASCII);
  }

  /**
   * The jar has put all classes in one folder, and any other server has unpacked the WAR. Without a
   * server, the classes are on the class path.
   */
  private static String classPath() {
    String own = requireNonNull(DrawingHelper.class.getResource("DrawingHelper.class")).toString();
    if (own.startsWith("jar:file:") && own.contains("/lib/classes.jar!")) {
      return Path.of(
              URI.create(
                  own.substring("jar:".length(), own.lastIndexOf("classes.jar!"))
                      .replace(" ", "%20")))
          + File.separator
          + "*";
    }
    int end = own.lastIndexOf("/WEB-INF/classes/");
    if (end < 0 || !own.startsWith("file:")) {
      return System.getProperty("java.class.path");
    }
    Path inside = Path.of(URI.create(own.substring(0, end).replace(" ", "%20"))).resolve("WEB-INF");
    return inside.resolve("classes")
        + File.pathSeparator
        + inside.resolve("lib")
        + File.separator
        + "*";
  }

  Header measure(Path file, Format format, Duration limit) throws IOException {
    String[] size = ask(limit, DrawingHelperMain.Request.MEASURE, format, file).split(" ", 2);
    return new Header(format, Integer.parseInt(size[0]), Integer.parseInt(size[1]), 1);
  }

  Pixels draw(Path file, Header page, Region part, double scale, Duration limit)
      throws IOException {
    if (page.format() == Format.PDF) {
      findFonts();
    }
    Path result = Files.createDirectories(folder).resolve("page");
    ask(
        limit,
        DrawingHelperMain.Request.DRAW,
        page.format(),
        file,
        result,
        page.width(),
        page.height(),
        part.x(),
        part.y(),
        part.width(),
        part.height(),
        scale);
    try (InputStream in = Files.newInputStream(result, StandardOpenOption.DELETE_ON_CLOSE)) {
      return Pixels.readFrom(in);
    }
  }

  /** Each page has a limit of its own, so an endless one is ended long before the time for all. */
  TextOutcome readText(Path file, Path target, Duration forAPage, Duration limit)
      throws IOException {
    findFonts();
    AtomicLong written = new AtomicLong();
    Future<?> watch =
        timer.scheduleWithFixedDelay(
            () -> {
              long length = target.toFile().length();
              if (written.getAndSet(length) == length) {
                endForTime();
              }
            },
            forAPage.toMillis(),
            forAPage.toMillis(),
            TimeUnit.MILLISECONDS);
    try {
      return TextOutcome.valueOf(ask(limit, DrawingHelperMain.Request.READ_TEXT, file, target));
    } catch (Problem killed) {
      // The process worked until it met this file, which would end the next one too.
      return TextOutcome.TOO_COSTLY;
    } finally {
      watch.cancel(false);
    }
  }

  private void endForTime() {
    timedOut = true;
    process.destroyForcibly();
  }

  /** The first look at a machine's fonts can be slow, which is no fault of any file. */
  private void findFonts() throws IOException {
    if (!hasFonts) {
      ask(SET_UP_TIME, DrawingHelperMain.Request.FIND_FONTS);
      hasFonts = true;
    }
  }

  private String ask(Duration limit, Object... words) throws IOException {
    Future<?> end = timer.schedule(this::endForTime, limit.toMillis(), TimeUnit.MILLISECONDS);
    String answer =
        exchange(Arrays.stream(words).map(String::valueOf).collect(Collectors.joining("\0")));
    end.cancel(false);
    if (answer.startsWith(DrawingHelperMain.DONE)) {
      return answer.substring(DrawingHelperMain.DONE.length());
    }
    if (answer.startsWith(DrawingHelperMain.FAILED)) {
      String reason = answer.substring(DrawingHelperMain.FAILED.length());
      if (reason.isEmpty()) {
        throw new IllegalStateException("The helper could make no sense of the file");
      }
      throw new IOException(reason);
    }
    kill();
    throw timedOut ? new TimeLimit.Reached() : unavailable(answer);
  }

  /** Gives the answer, or else the last thing that was said before the process ended. */
  private String exchange(String request) {
    String last = "";
    try {
      requests.writeUTF(request);
      requests.flush();
      for (String line; !last.startsWith("vitrine ") && (line = answers.readLine()) != null; ) {
        last = line;
      }
      return last;
    } catch (IOException e) {
      return e.toString();
    }
  }

  static Problem unavailable(String cause) {
    Logger.getLogger(DrawingHelper.class.getName())
        .warning("The process that draws PDFs and SVGs has failed: " + cause);
    return Problem.busy("picture.pdf.unavailable");
  }

  boolean isUsable() {
    return !timedOut && process.isAlive();
  }

  private void kill() {
    try {
      process.destroyForcibly().waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    kill();
    org.apache.commons.io.FileUtils.deleteQuietly(folder.toFile());
  }
}
