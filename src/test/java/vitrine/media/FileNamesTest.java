package vitrine.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamesTest {
  @ParameterizedTest
  @CsvSource({
    "C:\\Users\\a\\b.txt, b.txt",
    "../../etc/passwd, passwd",
    "e\u0301.txt, é.txt",
    "'a\r\nb.txt', ab.txt",
    ".., file",
    "'', file",
    "a\u202Egpj.exe, agpj.exe"
  })
  void cleans(String sent, String stored) {
    assertThat(FileNames.clean(sent)).isEqualTo(stored);
  }

  @Test
  void shortensBeforeTheExtension() {
    assertThat(FileNames.clean("x".repeat(500) + ".jpeg"))
        .hasSize(FileNames.MAX_LENGTH)
        .endsWith("x.jpeg");
  }

  @Test
  void sortsNaturally() {
    assertThat(Stream.of("AB-1_10.jpg", "ab-1_2.JPG", "AB-1.png").sorted(FileNames.NATURAL_ORDER))
        .containsExactly("AB-1.png", "ab-1_2.JPG", "AB-1_10.jpg");
  }
}
