package vitrine.catalog;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.language.Translations;

/** A product's fields as JSON: for the API, the activity log and the plan of an import. */
public final class ProductJson {
  private static final String CATEGORIES = ProductField.MORE_CATEGORIES.publishedKey();

  /** These are passed over in a patch, so that a product can be sent back as it came. */
  private static final List<String> ONLY_GOING_OUT =
      List.of(
          "id",
          "url",
          "gallery",
          "attachments",
          "createdAt",
          "updatedAt",
          "trashed",
          "inherited",
          "variants",
          "priceFrom",
          "availability",
          "related",
          "matchedVariantId");

  private static final String[] KNOWN =
      Stream.of(
              ProductField.all().stream().map(ProductField::key),
              Stream.of(CATEGORIES, "version", Translations.KEY),
              ONLY_GOING_OUT.stream())
          .flatMap(names -> names)
          .toArray(String[]::new);

  private ProductJson() {}

  /** Reads a merge patch, and reports every field of the wrong type at once. */
  public static ProductChange read(JsonValue json) {
    Language.requireUnmarked(json);
    JsonFields patch = JsonFields.of(json, KNOWN);
    Map<ProductField, FieldValue> values = new EnumMap<>(ProductField.class);
    Faults faults = new Faults();
    for (ProductField field : ProductField.where(each -> patch.has(each.key()))) {
      faults
          .attempt(() -> field.type().fromJson(patch, field.key()))
          .flatMap(value -> value)
          .ifPresent(value -> values.put(field, value));
    }
    faults.throwIfAny();
    return new ProductChange(
        values,
        patch.patch(Translations.KEY),
        new ProductChange.FromApi(
            patch.has(CATEGORIES) ? Optional.of(patch.texts(CATEGORIES)) : Optional.empty(),
            patch.whole("version", 0, Integer.MAX_VALUE)));
  }

  /** The merge patch that {@link #read} turns into the same change. */
  public static JsonValue write(ProductChange change) {
    Map<String, JsonValue> json = new LinkedHashMap<>();
    change.values().forEach((field, value) -> json.put(field.key(), field.type().toJson(value)));
    change.translations().ifPresent(patch -> json.put(Translations.KEY, patch));
    return Jsons.value(json);
  }

  /** For forms and the activity log, where each translation is a field. */
  public static JsonObject write(ProductDetails details) {
    Map<String, JsonValue> json = fieldsOf(details);
    json.putAll(details.translations().flat());
    return Jsons.value(json).asJsonObject();
  }

  /** For the API, where all categories are one list and the translations one object. */
  public static JsonObject published(ProductDetails details) {
    Map<String, JsonValue> json = fieldsOf(details);
    json.remove(ProductField.MORE_CATEGORIES.key());
    json.put(ProductField.TIERS.key(), TiersType.toList(details.shown(ProductField.TIERS)));
    json.put(CATEGORIES, Jsons.value(details.categories()));
    json.put(Translations.KEY, details.translations().toJson());
    return Jsons.value(json).asJsonObject();
  }

  private static Map<String, JsonValue> fieldsOf(ProductDetails details) {
    Map<String, JsonValue> json = new LinkedHashMap<>();
    ProductField.all()
        .forEach(field -> json.put(field.key(), field.type().toJson(details.shown(field))));
    return json;
  }
}
