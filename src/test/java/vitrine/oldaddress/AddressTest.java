package vitrine.oldaddress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressTest {
  @ParameterizedTest
  @CsvSource({
    "/Shop/Lamp.html, /shop/lamp.html/",
    "https://old.example/a?x=1&y=2#top, /a?y=2&x=1",
    "/caf%C3%A9, /café",
    "/a?utm_source=mail&gclid=1, /a",
    "www.old.example/a, a",
    "old.example/p/a.html, /p/a.html",
    "index.php/a, /index.php/a",
    "/a;jsessionid=12AB, /a",
    "/a?q=b+c, /a?q=b%20c"
  })
  void spellingsOfOneAddressHaveOneKey(String one, String other) {
    assertThat(Address.of(one).key()).isEqualTo(Address.of(other).key());
  }

  @ParameterizedTest
  @CsvSource({"/a?x=1, /a?x=2", "/a?x=1, /a", "/a+b, /a%20b", "/a%3Fx=1, /a?x=1"})
  void otherAddressesHaveOtherKeys(String one, String other) {
    assertThat(Address.of(one).key()).isNotEqualTo(Address.of(other).key());
  }

  @Test
  void anAddressIsReadBackFromItsText() {
    List<String> pieces =
        List.of("a", "É", "/b", "?", "&", "=", "%25", "%3F", "%23", "%26", "+", "%2B", "%", "茶");
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      Address address =
          Address.of(
              "/x"
                  + random
                      .ints(6, 0, pieces.size())
                      .mapToObj(pieces::get)
                      .collect(Collectors.joining()));
      assertThat(Address.of(address.toString())).isEqualTo(address);
    }
  }
}
