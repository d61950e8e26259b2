package vitrine.document.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentGuessTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HP-200_manual_de_en_v2|pdf|MANUAL|de en",
        "Bedienungsanleitung HP-200|pdf|MANUAL|",
        "Manual de usuario|pdf|MANUAL|",
        "DE-200 manual|pdf|MANUAL|",
        "QuickStart (French)|pdf|MANUAL|fr",
        "fiche-technique.pt-BR|pdf|DATASHEET|pt",
        "EU-Konformitätserklärung|pdf|CERTIFICATE|",
        "firmware update guide|pdf|MANUAL|",
        "firmware notes|txt||",
        "manual-override|bin|FIRMWARE|",
        "kv45_fw_1.2|zip|FIRMWARE|",
        "tool|exe|SOFTWARE|",
        "bracket|step|DRAWING|",
        "取扱説明書_JP|pdf|MANUAL|ja",
        "prices UK|xlsx||",
        "cadence|pdf||"
      })
  void readsNames(String stem, String extension, DocumentType type, String languages) {
    assertThat(DocumentGuess.ofName(stem, extension))
        .isEqualTo(
            new DocumentFacts(type, languages == null ? List.of() : List.of(languages.split(" "))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MANUAL|en|User guide. Read this before you use the kettle, and keep it where you can find"
            + " it. It has a certificate.",
        "MANUAL|de|Betriebsanleitung. Lesen Sie dies, bevor Sie das Gerät benutzen, und bewahren"
            + " Sie es für später auf.",
        "DATASHEET|fr|Fiche technique. Cette bouilloire est faite pour le café et ne doit pas être"
            + " mise dans un four avec les plats.",
        "|es|Lea esto antes de usar el aparato y guárdelo para que pueda consultarlo cuando tenga"
            + " una duda sobre los botones.",
        "|nl|Lees dit voordat u het apparaat gebruikt en bewaar het, want u kunt het niet op een"
            + " andere plek vinden.",
        "|it|Leggere prima di usare il bollitore, che non deve essere lasciato nella cucina con gli"
            + " altri oggetti della casa.",
        "|pl|Przed użyciem należy się upewnić, że czajnik nie jest uszkodzony oraz że stoi na"
            + " płaskiej powierzchni.",
        "|ja|ご使用の前に必ずお読みください。",
        "|zh|使用前请仔细阅读并妥善保管。",
        "||HP-200 240 g 32 ohm"
      })
  void readsTexts(DocumentType type, String language, String text) {
    assertThat(DocumentGuess.ofText(text))
        .isEqualTo(new DocumentFacts(type, Stream.ofNullable(language).toList()));
  }

  @Test
  void findsEachLanguageOfAManualInSeveral() {
    assertThat(
            DocumentGuess.ofText(
                    "Keep it where you can find it, and read all of this before the first use. "
                            .repeat(40)
                        + "Lesen Sie dies, bevor Sie das Gerät benutzen, und bewahren Sie es für später auf. "
                            .repeat(40))
                .languages())
        .containsExactly("en", "de");
  }
}
