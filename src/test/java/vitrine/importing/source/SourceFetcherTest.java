package vitrine.importing.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.boot.App;
import vitrine.db.Paging;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.support.OnSources;
import vitrine.support.Programs;
import vitrine.support.WebHost;

class SourceFetcherTest extends OnSources {
  private final AtomicReference<String> file = new AtomicReference<>();
  private final List<Integer> statuses = new CopyOnWriteArrayList<>();

  @Override
  protected Map<String, String> settings() {
    return Map.of("VITRINE_PRIVATE_HOSTS", "127.0.0.1,127.0.0.2");
  }

  /** It wants a password, and knows an ETag if it is told to. */
  private WebHost erp(boolean withTags) throws IOException {
    statuses.clear();
    file.set(parts("A", "B"));
    return new WebHost(
        "127.0.0.1",
        exchange -> {
          String tag = withTags ? "\"" + file.get().hashCode() + "\"" : "";
          boolean known =
              "Basic ZXJwOnPDtmNyZXQ="
                  .equals(exchange.getRequestHeaders().getFirst("Authorization"));
          int status =
              !known
                  ? 401
                  : tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match")) ? 304 : 200;
          statuses.add(status);
          WebHost.answer(
              exchange,
              status,
              status == 200 ? file.get().getBytes(UTF_8) : new byte[0],
              "ETag",
              tag);
        });
  }

  private long scheduled(WebHost host) {
    return source(
        "url",
        host.url("/parts.csv"),
        "username",
        "erp",
        "password",
        "söcret",
        "schedule",
        "hourly",
        "holdAbovePercent",
        60);
  }

  /** Gives the states of the source's runs, the newest first. */
  private List<Run.State> anHourLater(long source) {
    clock.skip(Duration.ofHours(1));
    List<String> jobs = app.sourceFetcher.request();
    assertThat(app.sourceFetcher.request()).as("another node finds nothing due").isEmpty();
    jobs.forEach(app.jobRunner::finish);
    return await()
        .until(
            () ->
                app.sources.runsOf(source, new Paging(1, 9)).items().stream()
                    .map(Run::state)
                    .toList(),
            states -> !states.contains(Run.State.RUNNING));
  }

  @ParameterizedTest
  @CsvSource({"true, 304", "false, 200"})
  void anUnchangedFileCostsOneRequestAndMakesNoRun(boolean withTags, int answer)
      throws IOException {
    try (WebHost host = erp(withTags)) {
      long source = scheduled(host);
      anHourLater(source);
      assertThat(anHourLater(source)).containsExactly(Run.State.DONE);
      assertThat(statuses).containsExactly(200, answer);
      file.set(parts("A", "C"));
      assertThat(anHourLater(source)).hasSize(2);
      assertThat(product("C")).isNotNull();
    }
  }

  @Test
  void theScheduleLeavesAnUndoAloneAndAPersonCanRunTheFileAgain() throws IOException {
    try (WebHost host = erp(true)) {
      long source = scheduled(host);
      anHourLater(source);
      undo(newestChange());
      assertThat(anHourLater(source)).hasSize(1);
      assertThat(
              app.sourceRuns
                  .finish(app.sourceFetcher.fetchNow(STAFF, source, false))
                  .report()
                  .created())
          .isEqualTo(2);
      assertThat(app.sourceFetcher.fetchNow(STAFF, source, false).sameFile()).isTrue();
    }
  }

  @Test
  void aFailureShowsUntilTheHostAnswersAgain() throws IOException {
    try (WebHost host = erp(true)) {
      long source = scheduled(host);
      anHourLater(source);
      app.sources.change(STAFF, source, Jsons.object("password", "wrong"));
      anHourLater(source);
      assertThat(anHourLater(source)).containsExactly(Run.State.FAILED, Run.State.DONE);
      assertThat(app.sources.needingALook())
          .singleElement()
          .satisfies(run -> assertThat(run.findings().reasons().toString()).contains("401"));
      app.sources.change(STAFF, source, Jsons.object("password", "söcret"));
      anHourLater(source);
      assertThat(app.sources.needingALook()).isEmpty();
    }
  }

  @Test
  void thePasswordGoesToNoOtherHost() throws IOException {
    List<String> heard = new CopyOnWriteArrayList<>();
    try (WebHost other =
            new WebHost(
                "127.0.0.2",
                exchange -> {
                  heard.addAll(
                      exchange.getRequestHeaders().getOrDefault("Authorization", List.of()));
                  boolean isFile = exchange.getRequestURI().getPath().equals("/file");
                  WebHost.answer(
                      exchange,
                      isFile ? 200 : 302,
                      parts("A").getBytes(UTF_8),
                      "Location",
                      "/file");
                });
        WebHost own =
            new WebHost(
                "127.0.0.1",
                exchange ->
                    WebHost.answer(exchange, 302, new byte[0], "Location", other.url("/")))) {
      long source = scheduled(own);
      assertThat(anHourLater(source)).containsExactly(Run.State.DONE);
      assertThat(heard).isEmpty();
      assertThat(
              app.sources
                  .change(STAFF, source, Jsons.object("url", other.url("/")))
                  .settings()
                  .password())
          .isEmpty();
    }
  }

  @Test
  void aRestoredSourceIsPausedAndKeepsItsHeldRunAndItsProducts() throws IOException {
    try (WebHost host = erp(true);
        App copy = open(settings())) {
      long source = scheduled(host);
      anHourLater(source);
      Run held = drop(source, parts("C"));
      Path backup = Programs.folder("backup").resolve("backup.zip");
      try (OutputStream out = Files.newOutputStream(backup)) {
        app.backup.write(out);
      }
      copy.restore.from(backup);
      assertThat(copy.sources.get(source))
          .extracting(found -> found.settings().paused(), Source::nextRunAt)
          .containsExactly(true, null);
      assertThat(copy.sourceRuns.finish(copy.sourceRuns.approve(STAFF, held.id())).run())
          .map(run -> run.findings().missing())
          .contains(2);
      assertThat(copy.sources.change(STAFF, source, Jsons.object("paused", false)).nextRunAt())
          .isNotNull();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3:00, 2027-01-05T01:59:00Z, 2027-01-05T02:00:00Z",
    "03:00, 2027-01-05T02:00:00Z, 2027-01-06T02:00:00Z",
    "02:30, 2027-03-27T12:00:00Z, 2027-03-28T01:30:00Z",
    "02:30, 2027-10-31T00:30:01Z, 2027-11-01T01:30:00Z",
    "Hourly, 2027-01-05T02:00:00Z, 2027-01-05T03:00:00Z"
  })
  void aScheduleFollowsTheSitesClock(String typed, Instant now, Instant next) {
    assertThat(Schedule.parse(typed).nextAfter(now, ZoneId.of("Europe/Berlin"))).contains(next);
  }

  @Test
  void aSlowFetchGivesWayToAFileThatCameMeanwhile() throws IOException {
    AtomicLong source = new AtomicLong();
    try (WebHost host =
        new WebHost(
            "127.0.0.1",
            exchange -> {
              drop(source.get(), "SKU,Price\nA,12");
              WebHost.answer(exchange, 200, "SKU,Price\nA,11".getBytes(UTF_8));
            })) {
      source.set(source("url", host.url("/")));
      assertThatThrownBy(() -> app.sourceFetcher.fetchNow(STAFF, source.get(), false))
          .isInstanceOfSatisfying(Problem.class, e -> assertThat(e.isPassing()).isTrue());
      assertThat(fields("A", "price")).isEqualTo("12.00");
    }
  }
}
