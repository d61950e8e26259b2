package vitrine.imaging.decode;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import vitrine.imaging.Format;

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
