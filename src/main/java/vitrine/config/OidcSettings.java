package vitrine.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The OpenID Connect provider.
 *
 * @param scopes what to ask for, or none for the usual ones
 * @param roles the label of a role for each value of the claim, where {@code *} stands for anyone
 * @param groups the groups of customers for each value of that claim, or none if admins set them
 */
public record OidcSettings(
    String issuer,
    String clientId,
    String clientSecret,
    List<String> scopes,
    String roleClaim,
    Map<String, String> roles,
    Map<String, List<String>> groups) {

  static Optional<OidcSettings> from(SettingSource in) {
    // An issuer is compared letter by letter, so a closing slash stays.
    String issuer =
        in.matching(
            "OIDC_ISSUER",
            "",
            "(https?://[\\w.:\\[\\]-]+(/[\\w./~%-]*)?)?",
            "an address such as https://id.example.com/realms/shop");
    String clientId = in.text("OIDC_CLIENT_ID", "");
    String secret = in.text("OIDC_CLIENT_SECRET", "");
    if (Stream.of(issuer, clientId, secret).map(String::isEmpty).distinct().count() > 1) {
      throw new SettingException(
          "Set all of VITRINE_OIDC_ISSUER, VITRINE_OIDC_CLIENT_ID and VITRINE_OIDC_CLIENT_SECRET,"
              + " or none.");
    }
    return issuer.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new OidcSettings(
                issuer,
                clientId,
                secret,
                SettingSource.items(in.text("OIDC_SCOPES", "").replace(' ', ',')).toList(),
                in.text("OIDC_ROLE_CLAIM", "groups"),
                in.parsed(
                    "OIDC_ROLES",
                    "",
                    "a list such as it=admin,sales=editor,*=customer",
                    OidcSettings::roles),
                in.parsed(
                    "OIDC_GROUPS",
                    "",
                    "a list such as resellers=Dealers,fitters=Installers, with up to 20 groups",
                    OidcSettings::groups)));
  }

  private static Map<String, String> roles(String list) {
    Map<String, String> roles = new HashMap<>();
    SettingSource.items(list)
        .forEach(
            item -> {
              int mark = item.lastIndexOf('=');
              String role = item.substring(mark + 1).strip().toLowerCase(Locale.ROOT);
              SettingSource.require(
                  mark > 0
                      && role.matches("admin|editor|customer")
                      && roles.put(item.substring(0, mark).strip(), role) == null);
            });
    return Map.copyOf(roles);
  }

  private static Map<String, List<String>> groups(String list) {
    Map<String, List<String>> groups = new HashMap<>();
    SettingSource.items(list)
        .forEach(
            item -> {
              int mark = item.lastIndexOf('=');
              String group = item.substring(mark + 1).strip();
              SettingSource.require(mark > 0 && group.matches(".{1,50}"));
              groups
                  .computeIfAbsent(item.substring(0, mark).strip(), absent -> new ArrayList<>())
                  .add(group);
            });
    SettingSource.require(groups.values().stream().flatMap(List::stream).distinct().count() <= 20);
    return Map.copyOf(groups);
  }

  /** Without the secret. */
  @Override
  public String toString() {
    return clientId + " at " + issuer;
  }
}
