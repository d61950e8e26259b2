package vitrine.document.content;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import vitrine.text.Text;

/** Guesses a document type from the words that makers use for each. */
final class TypeGuess {
  /** A title stands at the top. Further down, a manual also speaks of certificates. */
  private static final int TITLE_LENGTH = 400;

  private static final Map<DocumentType, Pattern> WORDS =
      new EnumMap<>(
          Map.of(
              DocumentType.MANUAL,
                  words(
                      "manuals?|manuale|manuel|handbook|guide|guia|guida|quick"
                          + " ?start|instructions?|instrucciones|instrucoes|istruzioni|instrukcja|notice|mode"
                          + " d ?emploi|\\p{L}*(anleitung|handbuch|handleiding|anweisung|aanwijzing|anvisning)|user(manual|guide)",
                      "説明書|マニュアル|说明书|手册"),
              DocumentType.DATASHEET,
                  words(
                      "(data|spec|fact) ?sheets?|specifications?|technical"
                          + " data|\\p{L}*datenblatt|technische daten|fiche"
                          + " (technique|produit)|ficha tecnica|scheda"
                          + " tecnica|\\p{L}*(datablad|productblad)|karta"
                          + " (katalogowa|techniczna|produktu)",
                      "データシート|仕様書|数据表|规格书"),
              DocumentType.CERTIFICATE,
                  words(
                      "cert|certifica(te|t|to|do|at|tion)s?|certyfikat|\\p{L}*zertifikat|conformity|conformite|conformita|conformidade?|konformitats\\p{L}*|conformiteits\\p{L}*|zgodnosci|rohs",
                      "証明書|適合宣言|证书"),
              DocumentType.DRAWING,
                  words(
                      "drawings?|cad|schematics?|blueprint|\\p{L}*(zeichnung|tekening)|schaltplan|dessin|disegno|desenho|plano|rysunek",
                      "図面|图纸"),
              DocumentType.FIRMWARE,
                  words("firmware|fw|bios|bootloader|micrologiciel", "ファームウェア|固件"),
              DocumentType.SOFTWARE,
                  words(
                      "software|drivers?|installer|setup|sdk|treiber|logiciel|pilote|sterownik",
                      "ソフトウェア|驱动|软件")));

  private static final Map<DocumentType, Pattern> EXTENSIONS =
      Map.of(
          DocumentType.FIRMWARE, Pattern.compile("bin|hex|fw|dfu|uf2|rom|ota|swu|srec|s19|img"),
          DocumentType.SOFTWARE, Pattern.compile("exe|msi|msix|dmg|pkg|apk|deb|rpm|appimage"),
          DocumentType.DRAWING, Pattern.compile("dwg|dxf|step|stp|iges|igs|stl|ifc|rfa"));

  private TypeGuess() {}

  private static Pattern words(String spaced, String unspaced) {
    return Pattern.compile("(?<!\\p{L})(" + spaced + ")(?!\\p{L})|" + Text.fold(unspaced));
  }

  /** A text about firmware or software is neither. */
  static Optional<DocumentType> ofName(String stem, String extension, boolean forReading) {
    String name = plain(stem.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
    Optional<DocumentType> byExtension =
        EXTENSIONS.entrySet().stream()
            .filter(known -> known.getValue().matcher(extension).matches())
            .map(Map.Entry::getKey)
            .findAny();
    return WORDS.entrySet().stream()
        .filter(words -> runs(words.getKey()) ? !forReading : byExtension.isEmpty())
        .filter(words -> words.getValue().matcher(name).find())
        .map(Map.Entry::getKey)
        .findFirst()
        .or(() -> byExtension);
  }

  static Optional<DocumentType> ofText(String text) {
    String title = plain(Text.shorten(text.strip(), TITLE_LENGTH));
    return WORDS.entrySet().stream()
        .filter(words -> !runs(words.getKey()))
        .flatMap(
            words ->
                words
                    .getValue()
                    .matcher(title)
                    .results()
                    .limit(1)
                    .map(found -> Map.entry(words.getKey(), found.start())))
        .min(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  static boolean isTypeWord(String word) {
    return WORDS.values().stream().anyMatch(words -> words.matcher(word).matches());
  }

  private static boolean runs(DocumentType type) {
    return type == DocumentType.FIRMWARE || type == DocumentType.SOFTWARE;
  }

  private static String plain(String text) {
    return Text.fold(text).replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ");
  }
}
