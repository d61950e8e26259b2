package vitrine.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UTF-8|Größe",
        "UTF-16LE|name;Größe",
        "UTF-16BE|name;Größe",
        "windows-1252|Café crème, 19 € – Größe",
        "windows-1252|Crème à 2 m³, L×W×H, piñata £5",
        "windows-1250|Łóżko dziecięce białe, żółta poduszka",
        "x-MacRoman|Größe und Höhe für Käse",
        "windows-1251|Привет, это руководство по эксплуатации прибора",
        "KOI8-R|Привет, это руководство по эксплуатации прибора",
        "Shift_JIS|これは日本語の取扱説明書です。よくお読みください。"
      })
  void detectsEncodings(String charset, String text, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("text"), "plain start\n".repeat(9000) + text, Charset.forName(charset));
    assertThat(
            Files.readString(file, Charsets.detect(file, Long.MAX_VALUE))
                .replace("plain start\n", ""))
        .isEqualTo(text);
  }
}
