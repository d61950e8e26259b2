package vitrine.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import vitrine.json.Jsons;
import vitrine.support.Reply;

/** The invented products in Meilisearch. */
final class PeerCatalogue implements AutoCloseable {
  private static final List<String> FACETS =
      List.of(
          "Brand",
          "Category",
          "Supply",
          "Ambient",
          "Guarantee",
          "Halogen-free",
          "Fixing",
          "Finish",
          "Plant",
          "Housing",
          "Weight",
          "Power");

  /** Meilisearch can only bound and sort what it is given as a bare number. */
  private static final List<String> NUMBERS = List.of("Weight", "Power", "Width", "Price");

  private final Meilisearch engine =
      new Meilisearch("filterableAttributes", FACETS, "sortableAttributes", List.of("Width"));

  double secondsToImport(int sheet) {
    byte[] documents =
        InventedProducts.rowsOf(sheet)
            .map(row -> document(row).toString())
            .collect(Collectors.joining(",", "[", "]"))
            .getBytes(UTF_8);
    return Race.seconds(() -> engine.add(documents));
  }

  private static JsonValue document(Map<String, String> row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    row.forEach(
        (header, cell) -> {
          String name = header.replace("Spec: ", "").replace("SKU", "id");
          fields.put(name, NUMBERS.contains(name) ? new BigDecimal(cell.split(" ")[0]) : cell);
        });
    return Jsons.value(fields);
  }

  Reply search(String words) {
    return engine.search("q", words, "limit", Catalogue.PAGE_SIZE, "facets", FACETS);
  }

  Reply table(Ranges ranges) {
    return engine.search(
        "filter",
        ranges.filter(),
        "sort",
        List.of("Width:asc"),
        "limit",
        Catalogue.PAGE_SIZE,
        "facets",
        FACETS);
  }

  @Override
  public void close() {
    engine.close();
  }
}
