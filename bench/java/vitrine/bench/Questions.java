package vitrine.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import vitrine.support.Reply;

/** A row of new questions for each round. Two of these with one seed ask the same. */
final class Questions {
  private final RandomGenerator random;
  private final int count;

  Questions(long seed, int count) {
    random = new SplittableRandom(seed);
    this.count = count;
  }

  /** The mean time of an answer. The answers are checked after the clock has stopped. */
  <Q> double milliseconds(
      Function<RandomGenerator, Q> question, Function<Q, Reply> asking, Consumer<Reply> check) {
    List<Q> questions = Stream.generate(() -> question.apply(random)).limit(count).toList();
    List<Reply> replies = new ArrayList<>();
    double seconds = Race.seconds(() -> questions.forEach(each -> replies.add(asking.apply(each))));
    replies.forEach(check);
    return 1000 * seconds / count;
  }

  double searches(Catalogue catalogue) {
    return milliseconds(
        InventedProducts::search,
        catalogue::search,
        reply -> assertThat(reply.text()).contains("\"sku\"", "\"facets\""));
  }

  double pages(Function<Ranges, Reply> asking) {
    return milliseconds(
        Ranges::any, asking, reply -> assertThat(reply.expect(200).text()).contains("Maker"));
  }
}
