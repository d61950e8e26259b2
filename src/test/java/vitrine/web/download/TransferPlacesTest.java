package vitrine.web.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.problem.Problem;

class TransferPlacesTest {
  @ParameterizedTest
  @CsvSource({
    "the setting, 100, 100000, 100000, 100",
    "the setting beyond what always fits, 12000, 100000, 100000, 12000",
    "open files, 12000, 8000, 100000, 6500",
    "very few open files, 12000, 1024, 100000, 2000",
    "a full heap, 12000, 100000, 0, 2000"
  })
  void theScarcestThingSetsTheLimit(
      String what, int setting, long descriptors, long heapMegabytes, int expected) {
    // A collection leaves something where lasting objects are kept, as in a server that has
    // started.
    System.gc();
    AtomicInteger open = new AtomicInteger();
    TransferPlaces places =
        new TransferPlaces(open, setting, new OpenFiles(), descriptors, heapMegabytes << 20);
    Problem refusal =
        catchThrowableOfType(
            Problem.class,
            () -> {
              for (int i = 0; i < 20_000; i++) {
                places.take();
              }
            });
    assertThat(refusal).as(what).isNotNull();
    assertThat(open).as(what).hasValue(expected);
    places.leave();
    places.take();
    assertThat(open).hasValue(expected);
  }

  @Test
  void whatManyEndedTransfersHaveLeftIsCollectedBeforeANewOneIsRefused() {
    System.gc();
    TransferPlaces places =
        new TransferPlaces(new AtomicInteger(5000), 12_000, new OpenFiles(), 100_000, 0);
    assertThatThrownBy(places::take).isInstanceOf(Problem.class);
    WeakReference<Object> garbage = new WeakReference<>(new Object());
    for (int i = 0; i < 1000; i++) {
      places.leave();
    }
    assertThatThrownBy(places::take).isInstanceOf(Problem.class);
    assertThat(garbage.get()).isNull();
  }
}
