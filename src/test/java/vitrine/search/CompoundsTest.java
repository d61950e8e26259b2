package vitrine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompoundsTest extends OnSearch {
  @Override
  protected Map<String, String> settings() {
    return Map.of("VITRINE_LOCALE", "de-DE");
  }

  @Test
  void aWordFindsItsCompoundsAfterItself() {
    Stream.of("Blechschrauben", "Holzschraube", "Schraube M6", "Schraubendreher", "Dübel")
        .forEach(this::add);
    assertThat(names(find("Schraube")).split("; "))
        .startsWith("Schraube M6")
        .containsExactlyInAnyOrder("Schraube M6", "Blechschrauben", "Holzschraube");
  }
}
