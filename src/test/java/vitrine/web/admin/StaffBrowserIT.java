package vitrine.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.interactions.Actions;
import vitrine.support.Browser;
import vitrine.support.Fixtures;
import vitrine.support.OnServer;
import vitrine.support.Programs;
import vitrine.support.Reply;

@Tag("browser")
class StaffBrowserIT extends OnServer {
  private Browser browser;

  @BeforeEach
  void signInAsAdmin() {
    browser = new Browser(visitor, true).signIn();
  }

  @AfterEach
  void close() {
    browser.close();
  }

  private Path file(String name, byte[] bytes) throws IOException {
    return Files.write(Programs.folder("pick").resolve(name), bytes);
  }

  @Test
  void aPictureIsTurnedCroppedMarkedAndReverted() {
    String id = editor.upload("", "a.jpg", Fixtures.photo(word));
    browser.open("/admin/edit/" + id).press("main", "Rotate right").press("main", "1:1");
    browser.until(
        () -> browser.find("[data-preview]").getDomProperty("naturalHeight").equals("480"));
    new Actions(browser.driver).dragAndDropBy(browser.find(".crop"), 0, -150).perform();
    browser.find("[data-preview]").click();
    browser.type("text.text", "Aurel {date}").type("alt", "A kettle").submit(".save-bar", "Save");
    Reply file = editor.get("/api/files/" + id);
    assertThat(
            Stream.of(
                    "/edits/rotate",
                    "/edits/crop/y",
                    "/edits/crop/height",
                    "/edits/focus/x",
                    "/edits/text/text",
                    "/alt")
                .map(file::at))
        .containsExactly("90", "0", "480", "0.5", "Aurel {date}", "A kettle");
    browser.press("main", "Rotate right");
    assertThat(Stream.of("crop.x", "crop.y", "crop.width").map(browser::value))
        .as("the crop turns with the picture")
        .containsExactly("160", "0", "480");
    browser.leaving(() -> browser.press(".save-bar", "Revert to original").confirm());
    assertThat(editor.get("/api/files/" + id).at("/edits")).isEqualTo("{}");
  }

  @Test
  void aLargeReleaseIsPublishedByTusAndATakenLabelKeepsWhatWasTyped() throws IOException {
    String id = editor.upload("release=1", "fw.bin", Fixtures.bytes(9, word));
    byte[] bytes = Fixtures.bytes(9 << 20, word);
    browser
        .expectError("409")
        .open("/admin/files/" + id)
        .type("release", "1")
        .type("notes", "Größer");
    browser.find("[data-release] input").sendKeys(file("fw.bin", bytes).toString());
    browser
        .press("main", "Publish")
        .until(() -> browser.find("[data-release] .fault").getText().contains("already exists"));
    browser.type("release", "2").submit("main", "Publish");
    Reply releases = editor.get("/releases/" + id + ".json");
    assertThat(Stream.of("/latest/notes", "/latest/sha256").map(releases::at))
        .containsExactly("Größer", Fixtures.sha256(bytes));
  }

  @Test
  void photosAreReorderedAndRemovingTheMainOnePromotesTheNext() {
    String id = editor.product("name", word);
    Stream.of("a", "b", "c")
        .forEach(name -> editor.upload("product=" + id, name + ".jpg", Fixtures.photo(name)));
    browser
        .open("/admin/products/" + id)
        .press("[data-tile]:nth-child(3)", "Move earlier")
        .press("[data-tile]", "Remove")
        .confirm();
    assertThat(
            browser.script("return dispatchEvent(new Event('beforeunload', {cancelable: true}))"))
        .as("leaving goes without a warning")
        .isEqualTo(false);
    browser.submit(".save-bar", "Save");
    assertThat(visitor.get("/api/products/" + id).each("/gallery", "name"))
        .containsExactly("c.jpg", "b.jpg");
  }

  @Test
  void deletingCanBeUndone() {
    String id = editor.product("name", word);
    browser
        .open("/admin/products/" + id)
        .submit("main", "Delete")
        .submit("main", "Move to the trash");
    visitor.get("/api/products/" + id).expect(404);
    browser.submit("main", "Undo");
    visitor.get("/api/products/" + id).expect(200);
  }

  @Test
  void aLargeUploadResumesAfterAReloadAndEachFileHasItsOwnError() throws IOException {
    byte[] bytes = Fixtures.bytes(12 << 20, word);
    Path large = file(word + ".bin", bytes);
    org.openqa.selenium.chromium.ChromiumNetworkConditions slow =
        new org.openqa.selenium.chromium.ChromiumNetworkConditions();
    slow.setUploadThroughput(1 << 20);
    // Chromium notes that it skips the warning on leaving, since the test has not clicked.
    browser
        .expectError("422")
        .expectError("beforeunload")
        .open("/admin/library")
        .driver
        .setNetworkConditions(slow);
    browser.pick(large).until(() -> browser.script("return localStorage.length").equals(1L));
    String upload = (String) browser.script("return Object.values(localStorage)[0]");
    browser.driver.navigate().refresh();
    browser.driver.deleteNetworkConditions();
    assertThat(browser.find("[data-unfinished]").getText()).contains(word);
    browser
        .pick(large, file("empty.txt", new byte[0]))
        .until(() -> browser.texts("#files .tile a").contains(word + ".bin"));
    assertThat(browser.texts(".uploads .fault")).singleElement().asString().contains("empty");
    assertThat(admin.get("/api/files/" + admin.get(upload).at("/fileId")).at("/sha256"))
        .isEqualTo(Fixtures.sha256(bytes));
  }

  @Test
  void anUploadBySkuEndsWithASummaryAndItsFailuresFirst() throws IOException {
    editor.product("name", word, "sku", word);
    browser.expectError("422").open("/admin/library").find("[name=match]").click();
    browser
        .pick(
            file(word + ".bin", new byte[1]),
            file("stray.bin", new byte[1]),
            file("empty.bin", new byte[0]))
        .until(() -> browser.find("[data-summary]").isDisplayed());
    assertThat(browser.texts("[data-summary], .uploads strong"))
        .containsExactly(
            "Failed: 1. Matched no SKU: 1. Put on products: 1.",
            "empty.bin",
            "stray.bin",
            word + ".bin");
    assertThat(browser.accessibilityViolations()).isEmpty();
  }

  @Test
  void aSheetIsPreviewedRemappedAndImported() throws IOException {
    browser
        .expectError("422")
        .open("/admin/import")
        .pick(
            file(
                "list.csv",
                ("SKU,Name,Price,Weight\n" + word + ",Cup,3,240 g\nx" + word + ",Plate,9-12,\n")
                    .getBytes(UTF_8)))
        .submit("main", "Preview");
    assertThat(browser.texts(".figures dd")).containsExactly("1", "0", "0", "1");
    assertThat(browser.accessibilityViolations()).isEmpty();
    browser.find("option[value='#4:spec']").click();
    browser.submit(".save-bar", "Import").find("[name=skipErrors]").click();
    browser
        .submit(".save-bar", "Import")
        .until(() -> browser.texts("#progress").get(0).contains("finished"));
    assertThat(browser.accessibilityViolations()).isEmpty();
    assertThat(visitor.get("/api/products?q=" + word).each("/items", "specs"))
        .containsExactly("[{\"name\":\"Weight\",\"value\":\"240 g\"}]");
  }

  @Test
  void settingsShowOnThePublicPages() throws IOException {
    browser
        .open("/admin/settings")
        .pick(file("logo.jpg", Fixtures.photo(word)))
        .type("footer", word)
        .type("enquiryEmail", "sales@example.com")
        .submit("main", "Save");
    Document page =
        visitor.get(editor.get("/api/products/" + editor.product("name", word)).at("/url")).page();
    assertThat(page.select("footer").text()).isEqualTo(word);
    assertThat(page.select(".calls a").attr("href")).startsWith("/vitrine/enquiry?about=");
    visitor.get(page.select(".wordmark img").attr("src")).expect(200);
    admin
        .json("PATCH", "/api/site", "logoId", null, "footer", null, "enquiryEmail", null)
        .expect(200);
  }
}
