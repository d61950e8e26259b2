package vitrine.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.config.Settings;
import vitrine.text.Text;

class FormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
en-US | $1,234.50 | 1,234,567 | 12% | 1.5 MB | December 31, 2025
de | 1.234,50 $ | 1.234.567 | 12 % | 1,5 MB | 31. Dezember 2025
fr | 1 234,50 $US | 1 234 567 | 12 % | 1,5 Mo | 31 décembre 2025
en-IN | $1,234.50 | 12,34,567 | 12% | 1.5 MB | 31 December 2025
ja | $1,234.50 | 1,234,567 | 12% | 1.5 MB | 2025年12月31日
""")
  void figuresAreWrittenAsTheReaderWritesThem(
      String tag, String money, String number, String percent, String size, String day) {
    Settings.Site site = Settings.from(Map.of("VITRINE_TIME_ZONE", "America/New_York")::get).site();
    Formats formats = Formats.of(site, Locale.forLanguageTag(tag));
    assertThat(
            Stream.of(
                    formats.money(new BigDecimal("1234.5")),
                    formats.number(1_234_567),
                    formats.percent(new BigDecimal("12.9")),
                    formats.bytes(3 << 19),
                    formats.day(Instant.parse("2026-01-01T02:00:00Z")))
                .map(Text::line))
        .containsExactly(money, number, percent, size, day);
  }
}
