package vitrine.importing.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.importing.format.Cell;
import vitrine.importing.format.Markup;
import vitrine.problem.Problem;

class SheetValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "19,99|19.99",
        "1.299,50|1299.50",
        "1 299,50 €|1299.50",
        "$1,299.50|1299.50",
        "1'299.50|1299.50",
        "CHF 12.-|12.00",
        "1,299,000|1299000.00",
        "0,125|0.125",
        "1.2495E+03|1249.5",
        "١٢٥٫٥٠|125.5",
        "١٬٢٥٠|1250",
        "1\u200b2|12",
        "12 zł|12",
        "34.0000|34.00",
        ".5|0.50",
        "１９．９９|19.99",
        "1299,500|1299.50",
        "10 %|10.00"
      })
  void readsAmounts(String text, String amount) {
    assertThat(SheetNumbers.parse(Cell.of(text), Optional.empty())).isEqualByComparingTo(amount);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,299", "1.299", "12,34,5", "ten", "1.2E+12", "10-20"})
  void neverGuessesAnAmount(String text) {
    assertThatThrownBy(() -> SheetNumbers.parse(Cell.of(text), Optional.empty()))
        .isInstanceOf(Problem.class);
  }

  @Test
  void turnsHtmlIntoParagraphsAndBullets() {
    assertThat(
            Markup.description(
                "<h2>Lamp</h2><p>Warm &amp; <b>dim</b><br>light</p>\n"
                    + "<ul>\n"
                    + "<li>Brass</li><li><p>Oak</p></li></ul><script>x()</script>"))
        .isEqualTo("Lamp\n\nWarm & dim\nlight\n\n- Brass\n- Oak");
    assertThat(Markup.description("Fits <20 mm & more")).isEqualTo("Fits <20 mm & more");
  }

  @Test
  void findsFileNames() {
    assertThat(
            SheetValues.files(
                    "https://cdn.example/a/front%20view.jpg?v=1, C:\\x\\red, large.png;b.jpg")
                .stream()
                .map(SheetValues::filePath))
        .containsExactly("https://cdn.example/a/front view.jpg", "C:/x/red, large.png", "b.jpg");
  }

  @Test
  void givesBothReadingsOfADate() {
    assertThat(SheetValues.days(Cell.of("01/02/2024")))
        .containsExactly(LocalDate.of(2024, 2, 1), LocalDate.of(2024, 1, 2));
  }

  @Property(seed = "6", tries = 2000)
  void throwNothingButProblem(
      @ForAll
          @Chars({
            '0', '1', '9', '.', ',', '-', '/', ' ', '€', '<', '>', 'p', ':', '%', '|', '(', ')'
          })
          @StringLength(max = 14)
          String text) {
    for (Consumer<String> parser :
        List.<Consumer<String>>of(
            value -> SheetNumbers.parse(Cell.of(value), Optional.of(',')),
            value -> SheetValues.days(Cell.of(value)),
            Markup::description,
            value -> SheetValues.files(value).forEach(SheetValues::filePath),
            ShopLists::pairs,
            value -> ColumnHeader.of(0, value))) {
      assertThat(org.assertj.core.api.Assertions.catchThrowable(() -> parser.accept(text)))
          .matches(thrown -> thrown == null || thrown instanceof Problem);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2024-01-31", "31 Jan 2024", "31-January-24", "45322"})
  void readsADateHoweverItIsWritten(String text) {
    assertThat(SheetValues.days(Cell.of(text))).containsExactly(LocalDate.of(2024, 1, 31));
  }
}
