package vitrine.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.account.Actor;
import vitrine.boot.App;
import vitrine.event.Event;
import vitrine.event.EventType;
import vitrine.media.MediaFile;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;
import vitrine.support.Programs;

class ReleasesTest extends InProcess {
  private MediaFile file;

  private MediaFile publish(String label, boolean early) {
    file =
        upload(
            "fw-" + label + ".bin",
            Fixtures.bytes(100, label),
            Map.of(
                "release",
                label,
                "prerelease",
                Boolean.toString(early),
                "replace",
                file == null ? "" : file.id(),
                "visibility",
                "public"));
    return file;
  }

  @BeforeEach
  void forgetTheFile() {
    file = null;
  }

  /**
   * A step is a label to publish, with ? for a prerelease, or a change: -withdraw, +reinstate,
   * !make final, ~make a prerelease.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2|2|2|false",
        "1 ?2|1|1|false",
        "?1|1||false",
        "1 2 1|2|2|false",
        "1 2 3 -2|3|3|false",
        "1 ?2 3 -3|1|1|false",
        "1 2 -2 +2|2|2|false",
        "1 ?2 !2|2|2|false",
        "?1 2 !1|2|2|false",
        "1 2 ~2|1|1|false",
        "1 -1|1||true",
        "1 -1 +1|1|1|false",
        "1 -1 ?2|1||true",
        "1 -1 2|2|2|false",
        "1 2 -2 2|1|1|false"
      })
  void thePresentContentFollowsTheReleases(
      String steps, String present, String latest, boolean gone) {
    for (String step : steps.split(" ")) {
      char verb = step.charAt(0);
      String label = step.substring(step.length() - 1);
      if ("-+!~".indexOf(verb) < 0) {
        publish(label, verb == '?');
      } else {
        app.releases.change(
            STAFF,
            file.id(),
            label,
            new Release.Change(
                Optional.empty(),
                Optional.of(verb == '~').filter(any -> verb == '!' || verb == '~'),
                Optional.of(verb == '-').filter(any -> verb == '-' || verb == '+')));
      }
    }
    MediaFile now = app.library.get(file.id());
    assertThat(now.released().label()).isEqualTo(present);
    assertThat(now.name()).isEqualTo("fw-" + present + ".bin");
    assertThat(now.content().sha256()).isEqualTo(Fixtures.sha256(Fixtures.bytes(100, present)));
    assertThat(app.releases.latest(now).map(Release::label)).isEqualTo(Optional.ofNullable(latest));
    assertThat(List.of(now.isVisibleTo(Actor.VISITOR), now.isDownloadableBy(Actor.VISITOR)))
        .containsOnly(!gone);
  }

  @Test
  void contentWithNoLabelIsNoReleaseAndStaysWhenOneIsWithdrawn() {
    publish("1", false);
    publish("2", false);
    long before = app.events.lastSequence();
    upload("fw.bin", Fixtures.bytes(100, "plain"), Map.of("replace", file.id()));
    app.releases.change(
        STAFF,
        file.id(),
        "2",
        new Release.Change(Optional.empty(), Optional.empty(), Optional.of(true)));
    assertThat(app.library.get(file.id()).released().label()).isEmpty();
    assertThat(app.events.after(before, 9))
        .filteredOn(event -> event.type() == EventType.RELEASE_WITHDRAWN)
        .extracting(Event::subjectId)
        .containsExactly(file.id() + "/2");
  }

  @Test
  void onlyAPurgeByHandFreesTheBytesOfARelease() throws IOException {
    publish("kept", false);
    publish("L".repeat(50), true);
    String sha256 = Fixtures.sha256(Fixtures.bytes(100, "L".repeat(50)));
    app.fileTrash.setTrashed(STAFF, file.id(), true);
    sweepIn(Duration.ofDays(400));
    Path archive = Programs.folder("backup").resolve("site.zip");
    app.backup.write(Files.newOutputStream(archive));
    try (App restored = open(Map.of())) {
      restored.restore.from(archive);
      assertThat(restored.releases.find(file.id(), "L".repeat(50))).isPresent();
      assertThat(restored.blobs.fault(sha256)).isEmpty();
    }
    app.fileTrash.purge(STAFF, file.id());
    sweepIn(Duration.ofDays(401));
    assertThat(app.blobs.fault(sha256)).contains("missing");
  }
}
