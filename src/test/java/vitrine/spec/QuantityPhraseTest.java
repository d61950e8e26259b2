package vitrine.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityPhraseTest {
  private static String bound(Optional<Quantity> bound) {
    return bound
        .map(
            one ->
                BigDecimal.valueOf(one.number()).stripTrailingZeros().toPlainString()
                    + one.unit().symbol())
        .orElse("");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mosfet 100V under 5 mOhm TO-220|100V..100V ..5mΩ|mosfet TO-220
          27-inch monitor with 144 Hz or more|27in..27in 144Hz..|monitor
          27-Zoll-Monitor mit mindestens 144 Hz|27in..27in 144Hz..|Monitor
          MOSFET über 100 V und höchstens 4,5 mΩ|100V.. ..4.5mΩ|MOSFET
          >=100 V|100V..|''
          <= 2.5kg box|..2.5kg|box
          zwischen 40 und 60 V|40V..60V|''
          supply 100-240V|100V..240V|supply
          500 g to 1.5 kg|500g..1.5kg|''
          10 V and 20 A|10V..10V 20A..20A|''
          pipe 3/4"|0.75in..0.75in|pipe
          freezer below -18 °C|..-18°C|freezer
          no more than 5 milliohm|..5mΩ|''
          nicht unter 30 V|30V..|''
          fet 5 mOhm max|..5mΩ|fet
          100V max 5 mOhm|100V..100V ..5mΩ|''
          100V2|''|100V2
          RT-500 TO-220|''|RT-500 TO-220
          2 in 1 laptop|''|2 in 1 laptop
          pack of 12 screws|''|pack of 12 screws
          """)
  void aSearchsQuantitiesAreTakenOutOfItsWords(String search, String bounds, String rest) {
    List<QuantityPhrase> phrases = QuantityPhrase.allIn(search, '.');
    assertThat(
            phrases.stream()
                .map(phrase -> bound(phrase.min()) + ".." + bound(phrase.max()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(bounds);
    assertThat(QuantityPhrase.removeAll(search, phrases)).isEqualTo(rest);
  }
}
