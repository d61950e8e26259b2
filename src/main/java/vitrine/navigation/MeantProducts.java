package vitrine.navigation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.catalog.Product;
import vitrine.db.Paging;
import vitrine.listing.Hit;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Results;
import vitrine.oldaddress.Address;
import vitrine.search.NumberedProducts;
import vitrine.search.ProductSearch;
import vitrine.text.Text;

/** Suggests the product that an address which was not found may have meant. */
public record MeantProducts(NumberedProducts numbered, ProductSearch productSearch) {
  private static final int MAX_WORDS_LENGTH = 200;

  public Optional<Product> productFor(String missed) {
    Address address = Address.of(missed);
    String last =
        address
            .path()
            .substring(address.path().lastIndexOf('/') + 1)
            .replaceFirst("\\.\\p{Alpha}\\w{1,4}$", "");
    return Stream.concat(
            address.parameters().stream().map(pair -> pair.substring(pair.indexOf('=') + 1)),
            Stream.of(last))
        .flatMap(sku -> numbered.withSku(Actor.VISITOR, sku).stream())
        .findFirst()
        .or(() -> foundBy(last))
        // Some shops put a number of their own before or after the name.
        .or(() -> foundBy(last.replaceAll("^\\d+-|-p?-?\\d+$", "")));
  }

  private Optional<Product> foundBy(String slug) {
    String words = Text.line(Text.shorten(slug, MAX_WORDS_LENGTH).replaceAll("[-_+]", " "));
    if (words.isEmpty() || words.matches("(?i)index|default|products?|\\d+")) {
      return Optional.empty();
    }
    Results<Hit> found =
        productSearch.products(
            Actor.VISITOR,
            ProductQuery.of(ProductFilter.Scope.PUBLISHED, words),
            new Paging(1, 1),
            false);
    // A word that is only in a description, or only like one of the name's, says too little.
    List<String> sought = Text.words(words);
    return found.page().items().stream()
        .findFirst()
        .map(Hit::target)
        .filter(
            product ->
                sought.stream().anyMatch(Text.fold(product.name() + " " + product.sku())::contains)
                    || (!found.near() && sought.size() > 1));
  }
}
