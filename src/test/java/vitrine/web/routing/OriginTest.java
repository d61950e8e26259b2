package vitrine.web.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.config.SettingNetwork;
import vitrine.config.Settings;

class OriginTest {
  private final List<SettingNetwork> proxies =
      Settings.from(Map.of("VITRINE_TRUSTED_PROXIES", "10.0.0.0/8, ::1")::get)
          .security()
          .trustedProxies();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "192.0.2.1|192.0.2.7|192.0.2.1",
        "10.1.1.1|192.0.2.7|192.0.2.7",
        "10.1.1.1|192.0.2.9, 192.0.2.7, 10.2.2.2|192.0.2.7",
        "::1|2001:db8::1|2001:db8::1",
        "10.1.1.1|203.0.113.8:50123, 10.2.2.2:80|203.0.113.8",
        "10.1.1.1|[2001:db8::1]:50123|2001:db8::1",
        "10.1.1.1|nonsense|10.1.1.1"
      })
  void believesOnlyTrustedProxies(String peer, String forwarded, String client) {
    assertThat(Origin.client(peer, forwarded, proxies)).isEqualTo(client);
  }
}
