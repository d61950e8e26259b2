package vitrine.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "Café, cafe",
    "STRASSE, straße",
    "Smørrebrød, smorrebrod",
    "ΟΔΟΣ, οδός",
    "Łódź, lodz",
    "ﬁn, FIN",
    "İzmir, izmir"
  })
  void foldsCaseAndAccents(String one, String other) {
    assertThat(Text.fold(one)).isEqualTo(Text.fold(other));
  }

  @Test
  void neverCutsACharacterInHalf() {
    assertThat(Text.shorten("a😀", 2)).isEqualTo("a");
  }

  @Test
  void invisibleCharactersCountInNoKeyButStayInALine() {
    assertThat(Text.key("ZW\u00ad-1\u200b")).isEqualTo("zw-1");
    assertThat(Text.line("می\u200cز")).hasSize(4);
  }
}
