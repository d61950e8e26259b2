package vitrine.web.api;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.List;
import vitrine.json.Jsons;
import vitrine.listing.Column;
import vitrine.listing.Refinements;
import vitrine.listing.Results;
import vitrine.listing.Understood;

/** What a search and its counts add to a page of products. */
final class SearchJson {
  private SearchJson() {}

  static JsonObject of(Results<?> results, boolean searched, boolean refined) {
    JsonObject json =
        searched
            ? Jsons.object(
                "near",
                results.near(),
                "understood",
                results.understood().stream().map(SearchJson::quantity).toList())
            : JsonValue.EMPTY_JSON_OBJECT;
    Refinements all = results.refinements();
    return !refined
        ? json
        : Jsons.with(
            json,
            "brands",
            counts(all.brands()),
            "categories",
            counts(all.categories()),
            "facets",
            all.facets().stream().map(SearchJson::facet).toList(),
            "columns",
            all.columns().stream().map(Column::name).toList());
  }

  private static List<JsonObject> counts(List<Refinements.Count> counts) {
    return counts.stream()
        .map(
            each ->
                Jsons.object("value", each.value(), "label", each.label(), "count", each.count()))
        .toList();
  }

  private static JsonObject quantity(Understood read) {
    return Jsons.object(
        "text",
        read.text(),
        "name",
        read.name(),
        "min",
        read.min(),
        "max",
        read.max(),
        "unit",
        read.unit(),
        "otherNames",
        read.otherNames(),
        "missing",
        read.missing());
  }

  private static JsonObject facet(Refinements.Facet facet) {
    Refinements.Range range = facet.range();
    JsonObject json =
        Jsons.object("name", facet.name(), "label", facet.label(), "missing", facet.missing());
    return range == null
        ? Jsons.with(json, "values", counts(facet.values()), "unlisted", facet.unlisted())
        : Jsons.with(json, "unit", range.unit(), "min", range.min(), "max", range.max());
  }
}
