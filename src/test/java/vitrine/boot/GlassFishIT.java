package vitrine.boot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.Postgres;
import vitrine.support.Programs;
import vitrine.support.Site;
import vitrine.support.Story;

/** The bare WAR on another server: twice on its own Derby, then on the server's data source. */
class GlassFishIT {
  @Test
  void runsTheStoryAndRedeploysWithoutLeaks() throws IOException {
    Path folder = Programs.folder("glassfish");
    int port = Programs.freePort();
    Process server =
        Programs.start(
            folder.resolve("log"),
            Map.of(
                "VITRINE_DATA_DIR",
                folder.resolve("data").toString(),
                "VITRINE_ADMIN_PASSWORD",
                Site.PASSWORD),
            List.of(
                Programs.JAVA,
                "-Xmx512m",
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + folder,
                "-Dorg.glassfish.startupThreadPolicy=USE_NO_THREADS",
                "-cp",
                Path.of("target/peers/glassfish.jar").toAbsolutePath()
                    + File.pathSeparator
                    + org.postgresql.Driver.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath(),
                Path.of("src/test/resources/GlassFishHost.java").toAbsolutePath().toString(),
                Integer.toString(port),
                Path.of("target/vitrine.war").toAbsolutePath().toString()));
    Site visitor = new Site("http://127.0.0.1:" + port + "/catalog");
    try (PrintWriter commands = new PrintWriter(server.getOutputStream(), true, UTF_8)) {
      for (int round = 1; round <= 3; round++) {
        if (round == 3) {
          // Another database needs a store of its own.
          PathUtils.deleteDirectory(folder.resolve("data/blobs"));
        }
        commands.println(round == 3 ? "deploy " + Postgres.newDatabase() : "deploy");
        await()
            .atMost(Duration.ofMinutes(2))
            .failFast(() -> Programs.read(folder.resolve("log")).contains("Vitrine cannot start"))
            .ignoreExceptions()
            .untilAsserted(
                () ->
                    assertThat(visitor.get("/api/health").status())
                        .as(Programs.read(folder.resolve("log")))
                        .isEqualTo(200));
        assertThat(visitor.get("/api/products").at("/total")).isEqualTo(round == 2 ? "1" : "0");
        if (round == 1) {
          Story.create(visitor, "Kettle");
          Story.visit(visitor, "Kettle");
        }
        // The decoder and the WebP writer have native code, which must load anew.
        Site admin = visitor.asAdmin();
        assertThat(
                Fixtures.corners(
                    admin
                        .get(
                            "/images/"
                                + admin.upload("", "a.jpg", Fixtures.photo(round))
                                + "?format=webp")
                        .image()))
            .isEqualTo("RGBY");
        commands.println("undeploy");
        int undeployed = round;
        await()
            .atMost(Duration.ofMinutes(1))
            .until(
                () ->
                    Programs.read(folder.resolve("log")).split("Threads left", -1).length
                        > undeployed);
        assertThat(
                Programs.read(folder.resolve("log"))
                    .lines()
                    .filter(line -> line.startsWith("Threads left")))
            .containsOnly("Threads left: []");
      }
    } finally {
      Programs.stop(server);
    }
  }
}
