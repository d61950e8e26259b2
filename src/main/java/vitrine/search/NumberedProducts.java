package vitrine.search;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import vitrine.account.Actor;
import vitrine.account.Groups;
import vitrine.catalog.Catalog;
import vitrine.catalog.OfferedFiles;
import vitrine.catalog.Product;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductMedia;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.listing.Selection;
import vitrine.spec.Audience;

/**
 * Finds products by the numbers that other systems know them by. An answer that has not changed
 * takes no query.
 */
public final class NumberedProducts {
  private static final int MAX_WEIGHT = 50_000;
  private static final int MAX_SKU_LENGTH = 400;
  private static final List<EventType.Topic> TOPICS =
      List.of(EventType.Topic.PRODUCT, EventType.Topic.FILE);

  private record Asked(ProductField field, String number, Audience audience, Groups groups) {}

  private record Answer(long version, Optional<OfferedFiles> files) {
    int weight() {
      return 10
          + files.map(found -> found.pictures().size() + 3 * found.attachments().size()).orElse(0);
    }
  }

  private final Catalog catalog;
  private final ProductMedia productMedia;
  private final ProductSearch productSearch;
  private final EventLog events;
  private final Cache<Asked, Answer> answers =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_WEIGHT)
          .weigher((Asked asked, Answer answer) -> answer.weight())
          .build();

  public NumberedProducts(
      Catalog catalog, ProductMedia productMedia, ProductSearch productSearch, EventLog events) {
    this.catalog = catalog;
    this.productMedia = productMedia;
    this.productSearch = productSearch;
    this.events = events;
  }

  /** The product that has a SKU, or else the last that had it. */
  public Optional<Product> withSku(Actor reader, String sku) {
    return catalog.lastWithSku(sku).filter(product -> product.isVisibleTo(reader));
  }

  /** Of several with one GTIN, a published one that is still made comes first. */
  public Optional<Product> withGtin(Actor reader, String gtin) {
    ProductQuery query =
        ProductQuery.of(ProductFilter.Scope.ALL.allowedTo(reader), "")
            .with(Selection.ANY.withGtin(gtin));
    return productSearch.allIds(query).stream()
        .map(catalog::find)
        .flatMap(Optional::stream)
        .filter(product -> product.isVisibleTo(reader))
        .min(
            Comparator.comparing((Product product) -> !product.live())
                .thenComparing(Product::discontinued)
                .thenComparing(Product::id));
  }

  public Optional<OfferedFiles> filesOfSku(Actor reader, String sku) {
    return sku.length() > MAX_SKU_LENGTH
        ? Optional.empty()
        : files(
            reader,
            new Asked(ProductField.SKU, sku, reader.audience(), reader.groups()),
            () -> withSku(reader, sku));
  }

  public Optional<OfferedFiles> filesOfGtin(Actor reader, String gtin) {
    return files(
        reader,
        new Asked(ProductField.GTIN, gtin, reader.audience(), reader.groups()),
        () -> withGtin(reader, gtin));
  }

  private Optional<OfferedFiles> files(
      Actor reader, Asked asked, Supplier<Optional<Product>> finding) {
    long present = events.versionOf(TOPICS);
    Answer answer = answers.getIfPresent(asked);
    if (answer == null || answer.version() != present) {
      answer =
          new Answer(present, finding.get().map(product -> productMedia.offered(reader, product)));
      answers.put(asked, answer);
    }
    return answer.files();
  }
}
