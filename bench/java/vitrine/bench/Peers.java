package vitrine.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import vitrine.support.Nginx;
import vitrine.support.Programs;
import vitrine.support.Site;

/** nginx and Tomcat's DefaultServlet, serving one folder with their access logs off. */
final class Peers implements AutoCloseable {
  private final Path base = Programs.folder("peers");
  private final int nginxPort = Programs.freePort();
  private final int tomcatPort = Programs.freePort();
  private final List<Process> processes = new ArrayList<>();

  Peers() throws IOException {
    Files.createDirectories(folder());
    Files.writeString(
        base.resolve("nginx.conf"),
        Nginx.wrap(
            "server { listen 127.0.0.1:%d; root %s; sendfile on; tcp_nopush on; dav_methods PUT; client_max_body_size 0; }"
                .formatted(nginxPort, folder())));
    processes.add(
        Programs.start(
            base.resolve("nginx.log"),
            Map.of(),
            List.of(
                Programs.find("nginx"),
                "-p",
                base.toString(),
                "-c",
                "nginx.conf",
                "-e",
                "stderr")));
    Path conf = Files.createDirectories(base.resolve("conf"));
    Files.copy(Path.of("/usr/share/tomcat10/skel/conf/web.xml"), conf.resolve("web.xml"));
    Files.writeString(
        conf.resolve("server.xml"),
        """
        <Server port="-1"><Service name="Catalina">
          <Connector address="127.0.0.1" port="%d" maxKeepAliveRequests="-1"/>
          <Engine name="Catalina" defaultHost="localhost"><Host name="localhost" appBase="webapps"/></Engine>
        </Service></Server>
        """
            .formatted(tomcatPort));
    processes.add(
        Programs.start(
            base.resolve("tomcat.log"),
            Map.of(
                "CATALINA_BASE",
                base.toString(),
                "CATALINA_OPTS",
                "-Xmx512m",
                "JAVA_HOME",
                System.getProperty("java.home")),
            List.of("/usr/share/tomcat10/bin/catalina.sh", "run")));
    Programs.awaitPort(nginxPort);
    assertThat(tomcat().get("/absent").status()).isEqualTo(404);
  }

  Path folder() {
    return base.resolve("webapps/ROOT");
  }

  Site nginx() {
    return new Site("http://127.0.0.1:" + nginxPort);
  }

  Site tomcat() {
    Programs.awaitPort(tomcatPort);
    return new Site("http://127.0.0.1:" + tomcatPort);
  }

  @Override
  public void close() {
    processes.forEach(Programs::stop);
  }
}
