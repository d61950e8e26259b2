package vitrine.imaging.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vitrine.imaging.Pixels;
import vitrine.imaging.Region;

class ReducerTest {
  @Test
  void everySampleIsTheRoundedMeanOfItsSquare() {
    Random random = new Random(7);
    for (int run = 0; run < 300; run++) {
      int width = 1 + random.nextInt(40);
      int channels = 3 + random.nextInt(2);
      int factor = 1 + random.nextInt(Reducer.MAX_FACTOR);
      byte[][] rows = new byte[1 + random.nextInt(40)][width * channels];
      Arrays.stream(rows).forEach(random::nextBytes);
      Pixels small = reduce(rows, channels, factor);
      for (int y = 0; y < small.height(); y++) {
        byte[] expected = new byte[small.width() * channels];
        for (int i = 0; i < expected.length; i++) {
          Region square = new Region(i / channels * factor, y * factor, factor, factor);
          expected[i] = mean(rows, channels, i % channels, square);
        }
        assertThat(small.row(y)).as("run %d", run).isEqualTo(expected);
      }
    }
  }

  @Test
  void whiteStaysWhiteAtTheSmallestScale() {
    byte[][] rows = new byte[100][400];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, (byte) 255));
    int factor = JavaDecoder.factor(new Region(0, 0, 100, 100), 0.01);
    assertThat(reduce(rows, 4, factor).row(0)).containsOnly(255);
  }

  private static Pixels reduce(byte[][] rows, int channels, int factor) {
    Reducer reducer = new Reducer(rows[0].length / channels, rows.length, channels, factor);
    IntStream.range(0, rows.length).forEach(y -> reducer.accept(y, rows[y]));
    return reducer.result();
  }

  private static byte mean(byte[][] rows, int channels, int channel, Region square) {
    int right = Math.min(square.x() + square.width(), rows[0].length / channels);
    return (byte)
        Math.round(
            Arrays.stream(rows)
                .skip(square.y())
                .limit(square.height())
                .flatMapToInt(
                    row ->
                        IntStream.range(square.x(), right)
                            .map(x -> row[x * channels + channel] & 255))
                .average()
                .orElseThrow());
  }
}
