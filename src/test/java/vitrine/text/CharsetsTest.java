package vitrine.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharsetsTest {
  @TempDir private Path folder;

  private EncodingGuess detect(byte[] bytes) throws IOException {
    return Charsets.detect(Files.write(folder.resolve("text"), bytes), Long.MAX_VALUE, Locale.US);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
UTF-8|Größe
UTF-16LE|name;Größe
UTF-16BE|name;Größe
windows-1252|Café
windows-1252|Café crème, 19 € – Größe
windows-1252|Crème à 2 m³, L×W×H, piñata £5
windows-1252|Smørbrød på fat, blåbær
windows-1252|Colchão de algodão, coração, pão
windows-1252|Caffè, tè, più qualità
windows-1252|Men’s boots “Trail” ® 20°
windows-1250|Łóżko dziecięce białe, żółta poduszka
windows-1250|Skleněná mísa, příbor, hrneček
windows-1250|Kávéfőző, fűszertartó, sütő
windows-1250|Čaša, nož, žlica, kuća
windows-1250|Cană de ceramică, cuţit, ceaşcă
windows-1254|Bıçak seti, şişe açacağı
windows-1257|Medinė kėdė, puodų rinkinys, šaukštas
windows-1257|Koka krēsls, tējkanna, šķīvis, glāze
windows-1251|Чайник, кружка, нож
windows-1251|КРУЖКА СТАЛЬНАЯ, ЧАЙНИК
windows-1251|Сковорідка, ніж, склянка
windows-1253|Ξύλινη καρέκλα, ποτήρι
windows-1255|כיסא עץ, קומקום חשמלי
windows-1256|كرسي خشبي, إبريق شاي
x-windows-874|เก้าอี้ไม้, กาน้ำชา
x-MacRoman|Größe und Höhe für Käse
IBM850|Größe und Höhe für Käse
ISO-8859-2|Łóżko dziecięce, książka, ściana
KOI8-R|Привет, это руководство по эксплуатации прибора
Shift_JIS|これは日本語の取扱説明書です。よくお読みください。
Shift_JIS|木製椅子, ソファ
EUC-JP|木製のいす, ステンレスボトル
GBK|木制椅子, 玻璃水杯, 电热水壶
Big5|木製椅子, 玻璃水杯, 電熱水壺
EUC-KR|나무 의자, 유리 물컵, 전기 주전자
""")
  void aFewWordsLateInAFileAreReadRightly(String charset, String text) throws IOException {
    String whole = "plain start\n".repeat(9000) + text;
    byte[] bytes = whole.getBytes(Charset.forName(charset));
    assertThat(new String(bytes, detect(bytes).charset()).replace("plain start\n", ""))
        .isEqualTo(text);
  }

  @Test
  void vietnameseHasItsTonesAsMarks() throws IOException {
    assertThat(
            detect("Ghê\u0301 gô\u0303, â\u0301m đun nươ\u0301c".getBytes("windows-1258"))
                .charset()
                .name())
        .isEqualTo("windows-1258");
  }

  @Test
  void aGuessIsDoubtfulWhereAnotherReadingIsAsGood() throws IOException {
    assertThat(detect("SKU;Konvička".getBytes("windows-1250")))
        .extracting(EncodingGuess::sure, EncodingGuess::sample)
        .containsExactly(false, "Konvièka");
    assertThat(detect("Größe, Tür, Käse".getBytes("windows-1252")).sure()).isTrue();
  }

  @Test
  void everyChoiceNamesAnEncoding() {
    assertThat(Charsets.choices()).allMatch(name -> Charsets.named(name).isPresent());
    assertThat(Charsets.named("no such")).isEmpty();
  }
}
