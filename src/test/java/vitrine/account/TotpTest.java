package vitrine.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.apache.commons.codec.binary.Base32;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotpTest {
  /** The last six digits of the SHA-1 vectors in RFC 6238, appendix B. */
  @ParameterizedTest
  @CsvSource({"59, 287082", "1111111109, 081804", "1234567890, 005924", "20000000000, 353130"})
  void givesTheStandardsCodesAndTakesThemForOneStepEitherSide(long seconds, String code) {
    String key = new Base32().encodeToString("12345678901234567890".getBytes(UTF_8));
    assertThat(Totp.code(key, seconds / 30)).isEqualTo(code);
    assertThat(
            Stream.of(-30, 0, 30, 60)
                .map(off -> Totp.stepOf(key, code, (seconds + off) * 1000).isPresent()))
        .containsExactly(true, true, true, false);
  }
}
