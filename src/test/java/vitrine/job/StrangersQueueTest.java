package vitrine.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vitrine.problem.Problem;

class StrangersQueueTest {
  @Test
  void strangersWaitOrAreRefusedWhileOthersGoStraightThrough() throws Exception {
    StrangersQueue queue = new StrangersQueue(1, 1);
    CompletableFuture<String> release = new CompletableFuture<>();
    AtomicInteger begun = new AtomicInteger();
    List<Thread> strangers =
        Stream.generate(
                () ->
                    new Thread(
                        () -> queue.run(false, () -> begun.incrementAndGet() + release.join())))
            .limit(2)
            .toList();
    strangers.forEach(Thread::start);
    await()
        .until(
            () ->
                strangers.stream()
                    .map(Thread::getState)
                    .sorted()
                    .toList()
                    .equals(List.of(Thread.State.WAITING, Thread.State.TIMED_WAITING)));

    assertThatThrownBy(() -> queue.run(false, () -> "third"))
        .isInstanceOfSatisfying(Problem.class, e -> assertThat(e.retrySeconds()).isPositive());
    assertThat(queue.run(true, () -> "staff")).isEqualTo("staff");
    assertThat(begun).hasValue(1);
    release.complete("");
    for (Thread stranger : strangers) {
      stranger.join();
    }
    assertThat(begun).hasValue(2);
    assertThat(queue.run(false, () -> "later")).isEqualTo("later");
  }
}
