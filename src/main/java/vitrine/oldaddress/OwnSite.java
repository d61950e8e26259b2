package vitrine.oldaddress;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How this site's own addresses start.
 *
 * @param root the context root, or empty
 * @param homes the URLs of the front page that it is known by, without a last slash
 * @param prefixes those of its further languages, such as {@code /de}
 */
public record OwnSite(String root, List<String> homes, List<String> prefixes) {
  /** What a target is below the context root, unless it is on another site. */
  Optional<Address> localOf(String target) {
    if (target.startsWith("/")) {
      Address address = Address.of(target);
      return Optional.of(address.below(root).orElse(address));
    }
    String rest = withoutScheme(target);
    return homes.stream()
        .map(OwnSite::withoutScheme)
        .filter(home -> rest.regionMatches(true, 0, home, 0, home.length()))
        .map(home -> rest.substring(home.length()))
        .filter(path -> path.matches("(?s)([/?#].*)?"))
        .findFirst()
        .map(Address::of);
  }

  private static String withoutScheme(String url) {
    return url.replaceFirst("(?i)^https?:", "");
  }

  /** The addresses whose redirects apply to one: with its language's prefix, and then without. */
  List<Address> candidatesFor(Address asked) {
    return Stream.concat(
            Stream.of(asked), prefixes.stream().flatMap(prefix -> asked.below(prefix).stream()))
        .flatMap(address -> address.withFewerParameters().stream())
        .toList();
  }
}
