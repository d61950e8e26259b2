package vitrine.imaging.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.Channels;
import java.util.Arrays;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.boot.App;
import vitrine.imaging.Box;
import vitrine.imaging.Output;
import vitrine.rendition.Rendition;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;
import vitrine.support.Programs;

class OddPicturesTest {
  @ParameterizedTest
  @ValueSource(strings = {"java", "vips"})
  void eachEngineShowsThemOrSaysHowToSaveThem(String engine) throws IOException {
    Programs.require(engine.equals("java") || Vips.load().isPresent(), "libvips");
    byte[] jpeg = Fixtures.photo("");
    try (App app = InProcess.open(Map.of("VITRINE_IMAGE_ENGINE", engine))) {
      Map<String, byte[]> files =
          Map.of(
              "spare-rgb.tif",
              OddFiles.tiff(2, 8, OddFiles.RGB),
              "spare-cmyk.tif",
              OddFiles.tiff(5, 8, OddFiles.CMYK),
              "lab.tif",
              OddFiles.tiff(8, 16, OddFiles.LAB),
              "lab.psd",
              OddFiles.psd(9),
              "big.tif",
              Fixtures.encode(Fixtures.quarters(8, 8), "bigtiff"),
              "no-end.jpg",
              Arrays.copyOf(jpeg, jpeg.length - 2));
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        try (Rendition shown =
            app.renditions.open(
                InProcess.upload(app, file.getKey(), file.getValue(), Map.of()),
                Box.ofWidth(100),
                Output.PNG)) {
          assertThat(Fixtures.corners(ImageIO.read(Channels.newInputStream(shown.channel()))))
              .as(file.getKey())
              .isEqualTo("RGBY");
        }
      }
      assertThatThrownBy(() -> InProcess.upload(app, "inks.psd", OddFiles.psd(7), Map.of()))
          .hasMessageContaining("of a kind that cannot be read")
          .hasMessageContaining("save it as");
    }
  }
}
