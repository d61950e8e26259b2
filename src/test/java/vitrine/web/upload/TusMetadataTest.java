package vitrine.web.upload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import vitrine.problem.Problem;

class TusMetadataTest {
  @Property(seed = "3")
  void readsBackWhatItWrites(
      @ForAll @AlphaChars @StringLength(min = 1, max = 9) String key,
      @ForAll @AlphaChars @Chars({'é', ',', ' ', '한'}) String value) {
    assertThat(TusMetadata.parse(TusMetadata.format(Map.of(key, value))))
        .isEqualTo(Map.of(key, value));
  }

  @Property(seed = "4")
  void throwsNothingButProblem(
      @ForAll @Chars({'a', 'Y', 'Q', '=', ',', ' ', 'é', '\0'}) String header) {
    assertThat(org.assertj.core.api.Assertions.catchThrowable(() -> TusMetadata.parse(header)))
        .matches(thrown -> thrown == null || thrown instanceof Problem);
  }
}
