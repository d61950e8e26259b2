package vitrine.outbound;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.config.SettingNetwork;
import vitrine.config.Settings;

class AddressRuleTest {
  private static final AddressRule RULE =
      new AddressRule(
          Settings.from(Map.of("VITRINE_PRIVATE_HOSTS", "Shop.Internal, 10.1.0.0/16, fd00::7")::get)
              .security()
              .privateHosts());

  private static InetAddress address(String literal) {
    return SettingNetwork.literal(literal).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0",
        "10.2.0.1",
        "100.64.0.1",
        "127.0.0.1",
        "127.255.255.254",
        "169.254.0.9",
        "172.16.0.1",
        "172.31.255.255",
        "192.0.0.8",
        "192.168.1.1",
        "198.18.0.1",
        "203.0.113.1",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "::ffff:127.0.0.1",
        "::7f00:1",
        "64:ff9b::a00:1",
        "64:ff9b:1::1",
        "2002:7f00:1::",
        "2001::1",
        "2001:db8::1",
        "fc00::1",
        "fd00::8",
        "fe80::1",
        "ff02::1"
      })
  void refusesWhatIsNotPublicUnlessItsNameIsListed(String literal) {
    assertThat(RULE.allows("other.shop.internal", address(literal))).isFalse();
    assertThat(RULE.allows("SHOP.internal.", address(literal))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9.255.255.255",
        "11.0.0.0",
        "100.128.0.0",
        "172.15.255.255",
        "172.32.0.0",
        "223.255.255.255",
        "2a00::1",
        "64:ff9b::b00:1",
        "10.1.255.255",
        "fd00::7"
      })
  void allowsWhatIsPublicOrListed(String literal) {
    assertThat(RULE.allows("any", address(literal))).isTrue();
  }
}
