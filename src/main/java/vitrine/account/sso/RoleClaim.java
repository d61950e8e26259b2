package vitrine.account.sso;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.account.Role;

/** Reads a user's role from the provider's claims. */
record RoleClaim(String path, Map<String, String> roles) {
  /** The highest that any of the claim's values is mapped to. */
  Optional<Role> roleIn(Map<String, Object> claims) {
    Stream<String> values =
        find(claims).stream()
            .flatMap(
                claim -> claim instanceof Collection<?> list ? list.stream() : Stream.of(claim))
            .map(String::valueOf);
    return Stream.concat(values, Stream.of("*"))
        .flatMap(value -> Stream.ofNullable(roles.get(value)))
        .map(label -> Role.valueOf(label.toUpperCase(Locale.ROOT)))
        .max(Comparator.naturalOrder());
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
