package vitrine.boot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.support.Browser;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Programs;

/** The main story, in Chromium. */
class StoryIT extends OnServer {
  @ParameterizedTest(name = "scripts on: {0}")
  @ValueSource(booleans = {true, false})
  void staffMakeAProductAndAVisitorDownloadsItsManual(boolean scripts) throws IOException {
    Path folder = Programs.folder("story");
    Path front = Files.write(folder.resolve("front.jpg"), Fixtures.photo(word));
    Path back = Files.write(folder.resolve("back.jpg"), Fixtures.photo("back" + word));
    Path manual = Files.write(folder.resolve("manual.pdf"), Fixtures.pdf());
    try (Browser browser = new Browser(visitor, scripts).expectError("422")) {
      browser
          .signIn()
          .submit("main", "Add a product")
          .pick(front, back, manual)
          .type("name", "Kettle " + word)
          .type("price", "cheap")
          .submit(".save-bar", "Save");
      assertThat(browser.texts("#h-price .fault")).isNotEmpty();
      browser.type("price", "19,99").submit(".save-bar", "Save");
      assertThat(browser.texts("[data-shelf] [data-name]"))
          .containsExactly("front.jpg", "back.jpg", "manual.pdf");

      browser
          .submit(".topbar", "Sign out")
          .type("q", word)
          .submit(".masthead", "Search")
          .submit("main", "Kettle " + word);
      assertThat(browser.texts(".price")).containsExactly("$19.99");
      browser.find(".thumbs a:last-child").click();
      browser.until(
          () ->
              ((Number) browser.script("return document.querySelector('.slides').scrollLeft"))
                      .intValue()
                  > 300);
      assertThat(browser.press(".download", "Download").downloaded())
          .hasFileName("manual.pdf")
          .hasSameBinaryContentAs(manual);
    }
  }
}
