package vitrine.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import vitrine.json.Jsons;

/** The OpenAPI file, and its outline for the page that shows it. */
public final class ApiDescription {
  /** A parameter, a field or a response. */
  public record Item(String name, String type, String description) {}

  public record Operation(
      String method,
      String path,
      String summary,
      String description,
      List<Item> parameters,
      List<Item> bodies,
      List<Item> responses) {}

  public record Schema(String name, List<Item> fields) {}

  public record Outline(
      String description, Map<String, List<Operation>> sections, List<Schema> schemas) {}

  private ApiDescription() {}

  public static JsonObject json() throws IOException {
    try (InputStream in =
        requireNonNull(ApiDescription.class.getResourceAsStream("/openapi.json"))) {
      return ProductSchemas.addTo(Jsons.parse(new String(in.readAllBytes(), UTF_8)).asJsonObject());
    }
  }

  static Outline outline() throws IOException {
    JsonObject api = json();
    Map<String, List<Operation>> sections = new LinkedHashMap<>();
    Map<String, JsonObject> paths = each(api, "paths");
    paths.putAll(each(api, "webhooks"));
    paths.forEach(
        (path, methods) ->
            methods.forEach(
                (method, value) -> {
                  JsonObject operation = value.asJsonObject();
                  sections
                      .computeIfAbsent(
                          operation.getJsonArray("tags").getString(0), tag -> new ArrayList<>())
                      .add(operation(api, method, path, operation));
                }));
    List<Schema> schemas =
        each(api.getJsonObject("components"), "schemas").entrySet().stream()
            .map(
                schema ->
                    new Schema(
                        schema.getKey(),
                        items(each(schema.getValue(), "properties"), ApiDescription::type)))
            .toList();
    return new Outline(api.getJsonObject("info").getString("description"), sections, schemas);
  }

  private static Operation operation(
      JsonObject api, String method, String path, JsonObject operation) {
    List<Item> parameters =
        operation.getOrDefault("parameters", JsonValue.EMPTY_JSON_ARRAY).asJsonArray().stream()
            .map(value -> resolve(api, value.asJsonObject()))
            .map(
                parameter ->
                    new Item(
                        parameter.getString("name"),
                        parameter.getString("in") + ", " + type(child(parameter, "schema")),
                        parameter.getString("description", "")))
            .toList();
    Map<String, JsonObject> responses = each(operation, "responses");
    responses.replaceAll((status, response) -> resolve(api, response));
    return new Operation(
        method.toUpperCase(Locale.ROOT),
        path,
        operation.getString("summary"),
        operation.getString("description", ""),
        parameters,
        items(
            each(child(operation, "requestBody"), "content"), body -> type(child(body, "schema"))),
        items(
            responses,
            response ->
                each(response, "content").values().stream()
                    .map(body -> type(child(body, "schema")))
                    .distinct()
                    .collect(Collectors.joining(", "))));
  }

  private static JsonObject resolve(JsonObject api, JsonObject node) {
    return node.containsKey("$ref")
        ? api.getValue(node.getString("$ref").substring(1)).asJsonObject()
        : node;
  }

  private static String type(JsonObject schema) {
    if (schema.containsKey("$ref")) {
      return schema.getString("$ref").replaceFirst(".*/", "");
    }
    if (schema.containsKey("items")) {
      return type(child(schema, "items")) + "[]";
    }
    return schema
        .getOrDefault("enum", schema.getOrDefault("type", Jsons.value("bytes")))
        .toString()
        .replaceAll("[\"\\[\\]]", "")
        .replace(",", " | ");
  }

  private static List<Item> items(
      Map<String, JsonObject> nodes, Function<JsonObject, String> type) {
    return nodes.entrySet().stream()
        .map(
            node ->
                new Item(
                    node.getKey(),
                    type.apply(node.getValue()),
                    node.getValue().getString("description", "")))
        .toList();
  }

  private static JsonObject child(JsonObject parent, String name) {
    return parent.getOrDefault(name, JsonValue.EMPTY_JSON_OBJECT).asJsonObject();
  }

  private static Map<String, JsonObject> each(JsonObject parent, String name) {
    Map<String, JsonObject> children = new LinkedHashMap<>();
    child(parent, name).forEach((key, value) -> children.put(key, value.asJsonObject()));
    return children;
  }
}
