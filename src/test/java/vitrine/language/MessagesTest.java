package vitrine.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vitrine.problem.Message;
import vitrine.support.Programs;

class MessagesTest {
  private static final String WORD_SETS =
      "(role|visibility|kind|outcome|verb|subject|fault|font|flip|position|field|relation|attention|file\\.access|job\\.kind|job\\.status)\\.[\\w-]+"
          + "|product\\.[\\w-]+\\.(missing|too-long|malformed)";
  private static final Pattern USED =
      Pattern.compile(
          "(?:Problem\\.(?:malformed|invalid|conflict|tooLarge|busy)\\(|Message\\.of\\(|Notice\\.of\\("
              + "|say\\(|\\bt\\[|Kind\\.\\w+,|Problem\\.field\\([^,]+,)\\s*[\"']([\\w.-]+)[\"'][,)\\]]");

  private final Messages english = new Messages(Locale.ROOT);
  private final String source =
      Stream.of("src/main/java", "webapp")
          .flatMap(folder -> Programs.filesIn(Path.of(folder)).stream())
          .map(Programs::read)
          .collect(Collectors.joining());

  private static Messages translated(String properties) throws IOException {
    return new Messages(
        new PropertyResourceBundle(new StringReader(properties)) {
          {
            setParent(Message.patterns(Locale.ROOT));
          }
        });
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

  @Test
  void valuesStayText() {
    assertThat(english.text(Message.of("catalogue.results.many", "$1 {0} \\")))
        .isEqualTo("$1 {0} \\ results");
  }
}
