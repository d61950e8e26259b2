package vitrine.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import vitrine.support.Node;
import vitrine.support.Programs;
import vitrine.support.Site;

class WatchIT {
  @Test
  void editsOfATagAndAStyleShowOnReload() throws IOException {
    Path webapp = Programs.folder("webapp");
    PathUtils.copyDirectory(Path.of("webapp"), webapp);
    try (Node node = new Node(Map.of()).start("--watch", webapp.toString())) {
      Site visitor = node.visitor();
      String style =
          visitor
              .get("/login")
              .expect(200)
              .text()
              .replaceFirst("(?s).*\"(/static/\\w+/css/site.css)\".*", "$1");
      Files.writeString(
          webapp.resolve("WEB-INF/tags/post.tag"),
          "<p>An edited tag</p>",
          StandardOpenOption.APPEND);
      Files.writeString(
          webapp.resolve("static/css/site.css"), ".edited {}", StandardOpenOption.APPEND);
      await().until(() -> visitor.get("/login").text().contains("An edited tag"));
      await().until(() -> visitor.get(style).text().contains(".edited"));
      assertThat(visitor.get(style).header("Cache-Control")).isEqualTo("no-cache");
    }
  }
}
