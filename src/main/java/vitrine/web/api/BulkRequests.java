package vitrine.web.api;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vitrine.account.Actor;
import vitrine.catalog.Catalog;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductJson;
import vitrine.change.BulkEdit;
import vitrine.change.BulkTask;
import vitrine.change.Repricing;
import vitrine.change.Targets;
import vitrine.change.Task;
import vitrine.json.JsonFields;
import vitrine.listing.ProductQuery;
import vitrine.problem.Problem;
import vitrine.search.ProductSearch;
import vitrine.spec.Spec;
import vitrine.text.Text;
import vitrine.web.filter.ListFilters;
import vitrine.web.routing.Params;

/** Reads the body of a bulk change. */
record BulkRequests(Catalog catalog, ProductSearch productSearch) {
  Task read(Actor by, JsonValue body) {
    JsonFields fields = JsonFields.of(body, "ids", "query", "set", "specs", "repricePercent");
    if (fields.value("ids").isPresent() == fields.value("query").isPresent()) {
      throw Problem.field("ids", "change.ids-or-query");
    }
    Optional<ProductQuery> query =
        fields.value("query").map(given -> ListFilters.ofChange(params(fields, given), by));
    BulkEdit edit =
        new BulkEdit(
            fields.value("set").map(ProductJson::read).orElse(ProductChange.NONE),
            specs(fields),
            fields.amount("repricePercent").map(percent -> Repricing.of("repricePercent", percent)),
            query.map(asked -> asked.filter().category()).orElse(""));
    edit.check(catalog.blank());
    // A family's prices are in its variants.
    boolean wholeFamilies =
        edit.repricing().isPresent()
            || query.filter(asked -> asked.filter().selection().collapsed()).isPresent();
    return new BulkTask(
        edit,
        query
            .map(
                asked -> {
                  productSearch.requireWholeSearch(asked);
                  return productSearch.targets(asked, productSearch.allIds(asked), wholeFamilies);
                })
            .orElseGet(() -> Targets.of(ids(fields), wholeFamilies)));
  }

  /** A query is a query string, or an object of its parameters. */
  private static Params params(JsonFields fields, JsonValue given) {
    if (!(given instanceof JsonObject object)) {
      return Params.parse(fields.text("query").orElseThrow().replaceFirst("^\\?", ""));
    }
    Map<String, List<String>> parameters = new HashMap<>(Params.of(object).fields());
    object.forEach(
        (name, value) -> {
          parameters.putIfAbsent(name, List.of());
          if (value instanceof JsonArray) {
            parameters.put(name, JsonFields.texts("query." + name, value));
          }
        });
    return new Params(parameters);
  }

  private static List<Spec> specs(JsonFields fields) {
    String[] names =
        fields
            .value("specs")
            .filter(JsonObject.class::isInstance)
            .map(value -> value.asJsonObject().keySet())
            .orElse(Set.of())
            .toArray(String[]::new);
    if (names.length > ProductField.SPECS.limit()) {
      throw Problem.field("specs", "product.specs.too-many", ProductField.SPECS.limit());
    }
    return fields.object("specs", names).stream()
        .flatMap(
            specs -> Arrays.stream(names).map(name -> new Spec(name, specs.text(name).orElse(""))))
        .toList();
  }

  /** A product that has been deleted is skipped later. An id that never was one is a mistake. */
  private List<Long> ids(JsonFields fields) {
    long last = catalog.lastId();
    List<Long> ids = new ArrayList<>();
    for (String id : fields.texts("ids")) {
      if (!id.matches("[1-9]\\d{0,17}") || Long.parseLong(id) > last) {
        throw Problem.field("ids", "change.product.unknown", Text.shorten(id, 40));
      }
      ids.add(Long.valueOf(id));
    }
    if (ids.isEmpty()) {
      throw fields.missing("ids");
    }
    return ids;
  }
}
