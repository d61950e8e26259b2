package vitrine.http;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispositionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a, b.txt | attachment; filename="a, b.txt"
          Größe.pdf | attachment; filename="Gro_e.pdf"; filename*=UTF-8''Gr%C3%B6%C3%9Fe.pdf
          "50%"+*.txt | attachment; filename="_50__+*.txt"; filename*=UTF-8''%2250%25%22%2B%2A.txt
          """)
  void namesTheFile(String name, String header) {
    assertThat(Disposition.header(false, name)).isEqualTo(header);
  }

  @Property(seed = "6266")
  void noNameBreaksAHeaderOrAUrl(@ForAll String name) {
    assertThat(Disposition.header(true, name))
        .matches("inline; filename=\"[ !#-\\[\\]-~]*\"(; filename\\*=UTF-8''[\\w%.~-]*)?");
    assertThat(UrlText.segment(name))
        .matches("[\\w%.~-]+")
        .doesNotContain("%2F", "%5C", "%3B", "%25")
        .doesNotMatch("\\.+");
  }

  @ParameterizedTest
  @CsvSource({
    "image/png, true",
    "application/pdf, true",
    "video/mp4, true",
    "audio/mpeg, true",
    "text/plain, true",
    "text/html, false",
    "image/svg+xml, false",
    "application/xml, false",
    "text/javascript, false",
    "application/octet-stream, false"
  })
  void opensOnlySafeTypesInline(String type, boolean inline) {
    assertThat(Disposition.opensInline(type)).isEqualTo(inline);
  }
}
