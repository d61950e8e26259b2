package vitrine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void cuttingStretchByStretchGivesWhatThePatternGivesForTheWholeText() {
    List<String> parts =
        List.of(
            "a",
            "Bc",
            "7",
            "120",
            ".",
            ",",
            "-",
            " ",
            "  ",
            "\n",
            "\t",
            "°",
            "Ü",
            "ß",
            "\u00a0",
            "\u200b",
            "\u0301",
            "代码",
            "½",
            "\u0007",
            "x".repeat(30));
    Random random = new Random(31);
    for (int round = 0; round < 20_000; round++) {
      String text =
          random
              .ints(random.nextInt(9), 0, parts.size())
              .mapToObj(parts::get)
              .collect(Collectors.joining());
      List<Words.Word> whole = new ArrayList<>();
      Words.addByPattern(whole, text);
      assertThat(Words.of(text)).as(text).isEqualTo(whole);
    }
  }
}
