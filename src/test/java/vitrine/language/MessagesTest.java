package vitrine.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import vitrine.problem.Message;
import vitrine.support.Programs;

class MessagesTest {
  private static final String WORD_SETS =
      "(availability|enquiry\\.state|typeface|category\\.view|role|visibility|kind|outcome|verb|subject|fault|font|flip|position|field|relation|attention|webhook\\.state|scope|merchant\\.lack|document-type|document\\.text|file\\.access|change\\.kind|job\\.kind|source\\.missing|source\\.state|source\\.vanished|spec\\.kind|audience|job\\.status)\\.[\\w-]+"
          + "|product\\.[\\w-]+\\.(missing|too-long|malformed)|product\\.[\\w-]+-line";
  private static final Pattern USED =
      Pattern.compile(
          "(?:Problem\\.(?:malformed|invalid|conflict|tooLarge|busy)\\(|Message\\.of\\(|Notice\\.of\\("
              + "|say\\(|\\bt\\[|Kind\\.\\w+,|Problem\\.field\\([^,]+,)\\s*[\"']([\\w.-]+)[\"'][,)\\]]");

  private final Messages english = in("en", Programs.folder("languages"));
  private final String source =
      Stream.of("src/main/java", "webapp")
          .flatMap(folder -> Programs.filesIn(Path.of(folder)).stream())
          .map(Programs::read)
          .collect(Collectors.joining());

  private static Messages in(String tag, Path folder) {
    return new Bundles(folder).of(new Language(Locale.forLanguageTag(tag), Locale.US));
  }

  private static Messages translated(String properties) throws IOException {
    return in(
        "de",
        Files.writeString(
                Programs.folder("languages").resolve("messages_de.properties"), properties)
            .getParent());
  }

  static List<String> shipped() {
    return Bundles.SHIPPED;
  }

  @Test
  void everyKeyInUseIsInTheBundle() {
    List<String> used = USED.matcher(source).results().map(found -> found.group(1)).toList();
    assertThat(used).hasSizeGreaterThan(300).filteredOn(key -> !english.containsKey(key)).isEmpty();
  }

  @Test
  void everyKeyInTheBundleIsInUse() {
    Set<String> words =
        Pattern.compile("(?<=[\"'])[\\w.-]+")
            .matcher(source)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet());
    assertThat(
            english.keySet().stream()
                .filter(key -> !key.matches(WORD_SETS) && !words.contains(key)))
        .isEmpty();
  }

  @Test
  void everyKeyNamesItsSubjectFirst() {
    assertThat(english.keySet()).allMatch(key -> key.matches("[a-z-]+(\\.[a-z0-9-]+)+"));
  }

  @Test
  void everyReleasedKeyLeadsToAPresentOne() {
    ResourceBundle renamed = ResourceBundle.getBundle("renamed-messages", Locale.ROOT);
    assertThat(renamed.keySet())
        .hasSizeGreaterThan(500)
        .allMatch(earlier -> english.containsKey(renamed.getString(earlier)));
  }

  @Test
  void aTranslationWithAReleasedKeyTakesEffectUnlessItHasThePresentOneToo() throws IOException {
    assertThat(translated("copy_2=Kopieren").get("label.copy")).isEqualTo("Kopieren");
    assertThat(translated("copy_2=Kopieren\nlabel.copy=Neu").get("label.copy")).isEqualTo("Neu");
  }

  @ParameterizedTest
  @CsvSource({
    "de, price, Preis",
    "de, salePrice, Angebotspreis",
    "de, visibility, Sichtbarkeit",
    "de, specs, Merkmale",
    "de, unheardOf, unheardOf",
    "en, salePrice, salePrice"
  })
  void aChangedFieldIsNamedInTheReadersLanguage(String tag, String field, String expected) {
    assertThat(in(tag, Path.of("none")).fieldName(field)).isEqualTo(expected);
  }

  @Test
  void valuesStayText() {
    assertThat(english.text(Message.of("product.name-of-copy", "$1 {0} \\")))
        .startsWith("$1 {0} \\");
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void eachLanguageHasEveryKeyWithTheSameValues(String tag) {
    Map<String, String> texts = Bundles.resource("/translations/" + tag + ".properties");
    assertThat(texts.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
    assertThat(texts)
        .allSatisfy(
            (key, text) ->
                assertThat(Message.argumentsOf(text))
                    .as(key)
                    .isEqualTo(Message.argumentsOf(english.get(key))));
    assertThat(texts.keySet().stream().filter(key -> key.startsWith("script.")).map(texts::get))
        .noneMatch(text -> text.matches(".*\\{\\d *,.*"));
    assertThat(texts.keySet().stream().filter(key -> texts.get(key).equals(english.get(key))))
        .hasSizeLessThan(texts.size() / 8);
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void aTranslationCountsOnlyWhatIsANumber(String tag) {
    Pattern counted = Pattern.compile("\\{(\\d), *(plural|number)");
    Map<String, String> texts = Bundles.resource("/translations/" + tag + ".properties");
    assertThat(texts)
        .allSatisfy(
            (key, text) ->
                assertThat(counted.matcher(text).results())
                    .as(key)
                    .allMatch(found -> english.get(key).contains("{" + found.group(1) + ",")));
  }

  @ParameterizedTest
  @CsvSource({
    "en, 1, Kept for 1 day",
    "en, 1000, 'Kept for 1,000 days'",
    "pl, 1, 1 dzień",
    "pl, 5, 5 dni",
    "de-AT, 2, 2 Tage",
    "sw, 2, Kept for 2 days",
    "zh-TW, 2, Kept for 2 days"
  })
  void pluralsFollowTheLanguageOrTheOneThatStandsInForIt(String tag, int days, String expected) {
    assertThat(in(tag, Path.of("none")).text(Message.of("label.kept-for-days", days)))
        .contains(expected);
  }

  @Test
  void anOperatorsFileCorrectsWhatFitsAndLeavesTheRest() throws IOException {
    Messages german =
        translated(
            "label.save=Sichern\n"
                + "product.name-of-copy={7}\n"
                + "label.kept-for-days={0, plural,\n"
                + "no.such-key=x");
    assertThat(german.get("label.save")).isEqualTo("Sichern");
    assertThat(Stream.of("product.name-of-copy", "label.kept-for-days", "no.such-key"))
        .allMatch(key -> Objects.equals(german.get(key), in("de", Path.of("none")).get(key)));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, ''", "UTF-8, mark", "UTF-16LE, mark", "windows-1252, ''"})
  void anOperatorsFileIsReadAsEditorsSaveItAndAgainWhenItChanges(String charset, String mark)
      throws IOException {
    Path file = Programs.folder("languages").resolve("messages_sv.properties");
    Bundles bundles = new Bundles(file.getParent());
    Language swedish = new Language(Locale.forLanguageTag("sv"), Locale.US);
    assertThat(bundles.of(swedish).get("label.close")).isEqualTo("Close");
    Files.write(
        file,
        ((mark.isEmpty() ? "" : "\uFEFF") + "label.close = Stäng fönstret\r\n").getBytes(charset));
    await().until(() -> bundles.of(swedish).get("label.close").equals("Stäng fönstret"));
  }
}
