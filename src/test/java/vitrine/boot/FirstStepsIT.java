package vitrine.boot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vitrine.support.Browser;
import vitrine.support.Node;
import vitrine.support.Programs;

/** Follows the manual's short paths that begin with an empty installation. */
class FirstStepsIT {
  @Test
  void fromAServerToABackedUpSite() throws IOException {
    Programs.find("jq");
    Path folder = Programs.folder("first-server");
    Files.copy(Path.of("target/vitrine.jar"), folder.resolve("vitrine.jar"));
    int port = Programs.freePort();
    String commands =
        Manual.commandsOf("start-server", "http://127.0.0.1:" + port)
            .replace("--port 8080", "--port " + port)
            .replace("java -Xmx", Programs.JAVA + " -XX:TieredStopAtLevel=1 -Xshare:auto -Xmx");
    assertThat(Manual.runIn(folder, commands)).contains("0 missing, 0 damaged, 0 orphaned");
    assertThat(Programs.filesIn(folder.resolve("trial/blobs")))
        .map(Programs::read)
        .contains("A first file\n");
  }

  @Test
  void fromASpreadsheetToAPublishedCatalogue() {
    try (Node node = new Node(Map.of()).start();
        Browser browser = new Browser(node.visitor(), true)) {
      browser
          .signIn()
          .submit("main", "Import a sheet")
          .pick(Path.of("docs/examples/fans.csv").toAbsolutePath())
          .submit("main", "Preview")
          .choose("specs", "Turn them all into specifications")
          .submit("main", "Update the preview")
          .submit("main", "Import");
      browser.until(
          () -> browser.texts("main").get(0).contains("The import is finished. New: 12."));
      browser
          .submit(".topbar", "View site")
          .type("q", "24 V under 40 dB")
          .submit(".masthead", "Search");
      assertThat(browser.texts("main tbody a")).containsExactly("AX-40-24", "AX-60-24");
      browser.open("/?sort=spec.Power");
      assertThat(browser.texts("main tbody a")).startsWith("AX-40-12", "AX-40-24");
      browser.open("/admin");
      assertThat(browser.texts("main").get(0))
          .contains("No import is held or has failed.", "No photo 12");
    }
  }
}
