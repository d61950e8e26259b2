package vitrine.web.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import vitrine.support.Browser;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Site.Piece;

@Tag("browser")
class VisitorBrowserIT extends OnServer {
  @Test
  void everyNameSavesRight() throws IOException {
    try (Browser browser = new Browser(visitor, true)) {
      for (String name :
          List.of(
              "a, b; c.bin",
              "it's 100% + #1.bin",
              "%41.bin",
              "사용 설명서.bin",
              "box 📦.bin",
              "5\" disk.bin")) {
        browser.open(
            editor
                .get(
                    "/api/files/"
                        + editor.upload("visibility=public", name, Fixtures.bytes(9, word)))
                .at("/url"));
        // Chromium itself puts an underscore for a double quote, which Windows forbids.
        assertThat(browser.downloaded()).hasFileName(name.replace('"', '_'));
      }
    }
  }

  @Test
  void theLightboxAndVideosWorkByKeyboard() throws IOException {
    String id = editor.product("name", word);
    editor
        .multipart(
            "/uploads?product=" + id,
            Piece.file("a.jpg", Fixtures.photo(word)),
            Piece.file("b.jpg", Fixtures.photo("b")),
            Piece.file("clip.mp4", Fixtures.video()))
        .expect(201);
    try (Browser browser = new Browser(visitor, true)) {
      WebElement opener = browser.open("/products/" + id).find("a[data-lightbox]");
      opener.sendKeys(Keys.ENTER);
      new Actions(browser.driver).sendKeys(Keys.ARROW_RIGHT).perform();
      assertThat(browser.texts("[data-counter], [data-caption]")).containsExactly("2 / 2", word);
      new Actions(browser.driver)
          .dragAndDropBy(browser.find(".lightbox-stage img"), 120, 0)
          .perform();
      assertThat(browser.press(".lightbox", "Zoom").texts(".lightbox:has(.zoomed) [data-counter]"))
          .containsExactly("1 / 2");
      assertThat(browser.accessibilityViolations()).isEmpty();
      new Actions(browser.driver).sendKeys(Keys.ESCAPE).perform();
      browser.until(() -> browser.driver.switchTo().activeElement().equals(opener));

      browser.until(() -> browser.script("return history.state") == null);
      opener.sendKeys(Keys.ENTER);
      browser.driver.navigate().back();
      browser.until(() -> browser.texts(".lightbox[open]").isEmpty() && opener.isDisplayed());

      WebElement video = browser.find("video");
      browser.until(() -> !"0".equals(video.getDomProperty("readyState")));
      browser.script("arguments[0].currentTime = 15", video);
      browser.until(
          () ->
              (Boolean)
                  browser.script(
                      "const v = arguments[0]; return !v.seeking && v.readyState > 1 &&"
                          + " v.currentTime === 15",
                      video));
    }
  }
}
