package vitrine.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.logging.LogManager;
import vitrine.config.SettingException;
import vitrine.config.SettingFolder;
import vitrine.config.Settings;

/** Checks the arguments and the settings, and starts the server or runs a command. */
public final class Launcher {
  private static final String USAGE =
      """
      Usage: java -Xmx512m -jar vitrine.jar [--port N] [--context-root /PATH] [--demo-if-new] [--verbose]
             java -jar vitrine.jar restore FILE | check | reset-password NAME
             java -jar vitrine.jar pair | remove-orphans [--yes] | reset-second-factor NAME
      Settings are environment variables, such as VITRINE_DATA_DIR.\
      """;
  private static final Map<String, Integer> COMMAND_WORDS =
      Map.of(
          "restore",
          2,
          "check",
          1,
          "pair",
          1,
          "remove-orphans",
          1,
          "reset-password",
          2,
          "reset-second-factor",
          2);

  /** Held for the life of the process, since a channel that is collected gives up its lock. */
  private static final List<FileChannel> LOCKS = new ArrayList<>();

  private Launcher() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    List<String> words = List.of(arguments);
    System.setProperty("java.awt.headless", "true");
    try {
      if (words.contains("--help")) {
        System.out.println(USAGE);
      } else if (isCommand(words)) {
        System.exit(command(words));
      } else {
        serve(words);
      }
    } catch (SettingException e) {
      System.err.println("Vitrine cannot start. " + e.getMessage());
      System.exit(1);
    }
  }

  private static boolean isCommand(List<String> words) {
    return words.equals(List.of("remove-orphans", "--yes"))
        || (!words.isEmpty() && COMMAND_WORDS.getOrDefault(words.get(0), -1) == words.size());
  }

  private static Bundle unpack(Settings settings, boolean toBeChanged) throws IOException {
    LOCKS.add(SettingFolder.lock(settings.dataDir(), "server.lock"));
    Bundle bundle = Bundle.unpack(settings.dataDir().resolve("server"), toBeChanged);
    System.getProperties().putIfAbsent("pdfbox.fontcache", bundle.folder().toString());
    // Native libraries and the server's own temporary files are then gone at the next start.
    System.setProperty("java.io.tmpdir", bundle.temporary().toString());
    return bundle;
  }

  private static int command(List<String> words) throws IOException, ReflectiveOperationException {
    Bundle bundle = unpack(Settings.fromProcess(), false);
    try (InputStream logging = Files.newInputStream(bundle.config("logging.properties"))) {
      LogManager.getLogManager().readConfiguration(logging);
    }
    ClassLoader loader = bundle.applicationLoader();
    Thread.currentThread().setContextClassLoader(loader);
    return (Integer)
        loader.loadClass("vitrine.boot.Commands").getMethod("run", List.class).invoke(null, words);
  }

  private static void serve(List<String> words) throws IOException, ReflectiveOperationException {
    Settings settings = Settings.fromProcess();
    String port = "8080";
    String root = "/";
    String watched = "";
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      switch (word) {
        case "--port" ->
            port = value(rest, "[1-9]\\d{0,4}", "--port needs a number from 1 to 65535.");
        case "--context-root" ->
            root = value(rest, "/|(/[\\w-]+)+", "--context-root needs a path such as /catalog.");
        case "--demo-if-new" ->
            System.setProperty(
                "vitrine.demo",
                Boolean.toString(settings.demo() || !Files.exists(settings.dataDir())));
        case "--watch" -> watched = value(rest, ".+", "--watch needs a folder.");
        case "--verbose" -> {}
        default -> throw new SettingException("\"" + word + "\" is not understood here.\n" + USAGE);
      }
    }
    Bundle bundle = unpack(settings, !watched.isEmpty());
    if (!watched.isEmpty()) {
      SourceMirror.start(Path.of(watched), bundle);
    } else {
      Relaunch.ifItHelps(
          bundle,
          words.contains("--demo-if-new")
              ? List.of("-Dvitrine.demo=" + System.getProperty("vitrine.demo"))
              : List.of());
    }
    new Server(bundle, settings.bind(), Integer.parseInt(port), root)
        .start(words.contains("--verbose"));
  }

  private static String value(Iterator<String> rest, String pattern, String complaint) {
    String value = rest.hasNext() ? rest.next() : "";
    if (!value.matches(pattern)) {
      throw new SettingException(complaint);
    }
    return value;
  }
}
