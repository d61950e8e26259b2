package vitrine.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.json.JsonObject;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import vitrine.json.Jsons;
import vitrine.support.Fixtures;

class WatermarksTest {
  private static Rectangle marked(JsonObject edits, BufferedImage logo) throws IOException {
    BufferedImage image = new BufferedImage(600, 300, BufferedImage.TYPE_INT_RGB);
    Pipeline.watermark(image, EditsJson.read(edits), logo);
    return IntStream.range(0, 600 * 300)
        .filter(i -> (image.getRGB(i % 600, i / 600) & 0xffffff) != 0)
        .mapToObj(i -> new Rectangle(i % 600, i / 600, 1, 1))
        .reduce(Rectangle::union)
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "top-left, 30, 30",
    "top, 240, 30",
    "top-right, 450, 30",
    "left, 30, 120",
    "center, 240, 120",
    "right, 450, 120",
    "bottom-left, 30, 210",
    "bottom-center, 240, 210",
    "bottom-right, 450, 210"
  })
  void placesALogoByPercentOfTheWidth(String position, int x, int y) throws IOException {
    assertThat(
            marked(
                Jsons.object(
                    "logo",
                    Jsons.object("fileId", "a", "size", 20, "padding", 5, "position", position)),
                Fixtures.quarters(120, 60)))
        .isEqualTo(new Rectangle(x, y, 120, 60));
  }

  @Test
  void textTooLongForThePictureShrinksToFit() throws IOException {
    Rectangle mark =
        marked(
            Jsons.object(
                "text", Jsons.object("text", "A long line of text", "size", 50, "padding", 5)),
            null);
    assertThat(List.of(mark.x, mark.x + mark.width)).containsExactly(30, 570);
  }

  @ParameterizedTest
  @EnumSource
  void fontsCoverLatinGreekAndCyrillicAndRefuseTheRest(Typeface font) {
    assertThatThrownBy(() -> font.requireDrawable("Größe © Ωμέγα Жук 漢 ب"))
        .hasMessageContaining("“漢ب”");
  }
}
