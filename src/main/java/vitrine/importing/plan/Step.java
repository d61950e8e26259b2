package vitrine.importing.plan;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Optional;
import vitrine.catalog.Level;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductJson;
import vitrine.catalog.Relation;
import vitrine.importing.shop.NamedFile;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;

/**
 * One line of a plan. A product is named by its id, or by minus its place among the new ones.
 *
 * @param id 0 for a new product in a plan of release 1
 * @param version that of the product which the patch is meant for, or 0 for whichever it has
 * @param parent the product's parent from now on, or 0 to leave that alone
 * @param lean whether a variant is to inherit what it has just as its parent does
 * @param files the library's files to attach, named by their ids
 * @param urls if any file is to be fetched, all that the row names by URL, in order
 * @param level if not empty, the step only keeps {@code shared} as the level with this code
 * @param related if present, the step only sets these
 * @param oldAddresses if there are any, the step only has them redirect to the product
 */
public record Step(
    long id,
    long version,
    long parent,
    boolean lean,
    ProductChange patch,
    List<NamedFile> files,
    List<NamedFile> urls,
    String level,
    String shared,
    Optional<Related> related,
    List<String> oldAddresses) {
  /**
   * A product's relations as the planner saw them, and as they are to be. A plan of release 2 has
   * only the latter.
   */
  public record Related(Optional<List<Relation>> seen, List<Relation> wanted) {}

  static Step ofLevel(String code, Level level) {
    return new Step(
        level.productId(),
        0,
        0,
        false,
        ProductChange.NONE,
        List.of(),
        List.of(),
        code,
        level.toText(),
        Optional.empty(),
        List.of());
  }

  static Step ofPatch(Product product, ProductChange patch) {
    return new Step(
        product.id(),
        product.version(),
        0,
        false,
        patch,
        List.of(),
        List.of(),
        "",
        "",
        Optional.empty(),
        List.of());
  }

  static Step ofRelated(long id, List<Relation> seen, List<Relation> wanted) {
    return new Step(
        id,
        0,
        0,
        false,
        ProductChange.NONE,
        List.of(),
        List.of(),
        "",
        "",
        Optional.of(new Related(Optional.of(seen), wanted)),
        List.of());
  }

  static Step ofOldAddresses(long id, List<String> addresses) {
    return new Step(
        id,
        0,
        0,
        false,
        ProductChange.NONE,
        List.of(),
        List.of(),
        "",
        "",
        Optional.empty(),
        addresses);
  }

  /** Whether it makes a product, unless someone else has used its SKU meanwhile. */
  public boolean creates() {
    return id <= 0 && level.isEmpty() && related.isEmpty() && oldAddresses.isEmpty();
  }

  public String newSku() {
    return patch.text(ProductField.SKU);
  }

  String toLine() {
    return Jsons.object(
            "id",
            id,
            "version",
            version,
            "parent",
            parent,
            "lean",
            lean,
            "patch",
            ProductJson.write(patch),
            "files",
            files.stream().map(NamedFile::toJson).toList(),
            "urls",
            urls.stream().map(NamedFile::toJson).toList(),
            "level",
            level,
            "shared",
            shared,
            "oldAddresses",
            oldAddresses,
            "related",
            related.map(Related::wanted).map(Relation::write).orElse(null),
            "relatedSeen",
            related.flatMap(Related::seen).map(Relation::write).orElse(null))
        + "\n";
  }

  public static Step of(String line) {
    JsonObject json = Jsons.parseOwn(line).asJsonObject();
    return new Step(
        json.getJsonNumber("id").longValue(),
        numberIn(json, "version"),
        numberIn(json, "parent"),
        json.getBoolean("lean", false),
        ProductJson.read(json.getJsonObject("patch")),
        filesIn(json, "files"),
        filesIn(json, "urls"),
        json.getString("level", ""),
        json.getString("shared", ""),
        relationsIn(json, "related")
            .map(wanted -> new Related(relationsIn(json, "relatedSeen"), wanted)),
        JsonFields.texts(
            "oldAddresses", json.getOrDefault("oldAddresses", JsonValue.EMPTY_JSON_ARRAY)));
  }

  private static List<NamedFile> filesIn(JsonObject json, String name) {
    return json.getOrDefault(name, JsonValue.EMPTY_JSON_ARRAY).asJsonArray().stream()
        .map(NamedFile::read)
        .toList();
  }

  private static long numberIn(JsonObject json, String name) {
    return json.get(name) instanceof JsonNumber number ? number.longValue() : 0;
  }

  private static Optional<List<Relation>> relationsIn(JsonObject json, String name) {
    return json.get(name) instanceof JsonString stored
        ? Optional.of(Relation.read(stored.getString()))
        : Optional.empty();
  }
}
