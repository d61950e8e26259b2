package vitrine.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PaletteTest {
  @Property(seed = "1")
  void anyAccentBecomesReadableOnBothThemes(@ForAll @IntRange(max = 0xffffff) int colour) {
    assertThat(Palette.contrast(Palette.readable(colour, 0xf1efea, 0), 0xffffff))
        .isGreaterThan(4.5);
    assertThat(Palette.contrast(Palette.readable(colour, 0x26282a, 255), 0x111111))
        .isGreaterThan(4.5);
  }

  @Test
  void blackOnWhiteIsTheHighestContrast() {
    assertThat(Palette.contrast(0, 0xffffff)).isCloseTo(21, within(0.001));
  }
}
