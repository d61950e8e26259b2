package vitrine.account.sso;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.account.Groups;
import vitrine.account.Role;

class RoleClaimTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "groups||CUSTOMER",
        "groups|CUSTOMER|CUSTOMER",
        "groups|ADMIN|sign-in.claim-missing",
        "_claim_names||sign-in.claim-withheld",
        "hasgroups|CUSTOMER|sign-in.claim-withheld"
      })
  void whereAnyoneIsACustomerAMissingClaimStillLowersNobody(
      String sent, Role present, String outcome) {
    RoleClaim claim = new RoleClaim("groups", Map.of("it", "admin", "*", "customer"));
    Map<String, Object> claims =
        sent.equals("groups") ? Map.of() : Map.of(sent, Map.of("groups", "src1"));
    assertThat(claim.isLeftOut(claims)).isTrue();
    assertThat(
            claim
                .refusalWithout(claims, Optional.ofNullable(present))
                .map(refusal -> refusal.reason().code())
                .orElse(claim.roleIn(claims).orElseThrow().name()))
        .isEqualTo(outcome);
  }

  @Test
  void anEmptyListIsAnAnswerAndAClaimThatNoRoleDependsOnIsNotMissed() {
    assertThat(
            new RoleClaim("groups", Map.of("it", "admin")).isLeftOut(Map.of("groups", List.of())))
        .isFalse();
    assertThat(new RoleClaim("groups", Map.of("*", "editor")).isLeftOut(Map.of())).isFalse();
  }

  @Test
  void groupsFollowTheClaimOnlyWhereTheyAreMapped() {
    RoleClaim claim = new RoleClaim("groups", Map.of("*", "customer"));
    Map<String, Object> claims = Map.of("groups", List.of("resellers", "it"));
    Map<String, List<String>> mapping =
        Map.of("resellers", List.of("Dealers"), "fitters", List.of("Installers"));
    assertThat(claim.groupsIn(claims, mapping)).contains(Groups.of("Dealers"));
    assertThat(claim.groupsIn(Map.of(), mapping)).contains(Groups.NONE);
    assertThat(claim.groupsIn(claims, Map.of())).isEmpty();
  }
}
