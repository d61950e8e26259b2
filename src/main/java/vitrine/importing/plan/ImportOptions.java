package vitrine.importing.plan;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import vitrine.catalog.Decimals;
import vitrine.catalog.FieldValue;
import vitrine.catalog.ProductField;
import vitrine.http.UrlText;
import vitrine.importing.column.ColumnHeader;
import vitrine.importing.column.ColumnMeaning;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.problem.Require;
import vitrine.spec.Definition;
import vitrine.text.Charsets;
import vitrine.text.Text;

/**
 * The user's say in an import.
 *
 * @param mapping meanings by header in any case, or by {@code #1} for the first column and so on
 * @param specNames the specifications that columns fill, by the same keys
 * @param forAllRows the values for the rows that give none
 * @param sheet the worksheet's name, or empty to have it guessed
 * @param restAsSpecs whether each column that nothing else uses is a specification
 * @param forProgram whether nobody sees a preview, so that results must stay as released
 * @param fetchFiles whether pictures and documents named by URL are fetched
 */
public record ImportOptions(
    Map<String, ColumnMeaning> mapping,
    Map<String, String> specNames,
    Map<ProductField, String> forAllRows,
    boolean nameFromSku,
    Optional<Character> decimalMark,
    boolean skipErrors,
    Optional<Charset> encoding,
    String sheet,
    boolean restAsSpecs,
    boolean forProgram,
    boolean fetchFiles) {
  public static final String SPEC_PREFIX = "spec.";
  public static final String SET_PREFIX = "set.";
  private static final List<ProductField> FOR_ALL_ROWS =
      List.of(ProductField.BRAND, ProductField.CATEGORY);
  private static final List<String> NAMES =
      List.of(
          "map",
          "nameFromSku",
          "decimal",
          "skipErrors",
          "encoding",
          "sheet",
          "specs",
          "fetchImages");
  private static final int MAX_PARAMETERS = 3000;

  /** Reads a query string, such as {@code map=Weight:spec&nameFromSku=true}. */
  public static ImportOptions parse(String query) {
    return of(UrlText.parseQuery(query.replaceFirst("^\\?", ""), MAX_PARAMETERS));
  }

  /**
   * Throws a Problem if a query string has a parameter that no import takes, which would else be
   * passed over.
   */
  public static void requireKnownNames(String query) {
    UrlText.parseQuery(query.replaceFirst("^\\?", ""), MAX_PARAMETERS).keySet().stream()
        .filter(name -> !name.startsWith(SPEC_PREFIX) && !name.startsWith(SET_PREFIX))
        .filter(name -> !NAMES.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw Problem.invalid("value.unknown-field", Text.shorten(name, 40));
            });
  }

  /** Reads the parameters by their names in the API. */
  public static ImportOptions of(Map<String, List<String>> parameters) {
    UnaryOperator<String> option = name -> firstGiven(parameters.getOrDefault(name, List.of()));
    Map<String, String> specNames = specNames(parameters);
    Map<String, ColumnMeaning> mapping = new TreeMap<>(Comparator.comparing(Text::key));
    specNames.keySet().forEach(column -> mapping.put(column, ColumnMeaning.SPEC));
    boolean skuIsName = false;
    for (String choice : parameters.getOrDefault("map", List.of())) {
      int colon = choice.lastIndexOf(':');
      String column = Text.line(choice.substring(0, Math.max(0, colon)));
      ColumnMeaning meaning =
          Require.choice(
              "map", choice.substring(colon + 1), ColumnMeaning.all(), ColumnMeaning::toString);
      boolean isBoth =
          Arrays.asList(mapping.get(column), meaning)
              .containsAll(List.of(ColumnMeaning.SKU, ColumnMeaning.NAME));
      mapping.put(column, isBoth ? ColumnMeaning.SKU : meaning);
      skuIsName |= isBoth;
    }
    return new ImportOptions(
        mapping,
        specNames,
        forAllRows(parameters),
        skuIsName || flag(option, "nameFromSku"),
        choice(option, "decimal", "comma", "point").map(mark -> mark.equals("comma") ? ',' : '.'),
        flag(option, "skipErrors"),
        given(option, "encoding").map(ImportOptions::charset),
        option.apply("sheet"),
        choice(option, "specs", "rest").isPresent(),
        false,
        flag(option, "fetchImages"));
  }

  private static String firstGiven(List<String> values) {
    return values.stream()
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static Map<String, String> specNames(Map<String, List<String>> parameters) {
    Map<String, String> names = new TreeMap<>(Comparator.comparing(Text::key));
    parameters.forEach(
        (parameter, values) -> {
          if (parameter.startsWith(SPEC_PREFIX)) {
            String name = Require.line(parameter, firstGiven(values), Definition.MAX_NAME);
            if (!Text.key(name).isEmpty()) {
              names.put(Text.line(parameter.substring(SPEC_PREFIX.length())), name);
            }
          }
        });
    return names;
  }

  private static Map<ProductField, String> forAllRows(Map<String, List<String>> parameters) {
    Map<ProductField, String> values = new EnumMap<>(ProductField.class);
    parameters.forEach(
        (parameter, given) -> {
          if (parameter.startsWith(SET_PREFIX) && !firstGiven(given).isEmpty()) {
            ProductField field =
                Require.choice("set", parameter, FOR_ALL_ROWS, known -> SET_PREFIX + known.key());
            FieldValue value = field.parse(FieldValue.of(firstGiven(given)));
            List<Message> faults = field.type().check(field, value, Decimals.NONE);
            if (!faults.isEmpty()) {
              throw Problem.field(parameter, "text.as-given", faults.get(0));
            }
            values.put(field, value.text());
          }
        });
    return values;
  }

  private static Charset charset(String name) {
    return Charsets.named(name)
        .orElseThrow(
            () ->
                Problem.field(
                    "encoding",
                    "value.not-a-choice",
                    "encoding",
                    String.join(", ", Charsets.choices())));
  }

  private static Optional<String> given(UnaryOperator<String> option, String name) {
    return Optional.of(option.apply(name)).filter(value -> !value.isEmpty());
  }

  private static Optional<String> choice(
      UnaryOperator<String> option, String name, String... allowed) {
    return given(option, name)
        .map(value -> Require.choice(name, value, List.of(allowed), word -> word));
  }

  private static boolean flag(UnaryOperator<String> option, String name) {
    return choice(option, name, "true", "false", "1", "0")
        .filter(value -> value.matches("true|1"))
        .isPresent();
  }

  public ImportOptions fromProgram() {
    return new ImportOptions(
        mapping,
        specNames,
        forAllRows,
        nameFromSku,
        decimalMark,
        skipErrors,
        encoding,
        sheet,
        restAsSpecs,
        true,
        fetchFiles);
  }

  public Optional<ColumnMeaning> choiceFor(ColumnHeader heading) {
    return forColumn(mapping, heading);
  }

  /** The specification that a column fills in place of the one that its header names. */
  Optional<String> specNameFor(ColumnHeader heading) {
    return forColumn(specNames, heading);
  }

  private static <T> Optional<T> forColumn(Map<String, T> choices, ColumnHeader heading) {
    return Optional.ofNullable(
        choices.getOrDefault("#" + (heading.index() + 1), choices.get(heading.text())));
  }
}
