package vitrine.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpeedLimitTest {
  @Test
  void transfersShareOneLimit() {
    SpeedLimit pace = new SpeedLimit(1000);
    assertThat(Stream.of(1, 2, 3).map(transfer -> pace.reserve(500, 0) / 1_000_000))
        .containsExactly(450L, 950L, 1450L);
  }

  @Test
  void idleTimeIsNotSavedUp() {
    SpeedLimit pace = new SpeedLimit(1000);
    pace.reserve(1000, 0);
    assertThat(pace.reserve(1000, 60_000_000_000L)).isEqualTo(950_000_000L);
  }
}
