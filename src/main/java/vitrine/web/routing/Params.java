package vitrine.web.routing;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.catalog.Amounts;
import vitrine.db.Paging;
import vitrine.http.UrlText;
import vitrine.json.Jsons;
import vitrine.language.Translations;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.text.Text;

/** The fields of a query string or a form. An absent field reads as empty text. */
public record Params(Map<String, List<String>> fields) {
  public static final int MAX_FIELDS = 3000;
  private static final int USUAL_PAGE_SIZE = 50;

  public static Params parse(@Nullable String encoded) {
    return parse(encoded, MAX_FIELDS);
  }

  public static Params parse(@Nullable String encoded, int maxFields) {
    return new Params(UrlText.parseQuery(encoded, maxFields));
  }

  /** The text, numbers and flags of a JSON object, to fill a form with. */
  public static Params of(JsonObject json) {
    Map<String, List<String>> fields = new HashMap<>();
    json.forEach(
        (name, value) -> {
          if (!value.equals(JsonValue.NULL)) {
            fields.put(
                name,
                List.of(value instanceof JsonString text ? text.getString() : value.toString()));
          }
        });
    return new Params(fields);
  }

  public boolean has(String name) {
    return fields.containsKey(name);
  }

  public void add(String name, String value) {
    fields.computeIfAbsent(name, absent -> new ArrayList<>()).add(value);
  }

  public void set(String name, String value) {
    fields.put(name, List.of(value));
  }

  public List<String> all(String name) {
    return fields.getOrDefault(name, List.of());
  }

  /** The value as it was typed. */
  public String raw(String name) {
    List<String> values = all(name);
    return values.isEmpty() ? "" : values.get(0);
  }

  public String get(String name) {
    return raw(name).strip();
  }

  public Optional<String> given(String name) {
    return Optional.of(get(name)).filter(value -> !value.isEmpty());
  }

  /**
   * A checkbox, or a switch such as {@code ?dryRun=true}. A misspelt value must not pass for false.
   */
  public boolean flag(String name) {
    if (!get(name).matches("(?i)(true|false|on|1|0)?")) {
      throw Problem.malformed("value.not-a-flag", name).on(name);
    }
    return has(name) && !get(name).matches("(?i)false|0");
  }

  public int number(String name, int fallback) {
    return number(name, fallback, 999_999_999);
  }

  /** The largest is only named here; whoever takes the number holds it to that. */
  private int number(String name, int fallback, int largest) {
    if (!get(name).matches("\\d{0,9}")) {
      throw Problem.malformed("value.whole-out-of-range", name, 1, largest).on(name);
    }
    return given(name).map(Integer::parseInt).orElse(fallback);
  }

  public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
    return given(name)
        .map(label -> malformedIfRefused(name, () -> Require.choice(name, label, type)));
  }

  public Optional<BigDecimal> amount(String name) {
    return malformedIfRefused(name, () -> Amounts.parse(name, get(name)));
  }

  public Optional<Instant> time(String name) {
    try {
      // An unescaped plus sign in the offset arrives as a space.
      return given(name)
          .map(
              text ->
                  Instant.ofEpochMilli(
                      OffsetDateTime.parse(text.replace(' ', '+')).toInstant().toEpochMilli()));
    } catch (DateTimeException | ArithmeticException e) {
      throw Problem.malformed("value.not-a-time", name).on(name);
    }
  }

  private static <T> T malformedIfRefused(String name, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (Problem e) {
      throw Problem.malformed("text.as-given", e.reason()).on(name);
    }
  }

  /** Whether two forms have other text in a field, line ends aside. */
  public boolean differs(Params other, String name) {
    return !Text.block(raw(name)).equals(Text.block(other.raw(name)));
  }

  public Paging paging(int size) {
    return new Paging(number("page", 1, Paging.MAX_PAGE), size);
  }

  /** For the lists of the API, whose reader may choose the size of a page. */
  public Paging sizedPaging() {
    return paging(number("size", USUAL_PAGE_SIZE, Paging.MAX_SIZE));
  }

  /** The named fields that were sent, as a JSON object of text. */
  public JsonObject toJson(String... names) {
    return Jsons.value(
            Arrays.stream(names)
                .filter(this::has)
                .collect(Collectors.toMap(name -> name, this::raw)))
        .asJsonObject();
  }

  /** The fields that hold translations, such as {@code translations.de.name}. */
  public Map<String, String> translations() {
    return fields.keySet().stream()
        .filter(name -> name.startsWith(Translations.KEY + "."))
        .collect(Collectors.toMap(name -> name, this::raw));
  }

  /** A query string with one field set, or dropped if the value is empty. It starts on page 1. */
  public String with(String name, String value) {
    Map<String, List<String>> changed = new LinkedHashMap<>(fields);
    changed.remove("page");
    changed.put(name, List.of(value));
    return "?" + encode(changed.entrySet().stream());
  }

  /** A query string without one value of a field. It starts on page 1. */
  public String without(String name, String value) {
    Map<String, List<String>> changed = new LinkedHashMap<>(fields);
    changed.remove("page");
    changed.put(name, all(name).stream().filter(other -> !other.equals(value)).toList());
    return "?" + encode(changed.entrySet().stream());
  }

  /** These fields, with one set to a value. */
  public Params setting(String name, String value) {
    Map<String, List<String>> changed = new LinkedHashMap<>(fields);
    changed.put(name, List.of(value));
    return new Params(changed);
  }

  /** These fields, with one under another name. */
  public Params renaming(String from, String to) {
    Map<String, List<String>> changed = new LinkedHashMap<>(fields);
    Optional.ofNullable(changed.remove(from)).ifPresent(values -> changed.putIfAbsent(to, values));
    return new Params(changed);
  }

  /** A query string of just the named fields, or nothing if none of them is set. */
  public String only(String names) {
    String query =
        encode(Arrays.stream(names.split(" ", -1)).map(name -> Map.entry(name, all(name))));
    return query.isEmpty() ? "" : "?" + query;
  }

  private static String encode(Stream<Map.Entry<String, List<String>>> fields) {
    return fields
        .flatMap(
            field ->
                field.getValue().stream()
                    .filter(text -> !text.isBlank())
                    .map(text -> UrlText.encode(field.getKey()) + "=" + UrlText.encode(text)))
        .collect(Collectors.joining("&"));
  }
}
