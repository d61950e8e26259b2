package vitrine.web.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandOverTest {
  @ParameterizedTest
  @CsvSource({
    "application/pdf, 1000, , PT5M",
    "application/zip, 184320000, , PT1H5M",
    "application/zip, 20000000000, , PT12H",
    "video/mp4, 1000, , PT12H",
    "video/mp4, 1000, PT1H, PT1H",
    "video/mp4, 1000, PT1S, PT5M"
  })
  void aPresignedAddressLastsForSeeksAndResumesButNotLongPastItsLink(
      String type, long length, Duration link, Duration life) {
    assertThat(HandOver.life(type, length, Optional.ofNullable(link))).isEqualTo(life);
  }
}
