package vitrine.spec;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberReadingTest {
  private static String numbers(Figures figures) {
    return figures.several().isEmpty()
        ? DoubleStream.of(figures.least(), figures.most())
            .distinct()
            .mapToObj(
                base ->
                    BigDecimal.valueOf(figures.unit().fromBase(base))
                        .round(new MathContext(9))
                        .stripTrailingZeros()
                        .toPlainString())
            .collect(Collectors.joining("~"))
        : figures.several().stream()
            .map(NumberReadingTest::numbers)
            .collect(Collectors.joining("+"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              .|4.255/486/0|4255
              .|4.255/3.3/486|4.255
              .|1.125/1/2|1.125
              .|1.125 kg/500 g|1.125
              .|1.125 g/500 g/750 g|1125
          .|1.125 kg/100 kg|1.125
          .|1.125/1/2/3/100|1.125
          .|2.900 rpm/1450 RPM/950 rpm|2900
              .|4.255|4.255
              ,|4.255|4255
              ,|4.255/0.5|4.255
              .|1,200/2,5|1.2
              ,|1,200/12/700|1200
              ,|1,250 kg/100 g|1.25
              .|800,600/1920,1080|text
              .|6,8/3,5,6/4|6+8
              .|4.2,6.9204,8.12/30|4.2+6.9204+8.12
              .|2XL/3XL|text
          """)
  void theOtherValuesOfAColumnDecideWhatTheFirstMeans(
      char siteMark, String column, String expected) {
    List<String> values = List.of(column.split("/"));
    NumberReading reading = new NumberReading(Marks.judge(values, false, siteMark), Unit.NONE);
    assertThat(reading.read(values.get(0)).map(NumberReadingTest::numbers).orElse("text"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              mΩ||12.9,|12.9 mΩ
              mΩ|Ω|7 @ 10A, 6.5V|7 mΩ @ 10A, 6.5V
              mΩ|mΩ|12.9|12.9
              mΩ|Ω|2 Ω|2 Ω
              °C||-40 to 125|-40 to 125 °C
              A||Q1: 3.8, Q2: 1.4|Q1: 3.8, Q2: 1.4 A
              V||see note|see note
          mm|in|10 x 20|10 x 20 mm
          kg|g|approx. 7|approx. 7 kg
              |V|12|12
          """)
  void aValueKeepsItsMeaningUnderAnotherName(
      String unit, String otherUnit, String value, String expected) {
    NumberReading reading =
        new NumberReading(Marks.of('.'), Units.of(requireNonNullElse(unit, "")));
    assertThat(reading.carriedTo(Units.of(requireNonNullElse(otherUnit, "")), value))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7mOhm @ 10A, 6.5V|@ 10A, 6.5V
          2W (Ta), 69W (Tc)|(Ta) (Tc)
          10 kΩ ±1%|±1%
          ±20V|''
          5 mΩ @ 10V, 7 mΩ @ 4.5V|@ 10V @ 4.5V
          Q1: 3.8, Q2: 1.4,|Q1 Q2
          """)
  void aConditionIsKeptApartFromItsNumber(String value, String condition) {
    assertThat(ValueReader.conditionIn(value)).isEqualTo(condition);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              Gas, Induction, Ceramic/Gas/Induction, Gas|true
              RoHS/RoHS, AEC-Q101|true
          Acme, Inc./Acme/Bolt, Inc./Cog|false
              N-Channel,/P-Channel,|false
              Light, and easy to clean/Heavy, for the stove|false
          """)
  void valuesAreListsIfTheyShareTheirItems(String column, boolean lists) {
    assertThat(ValueText.areLists(List.of(column.split("/")))).isEqualTo(lists);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Noise level dB(A)|55|55 dB
          Länge (L)|300|300
          Tiefe (T)|30|30
          Gewinde (M)|6|6
          Maß (A)|10|10
          Tank size (L)|30|30 l
          Current (A)|10|10 A
          Weight, kg|2|2 kg
          Thread size (in)|1/4-20|text
          Thread|10-32|text
          Thread|5/16-18 UNC|text
          Input (V)|12-24|12~24 V
          Mains|3~400 V|400 V
          Res (Ω)|4.7 ±0.1 kΩ|4.7 kΩ
          Res (Ω)|4.7 ±1%|4.7 Ω
          Rails|5/12 V|5+12 V
          Flash|512 Mb|512 Mbit
          Coil|24 V DC|24 V
          Speed|1450 1/min|1450 rpm
          Speed|2900 min-1|2900 rpm
          Torque|20 N-m|20 Nm
          Light|3000K/4000K|3000+4000 K
          Pressure|max. 8 bar|8 bar
          """)
  void otherTradesAreReadRightlyOrNotAtAll(String name, String value, String expected) {
    assertThat(
            new NumberReading(Marks.of('.'), Units.inName(name))
                .read(value)
                .map(read -> (numbers(read) + " " + read.unit().symbol()).strip())
                .orElse("text"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "XXS XS S S/M M L XL 2XL 3XL Tall",
        "500ml 0.9l 1.2l",
        "-18°C 2°C +8°C",
        "Small Medium Large"
      })
  void sizesAndNumbersComeInTheirOrder(String ordered) {
    List<String> values = new ArrayList<>(List.of(ordered.split(" ")));
    Collections.reverse(values);
    assertThat(
            String.join(
                " ",
                ValueOrder.sorted(
                    values, value -> value, new NumberReading(Marks.of('.'), Unit.NONE))))
        .isEqualTo(ordered);
  }
}
