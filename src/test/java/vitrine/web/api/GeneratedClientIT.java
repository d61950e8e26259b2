package vitrine.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Programs;
import vitrine.support.Site;

/** Not on PostgreSQL, since the client is the same there. */
@Tag("browser")
class GeneratedClientIT extends OnServer {
  @Test
  void aGeneratedClientCompilesAndRunsTheFirstExample() throws IOException {
    Path folder = Programs.folder("client");
    Path description =
        Files.write(folder.resolve("openapi.json"), visitor.get("/api/openapi.json").bytes());
    Programs.succeed(
        Programs.JAVA,
        "-XX:TieredStopAtLevel=1",
        "-jar",
        Path.of("target/peers/openapi-generator.jar").toAbsolutePath().toString(),
        "generate",
        "-g",
        "typescript-fetch",
        "-i",
        description.toString(),
        "-o",
        folder.resolve("source").toString());
    Programs.succeed(
        Programs.find("node"),
        Programs.fromNpm("typescript/bin/tsc").toString(),
        "--target",
        "es2022",
        "--module",
        "commonjs",
        "--outDir",
        folder.resolve("client").toString(),
        folder.resolve("source/index.ts").toString());
    Programs.Result run =
        Programs.run(
            Map.of(),
            Programs.node(
                "first-example.js",
                folder.resolve("client"),
                visitor.base(),
                Site.PASSWORD,
                word,
                Files.write(folder.resolve("front.jpg"), Fixtures.photo(word))));
    assertThat(run.output().lines()).endsWith("179.10 image/jpeg true");
  }
}
