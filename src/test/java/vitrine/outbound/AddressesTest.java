package vitrine.outbound;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "https://shop.example/a b/grün.jpg#top|https://shop.example/a%20b/gr%C3%BCn.jpg",
        "https://shop.example/a%7Eb?dl=0|https://shop.example/a%7Eb?dl=0",
        "https://www.dropbox.com/s/k/a.pdf?dl=0|https://www.dropbox.com/s/k/a.pdf?dl=1",
        "https://www.dropbox.com/s/k/a.pdf|https://www.dropbox.com/s/k/a.pdf?dl=1",
        "https://www.dropbox.com/scl/fi/k/a.pdf?rlkey=r&dl=0&st=s|https://www.dropbox.com/scl/fi/k/a.pdf?rlkey=r&dl=1&st=s",
        "https://www.dropbox.com/scl/fi/k/a.pdf?rlkey=r|https://www.dropbox.com/scl/fi/k/a.pdf?rlkey=r&dl=1",
        "https://docs.google.com/spreadsheets/d/e/K-1/pubhtml|https://docs.google.com/spreadsheets/d/e/K-1/pub?output=csv",
        "https://docs.google.com/spreadsheets/d/K1/edit?usp=sharing#gid=7|https://docs.google.com/spreadsheets/d/K1/export?format=csv&gid=7"
      })
  void anAddressLeadsToTheFileItself(String shown, String asked) {
    assertThat(Addresses.ofFile(shown)).hasToString(asked);
  }
}
