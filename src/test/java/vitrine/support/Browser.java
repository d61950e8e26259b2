package vitrine.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium. Closing it fails the test on any console error or CSP report. */
public final class Browser implements AutoCloseable {
  public final ChromeDriver driver;
  private final Path downloads = Programs.folder("downloads");
  private final Site site;
  private final Set<String> expectedErrors = new HashSet<>();

  public Browser(Site site, boolean scripts) {
    this.site = site;
    Logger.getLogger("org.openqa.selenium").setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Programs.find("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless=new",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1440,1400",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (Programs.ROOT) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1,
            "profile.managed_default_content_settings.javascript",
            scripts ? 1 : 2,
            "credentials_enable_service",
            false,
            "profile.password_manager_leak_detection",
            false));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(new File(Programs.find("chromedriver")))
                .build(),
            options);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
  }

  public Browser open(String path) {
    driver.get(site.uri(path).toString());
    return this;
  }

  public Browser signIn() {
    return open("/login")
        .type("name", "admin")
        .type("password", Site.PASSWORD)
        .submit("main", "Sign in");
  }

  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  public List<String> texts(String selector) {
    return org.jsoup.Jsoup.parse(driver.getPageSource()).select(selector).eachText();
  }

  public String value(String name) {
    return find("[name='" + name + "']").getDomProperty("value");
  }

  public Browser type(String name, String text) {
    WebElement field = find("[name='" + name + "']");
    field.clear();
    field.sendKeys(text);
    return this;
  }

  public Browser choose(String name, String text) {
    new Select(find("select[name='" + name + "']")).selectByVisibleText(text);
    return this;
  }

  public Browser pick(Path... files) {
    find("input[type=file]")
        .sendKeys(Arrays.stream(files).map(Path::toString).collect(Collectors.joining("\n")));
    return this;
  }

  /** Presses the visible button or link with this text, by keyboard. */
  public Browser press(String within, String text) {
    find(within)
        .findElements(
            By.xpath(
                ".//*[self::button or self::a or self::summary][normalize-space(text())='"
                    + text
                    + "' or @aria-label='"
                    + text
                    + "']"))
        .stream()
        .filter(WebElement::isDisplayed)
        .findFirst()
        .orElseThrow()
        .sendKeys(Keys.ENTER);
    return this;
  }

  public Browser submit(String within, String text) {
    return leaving(() -> press(within, text));
  }

  /** Does something that leads to another page, and waits for that page. */
  public Browser leaving(Runnable action) {
    WebElement old = find("html");
    action.run();
    until(
        () -> !find("html").equals(old) && "complete".equals(script("return document.readyState")));
    return this;
  }

  public void confirm() {
    new WebDriverWait(driver, Duration.ofSeconds(20))
        .until(ExpectedConditions.alertIsPresent())
        .accept();
  }

  public Object script(String code, Object... arguments) {
    return driver.executeScript(code, arguments);
  }

  public void until(Callable<Boolean> condition) {
    await().atMost(Duration.ofSeconds(60)).pollInSameThread().ignoreExceptions().until(condition);
  }

  /** Waits for one download, and takes it out of the download folder. */
  public Path downloaded() throws IOException {
    until(
        () ->
            Programs.filesIn(downloads).size() == 1
                && !Programs.filesIn(downloads)
                    .get(0)
                    .toString()
                    .matches(".*(crdownload|org.chromium.*)"));
    Path file = Programs.filesIn(downloads).get(0);
    return Files.move(file, Programs.folder("saved").resolve(file.getFileName()));
  }

  public void emulate(int width, String scheme) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 4000, "deviceScaleFactor", 1, "mobile", false));
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  public List<String> accessibilityViolations() {
    // Axe looks for frames, and would wait for one to appear.
    driver.manage().timeouts().implicitlyWait(Duration.ZERO);
    com.deque.html.axecore.results.Results results =
        new AxeBuilder()
            .setLegacyMode()
            .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"))
            .analyze(driver);
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    assertThat(results.getPasses()).as("axe ran").isNotEmpty();
    return results.getViolations().stream()
        .map(rule -> rule.getId() + ": " + rule.getNodes().get(0).getHtml())
        .toList();
  }

  /** Chromium logs a page that is refused on purpose as an error too. */
  public Browser expectError(String text) {
    expectedErrors.add(text);
    return this;
  }

  @Override
  public void close() {
    try {
      assertThat(
              driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                  .map(LogEntry::getMessage)
                  .filter(message -> expectedErrors.stream().noneMatch(message::contains)))
          .isEmpty();
    } finally {
      driver.quit();
    }
  }
}
