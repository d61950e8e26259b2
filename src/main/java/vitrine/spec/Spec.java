package vitrine.spec;

import jakarta.json.JsonValue;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.json.Jsons;
import vitrine.text.Text;

/** One row of a product's table of specifications, or one option of a variant. */
public record Spec(String name, String value) {
  /** Each standard name, and then its words in the languages that Vitrine speaks. */
  private static final Map<String, String> STANDARD_NAMES =
      Stream.of(
              "color colour farbe couleur colore kleur kolor cor 色 カラー 颜色 顏色",
              "size größe groesse taille talla tamaño taglia maat rozmiar tamanho サイズ 尺码 尺寸",
              "material matière matériau materiale materiaal 素材 材质 材料",
              "pattern muster motif estampado fantasia patroon wzór padrão 柄 图案")
          .map(words -> List.of(words.split(" ", -1)))
          .flatMap(words -> words.stream().map(word -> Map.entry(Text.fold(word), words.get(0))))
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  /** What schema.org and Google's product feed call an option, if they know it. */
  public static Optional<String> standardName(String name) {
    return Optional.ofNullable(STANDARD_NAMES.get(Text.fold(name)));
  }

  /** Mega, before the units that are also used with milli. */
  private static final Pattern MEGA =
      Pattern.compile("(?<=\\d ?)M(?=([Ω\\x{2126}]|[oO]hms?|Wh?|V|J|Nm?)(?!\\p{L}))");

  /**
   * A key that is the same for two values that differ only in case, unless that tells milli from
   * mega.
   */
  public static String valueKey(String value) {
    return Text.key(value.indexOf('M') < 0 ? value : MEGA.matcher(value).replaceAll("mega"));
  }

  /** The same row, with its text as it is stored. */
  public Spec normal() {
    return new Spec(Text.line(name), Text.line(value));
  }

  /** The first row that has this name, in upper or lower case. */
  public static Optional<Spec> named(List<Spec> specs, String name) {
    if (specs.isEmpty()) {
      return Optional.empty();
    }
    String key = Text.key(name);
    return specs.stream().filter(spec -> Text.key(spec.name).equals(key)).findFirst();
  }

  /** Whether two lists have the same rows of a name, of which there can be several. */
  public static boolean agree(List<Spec> one, List<Spec> other, String name) {
    String key = Text.key(name);
    Predicate<Spec> named = spec -> Text.key(spec.name).equals(key);
    return one.stream().filter(named).toList().equals(other.stream().filter(named).toList());
  }

  /** A key that is the same for two lists of options that differ only in order and case. */
  public static String keyOf(List<Spec> options) {
    return options.stream()
        .map(option -> Text.key(option.name) + "\t" + valueKey(option.value))
        .sorted()
        .collect(Collectors.joining("\n"));
  }

  /**
   * The rows, less those of one name that repeat a value, or that are placeholders beside a value.
   */
  public static List<Spec> withoutRepeats(List<Spec> specs, String name) {
    Predicate<Spec> named = spec -> Text.key(spec.name).equals(Text.key(name));
    boolean hasValue =
        specs.stream().anyMatch(named.and(spec -> !ValueReader.isPlaceholder(spec.value)));
    Set<String> seen = new HashSet<>();
    return specs.stream()
        .filter(
            named
                .negate()
                .or(
                    spec ->
                        !(hasValue && ValueReader.isPlaceholder(spec.value))
                            && seen.add(ValueText.key(spec.value))))
        .toList();
  }

  public static String valuesOf(List<Spec> options) {
    return options.stream().map(Spec::value).collect(Collectors.joining(", "));
  }

  public static JsonValue toJson(List<Spec> specs) {
    return Jsons.array(
        specs.stream().map(spec -> Jsons.object("name", spec.name, "value", spec.value)).toList());
  }

  /** Reads what {@link #toJson} wrote. */
  public static List<Spec> readAll(String json) {
    return json.equals("[]")
        ? List.of()
        : Jsons.parseOwn(json).asJsonArray().stream()
            .map(JsonValue::asJsonObject)
            .map(spec -> new Spec(spec.getString("name"), spec.getString("value")))
            .toList();
  }

  /** The lower rows, each replaced by the upper one of its name, and then the other upper rows. */
  public static List<Spec> overlay(List<Spec> lower, List<Spec> upper) {
    if (lower.isEmpty() || upper.isEmpty()) {
      return lower.isEmpty() ? upper : lower;
    }
    return Stream.concat(
            lower.stream().map(spec -> named(upper, spec.name()).orElse(spec)), upper.stream())
        .distinct()
        .toList();
  }
}
