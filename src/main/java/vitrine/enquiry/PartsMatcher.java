package vitrine.enquiry;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.blob.TempFile;
import vitrine.blob.store.TempFolder;
import vitrine.catalog.Catalog;
import vitrine.catalog.Gtin;
import vitrine.catalog.Product;
import vitrine.catalog.ProductField;
import vitrine.catalog.Relation;
import vitrine.change.Relations;
import vitrine.config.SettingNetwork;
import vitrine.db.Paging;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.format.Sheet;
import vitrine.importing.format.SheetFile;
import vitrine.importing.format.SheetRow;
import vitrine.language.Language;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.problem.Problem;
import vitrine.search.NumberedProducts;
import vitrine.search.ProductSearch;
import vitrine.text.Text;

/**
 * Finds the products that the lines of a parts list mean. It knows only those that visitors see,
 * whoever asks.
 */
public final class PartsMatcher {
  private static final int MAX_VARIANTS_OFFERED = 100;
  public static final int MAX_SHEET_BYTES = 1 << 20;

  /** A search costs far more than a look-up, so further lines stay text. */
  private static final int MAX_SEARCHES = 100;

  private static final int MAX_AT_ONCE = 3;
  private static final int MAX_SHEETS = 3;

  /** How a line's product was found. */
  public enum How {
    SKU,
    FORMER_SKU,
    MPN,
    GTIN,
    SUCCESSOR,
    SEARCH
  }

  /**
   * What a line means.
   *
   * @param choices the products that it may mean. For a successor, the first is the one that it
   *     names
   */
  public record Match(String text, long quantity, @Nullable How how, List<Long> choices) {
    public @Nullable Long productId() {
      return choices.isEmpty() ? null : choices.get(how == How.SUCCESSOR ? 1 : 0);
    }

    /**
     * A doubtful line stays text until the visitor chooses, and a discontinued part stays what was
     * asked for.
     */
    public Wish asWish() {
      boolean isCertain = how == How.SUCCESSOR || (how != How.SEARCH && choices.size() == 1);
      return new Wish(
          isCertain ? choices.get(0) : 0, text, quantity, isCertain ? List.of() : choices);
    }
  }

  private record Found(String code, How how, List<Product> products) {}

  private final Catalog catalog;
  private final Relations relations;
  private final NumberedProducts numbered;
  private final ProductSearch productSearch;
  private final TempFolder tempFolder;

  /**
   * Strangers ask for this, so it takes only a few threads, and no subscriber has more than one.
   */
  private final Set<String> atWork = new HashSet<>();

  public PartsMatcher(
      Catalog catalog,
      Relations relations,
      NumberedProducts numbered,
      ProductSearch productSearch,
      TempFolder tempFolder) {
    this.catalog = catalog;
    this.relations = relations;
    this.numbered = numbered;
    this.productSearch = productSearch;
    this.tempFolder = tempFolder;
  }

  /** The address is the sender's on the network. */
  public List<Match> ofText(String text, String address, Language language) {
    enter(address);
    try {
      return match(PartsList.ofText(text), language);
    } finally {
      leave(address);
    }
  }

  /**
   * Reads a file in any format that an import takes. Of a workbook it takes the first sheet with a
   * header for the quantity, or else the first.
   */
  public List<Match> ofSheet(InputStream in, String address, Language language) throws IOException {
    enter(address);
    try (TempFile copy = TempFile.from(in, MAX_SHEET_BYTES, tempFolder)) {
      SheetFile file =
          SheetFile.open(copy.file(), language.locale(), Optional.empty(), ColumnHeader::isKnown);
      int chosen = 0;
      for (int sheet = Math.min(MAX_SHEETS, file.sheetNames().size()) - 1; sheet >= 0; sheet--) {
        chosen =
            PartsList.hasHeader(file.top(sheet).stream().map(PartsMatcher::cellsOf).toList())
                ? sheet
                : chosen;
      }
      List<List<String>> rows = new ArrayList<>();
      new Sheet(file, chosen)
          .forEachRow(
              row -> {
                Wish.requireFewEnough(rows.size() - PartsList.SPARE_ROWS);
                rows.add(cellsOf(row));
              });
      return match(PartsList.ofRows(rows), language);
    } finally {
      leave(address);
    }
  }

  private static List<String> cellsOf(SheetRow row) {
    return row.cells().stream().map(cell -> Text.shorten(cell.value(), Wish.MAX_TEXT)).toList();
  }

  private synchronized void enter(String address) {
    if (atWork.size() >= MAX_AT_ONCE || !atWork.add(SettingNetwork.subscriberOf(address))) {
      throw Problem.busy("enquiry.busy");
    }
  }

  private synchronized void leave(String address) {
    atWork.remove(SettingNetwork.subscriberOf(address));
  }

  private List<Match> match(List<PastedLine> lines, Language language) {
    if (lines.isEmpty()) {
      throw Problem.invalid("enquiry.no-lines");
    }
    Map<String, Product> bySku =
        catalog.bySku(lines.stream().flatMap(line -> line.codes().stream()).toList());
    Function<PastedLine, Optional<Found>> withSku =
        line -> first(line, How.SKU, code -> Stream.ofNullable(bySku.get(Text.key(code))));
    List<String> unknown =
        lines.stream()
            .filter(line -> withSku.apply(line).isEmpty())
            .flatMap(line -> line.codes().stream())
            .toList();
    Map<String, List<Product>> byMpn =
        catalog.withMpns(unknown).stream()
            .collect(
                Collectors.groupingBy(
                    product -> Text.key(product.details().text(ProductField.MPN))));
    Map<String, Product> byFormerSku =
        catalog.byFormerSku(
            unknown.stream().filter(code -> !bySku.containsKey(Text.key(code))).toList());
    List<Match> matches = new ArrayList<>();
    int searches = 0;
    for (PastedLine line : lines) {
      Optional<Found> found =
          withSku
              .apply(line)
              .or(
                  () ->
                      first(
                          line,
                          How.FORMER_SKU,
                          code -> Stream.ofNullable(byFormerSku.get(Text.key(code)))))
              .or(
                  () ->
                      first(
                          line,
                          How.MPN,
                          code -> byMpn.getOrDefault(Text.key(code), List.of()).stream()))
              .or(() -> first(line, How.GTIN, this::withGtin));
      if (found.isPresent()) {
        matches.add(matchOf(line, found.get()));
      } else {
        List<Long> near = searches++ < MAX_SEARCHES ? search(line.words(), language) : List.of();
        matches.add(
            new Match(
                line.text(),
                line.quantityBeside(line.words()),
                near.isEmpty() ? null : How.SEARCH,
                near));
      }
    }
    return matches;
  }

  private static Optional<Found> first(
      PastedLine line, How how, Function<String, Stream<Product>> lookUp) {
    return line.codes().stream()
        .map(
            code ->
                new Found(
                    code,
                    how,
                    lookUp
                        .apply(code)
                        .filter(product -> product.isVisibleTo(Actor.VISITOR))
                        .toList()))
        .filter(found -> !found.products().isEmpty())
        .findFirst();
  }

  private Stream<Product> withGtin(String code) {
    String digits = Gtin.digitsOf(code);
    return Gtin.isValid(digits)
        ? numbered.withGtin(Actor.VISITOR, digits).stream()
        : Stream.empty();
  }

  private Match matchOf(PastedLine line, Found found) {
    if (!line.isAbout(found.code())) {
      return new Match(
          line.text(),
          line.quantityBeside(found.code()),
          How.SEARCH,
          found.products().stream().map(Product::id).limit(Wish.MAX_CHOICES).toList());
    }
    List<Product> successors =
        found.products().size() == 1 ? successorsOf(found.products().get(0)) : List.of();
    return new Match(
        line.text(),
        line.quantityBeside(found.code()),
        successors.isEmpty() ? found.how() : How.SUCCESSOR,
        Stream.concat(found.products().stream(), successors.stream())
            .map(Product::id)
            .limit(Wish.MAX_CHOICES)
            .toList());
  }

  /** What a buyer may mean in a product's place: its successors, or else its variants. */
  public List<Product> alternativesTo(Product product) {
    if (product.discontinued() || !product.family()) {
      return successorsOf(product);
    }
    return catalog.variantsOf(List.of(product.id())).stream()
        .filter(variant -> variant.isVisibleTo(Actor.VISITOR) && !variant.discontinued())
        .limit(MAX_VARIANTS_OFFERED)
        .map(variant -> catalog.cutFor(Actor.VISITOR, variant))
        .toList();
  }

  /** Those of a discontinued product, or of its family, that are still made. */
  private List<Product> successorsOf(Product product) {
    if (!product.discontinued()) {
      return List.of();
    }
    List<Product> both = List.of(product, product.head());
    return both.stream()
        .map(relations.of(Actor.VISITOR, both))
        .flatMap(List::stream)
        .filter(other -> other.kind() == Relation.Kind.SUCCESSOR && !other.product().discontinued())
        .map(Relations.Related::product)
        .distinct()
        .limit(Wish.MAX_CHOICES - 1)
        .toList();
  }

  private List<Long> search(String words, Language language) {
    if (words.isEmpty()) {
      return List.of();
    }
    return productSearch
        .products(
            Actor.VISITOR,
            ProductQuery.of(ProductFilter.Scope.PUBLISHED, words).in(language),
            new Paging(1, Wish.MAX_CHOICES),
            false)
        .page()
        .items()
        .stream()
        .map(hit -> hit.target().id())
        .toList();
  }
}
