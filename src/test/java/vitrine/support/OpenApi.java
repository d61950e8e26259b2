package vitrine.support;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import vitrine.json.Jsons;
import vitrine.text.Text;
import vitrine.web.api.ApiDescription;

/** Holds real responses against the description. */
public final class OpenApi {
  public static final JsonObject DOCUMENT = Programs.unchecked(ApiDescription::json);
  private static final Map<JsonValue, JsonSchema> SCHEMAS = new ConcurrentHashMap<>();

  private OpenApi() {}

  static void check(String method, String path, Reply reply) {
    DOCUMENT
        .getJsonObject("paths")
        .forEach(
            (template, methods) -> {
              JsonObject operation =
                  methods.asJsonObject().getJsonObject(method.toLowerCase(Locale.ROOT));
              // A path that is spelled out wins over one with a placeholder.
              boolean isOutdone =
                  !template.equals(path) && DOCUMENT.getJsonObject("paths").containsKey(path);
              if (operation != null
                  && !isOutdone
                  && path.matches(template.replaceAll("\\{\\w+}", "[^/]+"))) {
                check(operation.getJsonObject("responses"), method + " " + path, reply);
              }
            });
  }

  private static void check(JsonObject responses, String request, Reply reply) {
    JsonObject response = responses.getJsonObject(Integer.toString(reply.status()));
    if (response == null) {
      assertThat(reply.status())
          .as("a described status for " + request)
          .isGreaterThanOrEqualTo(400);
      response = DOCUMENT.getValue("/components/responses/Problem").asJsonObject();
    }
    JsonObject content = response.getJsonObject("content");
    String type = requireNonNullElse(reply.header("Content-Type"), "").split(";")[0];
    if (request.startsWith("HEAD")) {
      assertThat(reply.bytes()).isEmpty();
    } else if (content != null
        && content.containsKey(type)
        && content.getJsonObject(type).containsKey("schema")) {
      JsonSchema schema =
          SCHEMAS.computeIfAbsent(
              content.getJsonObject(type).get("schema"),
              own ->
                  JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                      .getSchema(
                          Jsons.with(
                                  own.asJsonObject(),
                                  "$defs",
                                  DOCUMENT.getValue("/components/schemas"))
                              .toString()
                              .replace("#/components/schemas/", "#/$defs/")));
      assertThat(schema.validate(reply.text(), InputFormat.JSON))
          .as(request + " gave " + Text.shorten(reply.text(), 500))
          .isEmpty();
    } else if (content != null && reply.status() < 400) {
      assertThat(content.keySet())
          .as("the type of " + request)
          .anyMatch(described -> type.matches(described.replace("*", ".*").replace("+", "\\+")));
    }
  }
}
