package vitrine.language;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import vitrine.config.LanguageTags;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** The texts of one thing in other languages: by tag, and then by field. None is empty. */
public record Translations(Map<String, Map<String, String>> byTag) {
  public static final Translations NONE = new Translations(Map.of());

  /** Its name in JSON, and the start of its fields' names in forms and faults. */
  public static final String KEY = "translations";

  /** A field that can be translated. A block may have several lines. */
  public record Field(String key, int limit, boolean block) {
    /** As forms and faults call it in one language. */
    public String in(String tag) {
      return KEY + "." + tag + "." + key;
    }
  }

  /** Reads what {@link #stored} gave. */
  public static Translations read(String stored) {
    if (stored.isEmpty()) {
      return NONE;
    }
    Map<String, Map<String, String>> byTag = new TreeMap<>();
    Jsons.parseOwn(stored)
        .asJsonObject()
        .forEach(
            (tag, texts) ->
                texts
                    .asJsonObject()
                    .forEach(
                        (field, text) -> put(byTag, tag, field, ((JsonString) text).getString())));
    return new Translations(byTag);
  }

  public String stored() {
    return byTag.isEmpty() ? "" : toJson().toString();
  }

  public JsonValue toJson() {
    return Jsons.value(byTag);
  }

  /** Each text under its name in forms. */
  public JsonObject flat() {
    Map<String, String> flat = new TreeMap<>();
    byTag.forEach(
        (tag, texts) ->
            texts.forEach((field, text) -> flat.put(KEY + "." + tag + "." + field, text)));
    return Jsons.value(flat).asJsonObject();
  }

  /** The merge patch that texts under their names in forms stand for. */
  public static JsonValue patchOf(Map<String, String> flat) {
    Map<String, Map<String, String>> patch = new TreeMap<>();
    flat.forEach(
        (name, text) -> {
          String[] parts = name.split("\\.", 3);
          if (parts.length == 3 && parts[0].equals(KEY)) {
            patch.computeIfAbsent(parts[1], absent -> new TreeMap<>()).put(parts[2], text);
          }
        });
    return Jsons.value(patch);
  }

  /** Two patches of texts as one. The upper one wins. */
  public static JsonValue overlay(JsonValue lower, JsonValue upper) {
    Map<String, JsonValue> both = new TreeMap<>(lower.asJsonObject());
    upper
        .asJsonObject()
        .forEach(
            (tag, texts) ->
                both.merge(
                    tag,
                    texts,
                    (below, above) -> Jsons.join(below.asJsonObject(), above.asJsonObject())));
    return Jsons.value(both);
  }

  /** Less those of a field's texts whose language is picked. */
  public Translations without(String field, Predicate<String> tags) {
    Translations rest = this;
    for (String tag : byTag.keySet()) {
      rest = tags.test(tag) ? rest.with(tag, field, "") : rest;
    }
    return rest;
  }

  /** Empty text if there is none. */
  public String get(String tag, String field) {
    return byTag.getOrDefault(tag, Map.of()).getOrDefault(field, "");
  }

  public Optional<String> find(Language language, String field) {
    return byTag.isEmpty()
        ? Optional.empty()
        : language.chain().stream()
            .map(tag -> get(tag, field))
            .filter(text -> !text.isEmpty())
            .findFirst();
  }

  /** A field's text in the main language and in each other, by its names in forms. */
  public Map<String, String> withMain(Field field, String main) {
    Map<String, String> texts = new LinkedHashMap<>(Map.of(field.key(), main));
    byTag.keySet().forEach(tag -> texts.put(field.in(tag), get(tag, field.key())));
    return texts;
  }

  /** The translation of a field, or else its text in the main language. */
  public Shown show(Language language, String field, String main) {
    return find(language, field).map(Shown::of).orElseGet(() -> language.fallBackTo(main));
  }

  /** With one text set, or taken out if it is empty. */
  public Translations with(String tag, String field, String text) {
    Map<String, Map<String, String>> changed = new TreeMap<>();
    byTag.forEach((each, texts) -> changed.put(each, new TreeMap<>(texts)));
    put(changed, tag, field, text);
    return new Translations(changed);
  }

  private static void put(
      Map<String, Map<String, String>> byTag, String tag, String field, String text) {
    Map<String, String> texts = byTag.computeIfAbsent(tag, absent -> new TreeMap<>());
    texts.compute(field, (same, before) -> text.isEmpty() ? null : text);
    byTag.remove(tag, Map.of());
  }

  /** Applies a merge patch, in which null takes out a text, a language or all. */
  public Translations patched(JsonValue patch, List<Field> fields) {
    if (patch.equals(JsonValue.NULL)) {
      return NONE;
    }
    if (!(patch instanceof JsonObject languages)) {
      throw Problem.field(KEY, "value.not-an-object", KEY);
    }
    requireFew(languages.size() - byTag.size());
    JsonFields sent =
        JsonFields.of(Jsons.object(KEY, languages), KEY)
            .object(KEY, languages.keySet().toArray(String[]::new))
            .orElseThrow();
    Translations next = this;
    for (String given : languages.keySet()) {
      String tag = Language.parse(KEY, given).toLanguageTag();
      Optional<JsonFields> texts =
          sent.object(given, fields.stream().map(Field::key).toArray(String[]::new));
      for (Field field : fields) {
        Optional<String> typed =
            texts.isEmpty() ? Optional.of("") : texts.get().patchedText(field.key());
        if (typed.isPresent()) {
          next = next.with(tag, field.key(), checked(field, tag, typed.get()));
        }
      }
    }
    requireFew(next.byTag.size());
    return next;
  }

  private static String checked(Field field, String tag, String typed) {
    String text = field.block() ? Text.block(typed) : Text.line(typed);
    if (text.length() > field.limit()) {
      throw Problem.field(field.in(tag), "translation.too-long", tag, field.limit());
    }
    return text;
  }

  private static void requireFew(int languages) {
    if (languages > LanguageTags.MAX) {
      throw Problem.field(KEY, "language.too-many", LanguageTags.MAX);
    }
  }
}
