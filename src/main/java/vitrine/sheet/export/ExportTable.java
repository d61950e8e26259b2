package vitrine.sheet.export;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.catalog.Listing;
import vitrine.catalog.Pricing;
import vitrine.catalog.Product;
import vitrine.catalog.listing.ProductFilter;
import vitrine.catalog.listing.ProductSearch;
import vitrine.media.MediaFile;
import vitrine.sheet.read.Heading;
import vitrine.text.Text;

/** The products of a list as rows, read a few at a time so that no connection is held. */
public final class ExportTable {
  private static final int BATCH = 256;
  private static final int MAX_SPEC_COLUMNS = 500;
  // Only the discount that was given is written. A derived one would go stale when a price is
  // changed in the sheet, and then win on the next import. "Buyer pays" is not read back.
  private static final List<String> HEADERS =
      List.of(
          "SKU",
          "Name",
          "Brand",
          "Category",
          "Price",
          "Discount percent",
          "Sale price",
          "Buyer pays",
          "Published",
          "Description",
          "Buy link",
          "Images",
          "Vitrine ID");

  /** Takes a row whose cells are text or BigDecimal. */
  interface Sink {
    void accept(List<Object> cells) throws IOException;
  }

  private final ProductSearch search;
  private final Actor reader;
  private final List<Long> ids;

  public ExportTable(ProductSearch search, Actor reader, ProductFilter filter) {
    this.search = search;
    this.reader = reader;
    this.ids = search.allIds(filter);
  }

  int size() {
    return ids.size();
  }

  Iterable<List<Listing>> batches() {
    return () ->
        IntStream.iterate(0, from -> from < ids.size(), from -> from + BATCH)
            .mapToObj(
                from ->
                    search.listings(reader, ids.subList(from, Math.min(ids.size(), from + BATCH))))
            .iterator();
  }

  /** The header, and then a row for each product. */
  void writeTo(Sink sink) throws IOException {
    Map<String, String> specs = new LinkedHashMap<>();
    batches()
        .forEach(
            batch ->
                batch.stream()
                    .flatMap(listing -> listing.product().specs().stream())
                    .takeWhile(spec -> specs.size() < MAX_SPEC_COLUMNS)
                    .forEach(spec -> specs.putIfAbsent(Text.key(spec.name()), spec.name())));
    sink.accept(
        Stream.<Object>concat(
                HEADERS.stream(), specs.values().stream().map(name -> Heading.SPEC_PREFIX + name))
            .toList());
    for (List<Listing> batch : batches()) {
      for (Listing listing : batch) {
        sink.accept(row(listing, specs.keySet()));
      }
    }
  }

  private static List<Object> row(Listing listing, Set<String> specKeys) {
    Product product = listing.product();
    Pricing pricing = product.pricing();
    boolean byPercent = pricing.givenPercent() != null;
    List<Object> cells =
        new ArrayList<>(
            List.of(
                product.sku(),
                product.name(),
                product.brand(),
                product.category(),
                amount(pricing.price()),
                byPercent ? amount(pricing.discountPercent()) : "",
                byPercent ? "" : amount(pricing.salePrice()),
                amount(pricing.paid()),
                product.published() ? "yes" : "no",
                product.description(),
                product.buyUrl(),
                listing.gallery().stream().map(MediaFile::name).collect(Collectors.joining(" | ")),
                BigDecimal.valueOf(product.id())));
    Map<String, String> values = new HashMap<>();
    product.specs().forEach(spec -> values.putIfAbsent(Text.key(spec.name()), spec.value()));
    specKeys.forEach(key -> cells.add(values.getOrDefault(key, "")));
    return cells;
  }

  private static Object amount(@Nullable BigDecimal amount) {
    return amount == null ? "" : amount.setScale(2, RoundingMode.HALF_UP);
  }
}
