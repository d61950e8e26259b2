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
  /** The prefix of the language that an address is in, or empty. */
  String prefixOf(Address address) {
    return prefixes.stream()
        .filter(prefix -> address.below(prefix).isPresent())
        .findFirst()
        .orElse("");
  }

  /**
   * A redirect that is for all languages keeps a reader in theirs. One from an address with a
   * prefix leads just where it says.
   */
  public boolean keepsLanguage(Redirect redirect) {
    return prefixOf(Address.of(redirect.from())).isEmpty();
  }

  /** Where a redirect takes the reader of a language, unless that is on another site. */
  Optional<Address> targetOf(Redirect redirect, String prefix) {
    return localOf(redirect.to())
        .map(
            target ->
                keepsLanguage(redirect)
                        && redirect.to().startsWith("/")
                        && prefixOf(target).isEmpty()
                    ? new Address(prefix + target.path(), target.parameters())
                    : target);
  }

  /** What a target is below the context root, unless it is on another site. */
  private Optional<Address> localOf(String target) {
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
        .flatMap(address -> Stream.of(address, address.outsideCollection()).distinct())
        .flatMap(address -> address.withFewerParameters().stream())
        .toList();
  }
}
