package vitrine.account.sso;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.account.Groups;
import vitrine.account.Role;
import vitrine.problem.Problem;

/** Reads a user's role and groups from the provider's claims. */
record RoleClaim(String path, Map<String, String> roles) {
  /** The highest that any of the claim's values is mapped to. */
  Optional<Role> roleIn(Map<String, Object> claims) {
    return valuesIn(claims)
        .flatMap(value -> Stream.ofNullable(roles.get(value)))
        .map(label -> Role.valueOf(label.toUpperCase(Locale.ROOT)))
        .max(Comparator.naturalOrder());
  }

  /** The groups that the claim's values are mapped to. It is empty where admins set the groups. */
  Optional<Groups> groupsIn(Map<String, Object> claims, Map<String, List<String>> mapping) {
    return mapping.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Groups.of(
                valuesIn(claims)
                    .flatMap(value -> mapping.getOrDefault(value, List.of()).stream())
                    .sorted()
                    .toList()));
  }

  /** With a star after them, which stands for anyone. */
  private Stream<String> valuesIn(Map<String, Object> claims) {
    Stream<String> values =
        find(claims).stream()
            .flatMap(
                claim -> claim instanceof Collection<?> list ? list.stream() : Stream.of(claim))
            .map(String::valueOf);
    return Stream.concat(values, Stream.of("*"));
  }

  /** Whether the claim is not there, although roles depend on it. */
  boolean isLeftOut(Map<String, Object> claims) {
    return find(claims).isEmpty() && roles.keySet().stream().anyMatch(value -> !value.equals("*"));
  }

  /**
   * A claim that is left out may mean no groups, too many, or a mapper that is missing. So it
   * admits only as {@code *} does, and never lowers the role that someone has.
   */
  Optional<Problem> refusalWithout(Map<String, Object> claims, Optional<Role> present) {
    if (isWithheld(claims)) {
      return Optional.of(Problem.of(Problem.Kind.FORBIDDEN, "sign-in.claim-withheld", path));
    }
    boolean admitted =
        roleIn(claims).filter(role -> role.compareTo(present.orElse(role)) >= 0).isPresent();
    return admitted
        ? Optional.empty()
        : Optional.of(Problem.of(Problem.Kind.FORBIDDEN, "sign-in.claim-missing", path));
  }

  /**
   * Whether the provider says that it has more values than it sends, as Entra does above 200
   * groups.
   */
  private boolean isWithheld(Map<String, Object> claims) {
    return (claims.get("_claim_names") instanceof Map<?, ?> elsewhere
            && elsewhere.containsKey(path))
        || (path.equals("groups") && claims.containsKey("hasgroups"));
  }

  /** Some providers name a claim like an address, with dots in it. */
  Optional<Object> find(Map<String, Object> claims) {
    Object found = claims;
    for (String name : claims.containsKey(path) ? List.of(path) : List.of(path.split("\\.", -1))) {
      found = found instanceof Map<?, ?> inner ? inner.get(name) : null;
    }
    return Optional.ofNullable(found);
  }
}
