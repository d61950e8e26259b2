package vitrine.bench;

import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Invented words, of which a few are common and most are rare, as in a real language. */
final class Vocabulary {
  private static final int SIZE = 8000;
  private static final List<String> SYLLABLES =
      List.of(
          ("ba cor den fi gal hum in jo kel lu mar nex or pel qui ras"
                  + " sto tan ul ver wi xo yen zi al bre cu dro es fon")
              .split(" "));
  private static final List<String> WORDS = invent();

  private Vocabulary() {}

  private static List<String> invent() {
    Random random = new Random(1);
    return Stream.generate(
            () ->
                random
                    .ints(2 + random.nextInt(2), 0, SYLLABLES.size())
                    .mapToObj(SYLLABLES::get)
                    .collect(Collectors.joining()))
        .distinct()
        .limit(SIZE)
        .toList();
  }

  /** By Zipf's law: the tenth word is about ten times as common as the hundredth. */
  static String word(RandomGenerator random) {
    return WORDS.get((int) (5 * Math.pow(SIZE / 5.0 + 1, random.nextDouble())) - 5);
  }

  static String words(RandomGenerator random, int count) {
    return Stream.generate(() -> word(random)).limit(count).collect(Collectors.joining(" "));
  }
}
