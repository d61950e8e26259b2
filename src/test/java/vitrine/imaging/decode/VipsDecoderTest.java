package vitrine.imaging.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vitrine.imaging.Box;
import vitrine.imaging.Format;
import vitrine.support.Fixtures;
import vitrine.support.Programs;
import vitrine.text.Text;

class VipsDecoderTest extends DecoderContract {
  @Override
  String engine() {
    return "vips";
  }

  @ParameterizedTest
  @EnumSource(names = {"HEIC", "AVIF"})
  void readsWhatOnlyLibvipsCan(Format format, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("picture." + Text.label(format));
    Programs.succeed(
        Programs.find("vips"),
        "copy",
        Files.write(folder.resolve("source.jpg"), Fixtures.photo("")).toString(),
        file.toString());
    assertThat(Fixtures.corners(render(file, format, "{}", Box.ofWidth(100)))).isEqualTo("RGBY");
  }

  @Test
  void loadersThatAreNotNeededAreBlocked(@TempDir Path folder) throws IOException {
    Path svg =
        Files.writeString(
            folder.resolve("a.svg"),
            "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>");
    try (Vips.Work work = Vips.load().orElseThrow().new Work()) {
      assertThatThrownBy(() -> work.make("svgload", svg.toString(), List.of()))
          .hasMessageContaining("blocked");
    }
  }
}
