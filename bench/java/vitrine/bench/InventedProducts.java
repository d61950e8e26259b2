package vitrine.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The products of a large wholesaler. Each has a description of about 100 words and 30 of 120
 * specifications, most with hundreds or thousands of values. A quarter of the rows are variants. A
 * row depends on its number alone.
 */
final class InventedProducts {
  static final int ROWS_OF_A_SHEET = 25_000;

  private static final int ROWS_FROM_FAMILY_TO_FAMILY = 20;
  private static final int VARIANTS = 5;
  private static final int OWN_SPECS = 100;
  private static final List<String> LENGTHS =
      List.of("Short", "Medium", "Long", "Extra long", "Custom");
  private static final List<String> OWN_UNITS = List.of("pcs", "mm", "MB", "V", "Hz");
  private static final List<Integer> OWN_VALUES = List.of(5, 20, 200, 1500, 5000);
  private static final Map<String, Function<RandomGenerator, String>> SHARED_SPECS = sharedSpecs();
  private static final List<String> HEADERS =
      Stream.concat(
              Stream.of(
                  "SKU",
                  "Name",
                  "Description",
                  "Brand",
                  "Category",
                  "Price",
                  "Parent",
                  "Option 1 name",
                  "Option 1 value"),
              Stream.concat(
                      SHARED_SPECS.keySet().stream(),
                      IntStream.range(0, OWN_SPECS).mapToObj(i -> "Rating " + i))
                  .map(name -> "Spec: " + name))
          .toList();

  private InventedProducts() {}

  private static Map<String, Function<RandomGenerator, String>> sharedSpecs() {
    Map<String, Function<RandomGenerator, String>> specs = new LinkedHashMap<>();
    specs.put("Weight", random -> random.nextInt(1, 10_000) + " g");
    for (String side : List.of("Length", "Width", "Height")) {
      specs.put(side, random -> random.nextInt(10, 6000) / 10.0 + " mm");
    }
    specs.put("Power", random -> random.nextInt(1, 1600) + " W");
    specs.put("Supply", random -> 6 * random.nextInt(1, 9) + " V");
    specs.put("Clock", random -> random.nextInt(1, 6000) + " kHz");
    specs.put(
        "Leakage",
        random -> random.nextInt(1, 400) / 10.0 + " mA @ " + random.nextInt(1, 50) + " V");
    specs.put("Inductance", random -> random.nextInt(1, 400) + " mH @ 1 kHz");
    specs.put(
        "Capacity",
        random -> random.nextInt(1, 15_000) + " mAh @ " + 5 * random.nextInt(4, 7) + " °C");
    specs.put(
        "Ambient",
        random -> -10 * random.nextInt(1, 4) + " to " + 20 * random.nextInt(3, 7) + " °C");
    specs.put("Guarantee", random -> 12 * random.nextInt(1, 6) + " months");
    specs.put("Halogen-free", random -> random.nextBoolean() ? "Yes" : "No");
    specs.put("Fixing", random -> List.of("Screw", "Rail", "Snap-in").get(random.nextInt(3)));
    specs.put("Finish", random -> "Coating " + random.nextInt(40));
    specs.put("Plant", random -> "Works " + random.nextInt(30));
    specs.put("Housing", random -> "HS-" + random.nextInt(300));
    specs.put("Range", random -> "Line " + random.nextInt(1800));
    specs.put("Tariff", random -> "8536" + random.nextInt(1000, 1900));
    specs.put("Approval", random -> "A" + Long.toString(random.nextLong(1L << 44), 36));
    return specs;
  }

  /** The cells that are not empty, by their headers. */
  static Map<String, String> row(int number) {
    RandomGenerator random = new SplittableRandom(number);
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("SKU", sku(number));
    cells.put("Price", BigDecimal.valueOf(random.nextInt(50, 250_000), 2).toString());
    int place = number % ROWS_FROM_FAMILY_TO_FAMILY;
    if (place >= 1 && place <= VARIANTS) {
      cells.put("Parent", sku(number - place));
      cells.put("Option 1 name", "Cable");
      cells.put("Option 1 value", LENGTHS.get(place - 1));
      return cells;
    }
    int kind = random.nextInt(25);
    String brand = "Maker" + Vocabulary.word(new SplittableRandom(random.nextInt(200)));
    cells.put(
        "Name",
        "%s %s %s-%d"
            .formatted(
                brand,
                Vocabulary.words(random, 6),
                Integer.toString(random.nextInt(1300, 5000), 36),
                random.nextInt(100, 100_000)));
    cells.put("Description", Vocabulary.words(random, random.nextInt(70, 130)) + ".");
    cells.put("Brand", brand);
    cells.put("Category", "Components > Class " + kind + " > Type " + random.nextInt(12));
    SHARED_SPECS.forEach((name, value) -> cells.put("Spec: " + name, value.apply(random)));
    for (int i = 0; i < 10; i++) {
      cells.put(
          "Spec: Rating " + (4 * kind + i) % OWN_SPECS,
          (1 + random.nextInt(OWN_VALUES.get(i % 5))) + " " + OWN_UNITS.get(i % 5));
    }
    return cells;
  }

  private static String sku(int number) {
    return "W-" + (1_000_000 + number);
  }

  /** The rows of the sheet with this number, from 0. */
  static Stream<Map<String, String>> rowsOf(int sheet) {
    return IntStream.range(sheet * ROWS_OF_A_SHEET, (sheet + 1) * ROWS_OF_A_SHEET)
        .mapToObj(InventedProducts::row);
  }

  /** No cell holds a comma or a quotation mark. */
  static byte[] csv(int sheet) {
    return rowsOf(sheet)
        .map(
            row ->
                HEADERS.stream()
                    .map(header -> row.getOrDefault(header, ""))
                    .collect(Collectors.joining(",")))
        .collect(Collectors.joining("\n", String.join(",", HEADERS) + "\n", "\n"))
        .getBytes(UTF_8);
  }

  /**
   * One or two words of some product's name. Their case is mixed, so that no cache has seen the
   * search.
   */
  static String search(RandomGenerator random) {
    int product =
        ROWS_FROM_FAMILY_TO_FAMILY * random.nextInt(ROWS_OF_A_SHEET / ROWS_FROM_FAMILY_TO_FAMILY);
    int first = random.nextInt(6);
    return Stream.of(row(product).get("Name").split(" "))
        .skip(first)
        .limit(1 + random.nextInt(2))
        .collect(Collectors.joining(" "))
        .chars()
        .mapToObj(
            letter ->
                Character.toString(random.nextBoolean() ? Character.toUpperCase(letter) : letter))
        .collect(Collectors.joining());
  }
}
