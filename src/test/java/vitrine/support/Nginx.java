package vitrine.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** nginx on loopback with the configuration in deploy/, changed only in its ports and folders. */
public final class Nginx implements AutoCloseable {
  private final int port = Programs.freePort();
  private final Process process;

  /** Pretends that it ends TLS, by telling the nodes that requests came over https. */
  public Nginx(List<Node> nodes, boolean https) throws IOException {
    String program = Programs.find("nginx");
    Path folder = Programs.folder("nginx");
    String site =
        Files.readString(Path.of("deploy/nginx.conf"))
            .replace("listen [::]:80;", "")
            .replace("listen 80;", "listen 127.0.0.1:" + port + ";")
            .replace(
                "server 127.0.0.1:8080;",
                nodes.stream()
                    .map(node -> "server 127.0.0.1:" + node.port() + ";")
                    .collect(Collectors.joining()))
            .replace("/var/cache/nginx-vitrine", folder.resolve("cache").toString())
            .replace("/var/lib/vitrine", nodes.get(0).data().toString())
            .replace("$scheme", https ? "https" : "$scheme");
    Files.writeString(folder.resolve("nginx.conf"), wrap(site));
    process =
        Programs.start(
            folder.resolve("log"),
            Map.of(),
            List.of(program, "-p", folder.toString(), "-c", "nginx.conf", "-e", "stderr"));
    Programs.awaitPort(port);
  }

  public String address() {
    return "http://127.0.0.1:" + port;
  }

  @Override
  public void close() {
    Programs.stop(process);
  }

  /** A whole configuration that keeps all its files in nginx's own folder. */
  public static String wrap(String site) {
    String temporary =
        Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
            .map(kind -> kind + "_temp_path " + kind + ";")
            .collect(Collectors.joining());
    return (Programs.ROOT ? "user root;" : "")
        + "daemon off; pid pid; events {} http { access_log off; "
        + temporary
        + "\n"
        + site
        + "}";
  }
}
