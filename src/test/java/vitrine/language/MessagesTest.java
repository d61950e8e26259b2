package vitrine.language;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vitrine.problem.Message;
import vitrine.support.Programs;

class MessagesTest {
  private static final Pattern KEY =
      Pattern.compile(
          "(?:Problem\\.(?:malformed|invalid|conflict|tooLarge|busy)\\(|Message\\.of\\(|Notice\\.of\\(|say\\(|message"
              + " =|Kind\\.\\w+,|Problem\\.field\\([^,]+,)\\s*[\"'](\\w+)[\"'][,)]|\\bt\\.(\\w+)");
  private static final String WORD_SETS =
      "(role|visibility|kind|outcome|verb|subject|fault|font|flip|position|field)_.*|product\\.[\\w-]+\\.(missing|too-long|malformed)";

  private final Messages english = new Messages(Locale.ROOT);
  private final String source =
      Stream.of("src/main/java", "webapp")
          .flatMap(folder -> Programs.filesIn(Path.of(folder)).stream())
          .map(Programs::read)
          .collect(Collectors.joining());

  @Test
  void everyKeyInUseIsInTheBundle() {
    assertThat(
            KEY.matcher(source)
                .results()
                .map(found -> requireNonNullElse(found.group(1), found.group(2))))
        .hasSizeGreaterThan(300)
        .isSubsetOf(english.keySet());
  }

  @Test
  void everyKeyInTheBundleIsInUse() {
    Set<String> words =
        Pattern.compile("(?<=[\"']|\\bt\\.)\\w+")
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
  void valuesStayText() {
    assertThat(english.text(Message.of("n_results", "$1 {0} \\"))).isEqualTo("$1 {0} \\ results");
  }
}
