package vitrine.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import vitrine.config.SettingException;

/** Payara Micro in this process, with the WAR deployed and {@code payara-config/} applied. */
record Server(Bundle bundle, String bind, int port, String root) {
  /** The application sets this to nothing when it has started, or to the reason why it has not. */
  static final String OUTCOME = "vitrine.start.failure";

  private static final String LISTENER =
      "set configs.config.server-config.network-config.network-listeners.network-listener.http-listener.address=";

  void start(boolean verbose) throws IOException, ReflectiveOperationException {
    InetAddress address = requireFreePort();
    if (System.getenv("VITRINE_MAX_TRANSFERS") == null) {
      System.getProperties().putIfAbsent("vitrine.max.transfers", "12000");
    }
    try (InputStream in = Files.newInputStream(bundle.config("system.properties"))) {
      Properties defaults = new Properties();
      defaults.load(in);
      defaults.forEach(System.getProperties()::putIfAbsent);
    }
    Path commands = bundle.config("pre-boot-commands.txt");
    Files.writeString(
        commands, LISTENER + address.getHostAddress() + "\n", StandardOpenOption.APPEND);
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--noHazelcast",
                "--disablePhoneHome",
                "--port",
                Integer.toString(port),
                "--rootDir",
                Files.createDirectories(bundle.folder().resolve("domain")).toString(),
                "--prebootCommandFile",
                commands.toString(),
                "--postbootCommandFile",
                bundle.config("post-boot-commands.txt").toString(),
                "--contextRoot",
                root,
                "--deploy",
                bundle.application().toString()));
    if (!verbose) {
      arguments.addAll(List.of("--logProperties", bundle.config("logging.properties").toString()));
    }
    System.out.println("Starting Vitrine");
    Class.forName("fish.payara.micro.PayaraMicro")
        .getMethod("main", String[].class)
        .invoke(null, (Object) arguments.toArray(String[]::new));
    String failure =
        System.getProperty(
            OUTCOME, "The server did not deploy it. Run it with --verbose to see why.");
    if (!failure.isEmpty()) {
      throw new SettingException(failure);
    }
    String host =
        address.isAnyLocalAddress() ? "127.0.0.1" : bind.contains(":") ? "[" + bind + "]" : bind;
    String url = "http://" + host + ":" + port + (root.equals("/") ? "" : root) + "/";

    System.out.println("Vitrine is ready at " + url + " and staff sign in at " + url + "login");
  }

  private InetAddress requireFreePort() {
    try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getByName(bind))) {
      return probe.getInetAddress();
    } catch (IOException | IllegalArgumentException e) {
      throw new SettingException(
          "Port "
              + port
              + " on "
              + bind
              + " cannot be used ("
              + e.getMessage()
              + "). Change --port or VITRINE_BIND.",
          e);
    }
  }
}
