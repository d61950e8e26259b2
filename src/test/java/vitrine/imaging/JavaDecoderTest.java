package vitrine.imaging;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class JavaDecoderTest extends DecoderContract {
  @Override
  String engine() {
    return "java";
  }

  @Test
  void saysToInstallLibvipsForHeic() {
    assertThatThrownBy(() -> decoders().header(Path.of("any"), Format.HEIC))
        .hasMessageContaining("Install libvips");
  }
}
