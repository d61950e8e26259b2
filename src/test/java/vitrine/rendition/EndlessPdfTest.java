package vitrine.rendition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vitrine.imaging.Box;
import vitrine.imaging.Output;
import vitrine.media.MediaFile;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;
import vitrine.support.Programs;

class EndlessPdfTest extends InProcess {
  @Override
  protected Map<String, String> settings() {
    return Map.of("VITRINE_PDF_SECONDS", "5");
  }

  private static List<ProcessHandle> helpers() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("vitrine-pdf"))
        .toList();
  }

  private long lengthOf(MediaFile file, int width) {
    return Programs.unchecked(
        () -> {
          try (Rendition rendition = app.renditions.open(file, Box.ofWidth(width), Output.JPEG)) {
            return rendition.length();
          }
        });
  }

  @Test
  void itsDrawingIsEndedOnceAndAllElseGoesOn() throws IOException {
    MediaFile endless = upload("endless.pdf", Fixtures.endlessPdf(), Map.of());
    List<ProcessHandle> drawing = helpers();
    List<CompletableFuture<Long>> previews =
        IntStream.range(100, 108)
            .mapToObj(
                width ->
                    CompletableFuture.supplyAsync(
                        () -> lengthOf(endless, width), task -> new Thread(task).start()))
            .toList();

    assertThat(lengthOf(upload("a.jpg", Fixtures.photo("beside"), Map.of()), 150)).isPositive();
    assertThat(previews).noneMatch(CompletableFuture::isDone);
    MediaFile manual = upload("manual.pdf", Fixtures.pdf(), Map.of());

    assertThat(previews)
        .allSatisfy(preview -> assertThatThrownBy(preview::join).hasMessageContaining("5 seconds"));
    assertThat(drawing).isNotEmpty().anyMatch(helper -> !helper.isAlive());
    assertThat(app.library.get(endless.id()).hasPreview()).isFalse();
    assertThat(lengthOf(manual, 150)).isPositive();

    assertThatThrownBy(() -> lengthOf(app.library.get(endless.id()), 300))
        .hasMessageContaining("nothing at this address");
  }
}
