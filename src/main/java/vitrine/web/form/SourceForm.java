package vitrine.web.form;

import jakarta.json.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductState;
import vitrine.change.FieldNames;
import vitrine.history.Merge;
import vitrine.importing.plan.Protection;
import vitrine.importing.source.SourceSettings;
import vitrine.json.Jsons;
import vitrine.language.Messages;
import vitrine.language.Translations;
import vitrine.problem.Message;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;

/**
 * A source's settings as its form has them. Parameters and protected specifications stand one a
 * line.
 */
public final class SourceForm {
  private static final String[] TEXTS = {
    "name",
    "url",
    "username",
    "schedule",
    "missing",
    "holdAbovePercent",
    "parameters",
    "protectSpecs"
  };

  /** The fields that the form also carries as they were when it was opened. */
  public static final String OPENED = String.join(" ", TEXTS) + " protected";

  private SourceForm() {}

  /** What can be protected, each with its label. */
  public static Map<String, String> protectable(Messages words) {
    Map<String, String> labels = new LinkedHashMap<>();
    Protection.FIELDS.forEach(name -> labels.put(name, words.text(labelOf(name))));
    return labels;
  }

  private static Message labelOf(String name) {
    if (name.equals(Translations.KEY)) {
      return Message.of("source.protect.translations");
    }
    return name.equals(ProductField.MORE_CATEGORIES.publishedKey())
        ? FieldNames.of(ProductField.MORE_CATEGORIES)
        : FieldNames.of(name);
  }

  public static Params of(SourceSettings settings) {
    Params form = Params.of(settings.toJson());
    List<String> fields = Protection.FIELDS.stream().filter(settings.protection()::covers).toList();
    form.fields().put("protect", fields);
    form.set("protected", String.join(" ", fields));
    form.set("protectSpecs", String.join("\n", settings.protection().specNames()));
    form.set(
        "parameters",
        settings
            .parameters()
            .replace('&', '\n')
            .replace('+', ' ')
            .replaceAll("(?i)%2B", "+")
            .replace("%26", "&"));
    return form;
  }

  /**
   * The merge patch of a posted form, joined with what others have saved since it was opened. A
   * blank password keeps the stored one.
   */
  public static JsonObject patchOf(Exchange exchange, Params form, SourceSettings stored) {
    List<String> opened = List.of(form.get("was.protected").split(" ", 0));
    Params present = of(stored);
    form.fields().put("protect", Merge.lists(opened, form.all("protect"), present.all("protect")));
    form.set("was.protected", present.get("protected"));
    new FormMerge(form, present).texts(TEXTS).requireNoClash(exchange);
    JsonObject patch =
        Jsons.with(
            form.toJson("name", "url", "username", "schedule", "missing"),
            "holdAbovePercent",
            form.amount("holdAbovePercent").orElse(null),
            "parameters",
            lines(form.get("parameters"))
                .map(line -> line.replace("&", "%26").replace("+", "%2B"))
                .collect(Collectors.joining("&")),
            "protect",
            Stream.concat(
                    form.all("protect").stream(),
                    lines(form.get("protectSpecs")).map(name -> ProductState.SPEC + name))
                .toList());
    boolean keepsPassword = form.raw("password").isEmpty() && !form.get("username").isEmpty();
    return keepsPassword ? patch : Jsons.with(patch, "password", form.raw("password"));
  }

  private static Stream<String> lines(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty());
  }
}
