package vitrine.web.store;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.catalog.Product;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.ProductWithFiles;
import vitrine.change.Families;
import vitrine.db.Paging;
import vitrine.language.Shown;
import vitrine.listing.Column;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductRows;
import vitrine.listing.ShownValue;
import vitrine.listing.SpecColumns;
import vitrine.listing.ValueDisplay;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.search.ProductSearch;
import vitrine.spec.Spec;
import vitrine.text.Text;
import vitrine.translation.Translator;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RouteGroup;
import vitrine.web.view.View;

/** A few products side by side. Their ids are in the address, and a search adds another. */
public final class CompareRoutes extends RouteGroup {
  private static final int MAX_PRODUCTS = 8;

  /** One line of the table, with a value for each product. */
  public record Line(Shown name, List<ShownValue> values) {
    public boolean differs() {
      return values.stream()
              .map(value -> Spec.valueKey(value.text().text()) + value.address())
              .distinct()
              .count()
          > 1;
    }
  }

  private final ProductRows products;
  private final ProductSearch productSearch;

  private final Families families;
  private final ProductMedia productMedia;

  public CompareRoutes(
      ProductRows products,
      ProductSearch productSearch,
      Families families,
      ProductMedia productMedia) {
    this.productMedia = productMedia;
    this.families = families;
    this.products = products;
    this.productSearch = productSearch;
    share("/compare", this::compare);
  }

  private void compare(Exchange exchange) throws IOException, ServletException {
    List<String> asked = exchange.query().all("id").stream().distinct().toList();
    if (!asked.stream().allMatch(id -> id.matches("\\d{1,18}"))) {
      throw Problem.malformed("value.not-an-id", "id");
    }
    List<ProductWithFiles> found =
        products
            .listings(
                exchange.actor(), asked.stream().limit(Paging.MAX_SIZE).map(Long::valueOf).toList())
            .stream()
            .filter(listing -> listing.product().isVisibleTo(exchange.actor()))
            .toList();
    List<ProductWithFiles> shown =
        found.stream()
            .limit(MAX_PRODUCTS)
            .map(listing -> productMedia.pictured(exchange.actor(), listing))
            .toList();
    List<Product> compared = shown.stream().map(ProductWithFiles::product).toList();
    new View(exchange, "compare")
        .with("listings", shown)
        .with("lines", lines(compared, exchange))
        .with("limit", MAX_PRODUCTS)
        .with("tooMany", found.size() > MAX_PRODUCTS)
        .with(
            "pricesDiffer",
            compared.stream()
                    .map(
                        product ->
                            Optional.ofNullable(product.leastPaid())
                                .map(BigDecimal::stripTrailingZeros))
                    .distinct()
                    .count()
                > 1)
        .with(
            "offered",
            productSearch
                .suggestions(
                    exchange.actor(), ListFilters.typed(exchange, ProductFilter.Scope.PUBLISHED))
                .stream()
                .map(hit -> hit.matchedVariant() ? hit.pictured() : hit.listing())
                .filter(listing -> !compared.contains(listing.product()))
                .toList())
        .show();
  }

  private List<Line> lines(List<Product> compared, Exchange exchange) {
    if (compared.isEmpty()) {
      return List.of();
    }
    Translator translator = exchange.translator();
    SpecColumns columns = productSearch.columns(exchange.actor());
    ValueDisplay display = new ValueDisplay(exchange.formats(), translator);
    List<List<Spec>> traits =
        compared.stream().map(product -> traitsOf(product, exchange.actor())).toList();
    Stream<Line> own =
        Stream.of(
            new Line(
                Shown.of(exchange.words().text(Message.of("label.brand"))),
                compared.stream()
                    .map(product -> ShownValue.of(Shown.of(product.brand())))
                    .toList()),
            new Line(
                Shown.of(exchange.words().text(Message.of("label.category"))),
                compared.stream()
                    .map(product -> ShownValue.of(translator.path(product.category())))
                    .toList()));
    Stream<Line> specs =
        traits.stream()
            .flatMap(List::stream)
            .map(spec -> Text.key(spec.name()))
            .distinct()
            .sorted(
                Comparator.comparing(
                    key -> columns.definitions().of(key).order(),
                    Comparator.nullsLast(Comparator.naturalOrder())))
            .map(key -> line(key, traits, columns, display));
    return Stream.concat(own, specs)
        .filter(line -> !line.values().stream().allMatch(ShownValue::isNone))
        .toList();
  }

  /** A family has the options and specifications of all its published variants. */
  private List<Spec> traitsOf(Product product, Actor reader) {
    List<Product> variants =
        families.variantsOf(reader, product).stream().filter(Product::published).toList();
    return (variants.isEmpty() ? List.of(product) : variants)
        .stream().flatMap(each -> each.details().traits().stream()).distinct().toList();
  }

  private static Line line(
      String key, List<List<Spec>> traits, SpecColumns columns, ValueDisplay display) {
    List<List<Spec>> named =
        traits.stream()
            .map(all -> all.stream().filter(spec -> Text.key(spec.name()).equals(key)).toList())
            .toList();
    String name = named.stream().flatMap(List::stream).findFirst().orElseThrow().name();
    Optional<Column> column = columns.exactly(name);
    return new Line(
        display.translator().word(column.map(Column::label).orElse(name)),
        named.stream()
            .map(specs -> specs.stream().map(Spec::value).toList())
            .map(
                values ->
                    column
                        .map(known -> display.of(known, values))
                        .orElseGet(() -> display.asText(values)))
            .toList());
  }
}
