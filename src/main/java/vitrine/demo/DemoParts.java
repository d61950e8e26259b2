package vitrine.demo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.catalog.SpecSettings;
import vitrine.catalog.Tier;
import vitrine.importing.source.Sources;
import vitrine.json.Jsons;
import vitrine.spec.Audience;
import vitrine.spec.Definition;
import vitrine.spec.Definitions;
import vitrine.spec.Spec;

/**
 * Gives the demo a technical category: invented transistors, with their figures written as makers
 * write them.
 */
public record DemoParts(Catalog catalog, SpecSettings settings, Sources sources) {
  private static final List<String> NAMES =
      List.of(
          "Drain-source voltage",
          "On-resistance",
          "Drain current",
          "Gate charge (nC)",
          "Operating temperature",
          "Package",
          "Approvals",
          "Reel size",
          "Wafer lot");

  /** A SKU, a price, a stock, and a value for each name. */
  private static final String PARTS =
      """
      VM04N1|1.94|5200|40 V|1.1mOhm @ 50A, 10V|42A (Ta), 220A (Tc)|96|-55°C ~ 175°C|TO-263|RoHS, AEC-Q101|800|W-2291
      VM06N8|0.42|18000|60 V|8.4mOhm @ 20A, 10V|48A (Tc)|21|-55°C ~ 150°C|DFN 5x6|RoHS|5000|W-2304
      VM10N3|2.35|960|100 V|3.2mOhm @ 50A, 10V|160A (Tc)|118|-55°C ~ 175°C|TO-220|RoHS, AEC-Q101|-|W-2310
      VM10N4|1.58|0|100V|0.0046 Ω @ 40A, 10V|120A (Tc)|74|-55°C ~ 175°C|TO-220|RoHS|-|W-2310
      VM15N4|3.80|410|150 V|4.8mOhm @ 50A, 10V|135A (Tc)|88|-55°C ~ 175°C|TO-247|RoHS, AEC-Q101|-|W-2327
      VM20N9|2.90|75|200 V|see data sheet|64A (Tc)|65|-40 to 150 °C|TO-220|RoHS|-|W-2333
      VM65N190|1.76|2300|650 V|0.19 Ω @ 7A, 10V|18A (Tc)|37|-40 to 150 °C|TO-220|RoHS|-|W-2340
      VM120C40|11.40|120|1.2 kV|40mOhm @ 30A, 18V|55A (Tc)|62|-55°C ~ 175°C|TO-247|RoHS, AEC-Q101|-|W-2352
      """;

  private static final List<Definition> DEFINITIONS =
      Stream.concat(
              NAMES.subList(0, 4).stream()
                  .map(name -> grouped(name, "Electrical", Audience.EVERYONE)),
              Stream.of(
                  grouped("Reel size", "Logistics", Audience.CUSTOMERS),
                  grouped("Wafer lot", "Logistics", Audience.STAFF)))
          .toList();

  private static Definition grouped(String name, String group, Audience audience) {
    return new Definition(name, "", null, "", group, null, audience);
  }

  /** What staff have said of these names stays. */
  void addTo(Actor by) {
    DEFINITIONS.forEach(
        wanted ->
            settings.define(
                by,
                wanted.name(),
                present -> present.isBlank() ? wanted.named(present.name()) : present));
    List<Product> parts =
        PARTS
            .lines()
            .map(line -> List.of(line.split("\\|", -1)))
            .map(
                cells ->
                    catalog.createDemo(
                        by,
                        ProductChange.of(
                                Map.of(
                                    ProductField.SKU,
                                    cells.get(0),
                                    ProductField.NAME,
                                    "Voltra " + cells.get(0) + " MOSFET",
                                    ProductField.BRAND,
                                    "Voltra",
                                    ProductField.CATEGORY,
                                    "Components > Transistors",
                                    ProductField.PRICE,
                                    cells.get(1),
                                    ProductField.TIERS,
                                    tiersBelow(new BigDecimal(cells.get(1))),
                                    ProductField.STOCK,
                                    cells.get(2)))
                            .withTranslations(
                                Map.of(
                                    ProductField.NAME.translated().in("de"),
                                    "Voltra " + cells.get(0) + " MOSFET"))
                            .withSpecs(
                                IntStream.range(0, NAMES.size())
                                    .mapToObj(at -> new Spec(NAMES.get(at), cells.get(3 + at)))
                                    .filter(spec -> !spec.value().equals("-"))
                                    .toList())))
            .toList();
    sources.createDemo(
        by,
        Jsons.object(
            "name",
            "Voltra",
            "parameters",
            "nameFromSku=true&specs=rest&set.brand=Voltra&set.category=Components > Transistors",
            "missing",
            "discontinue",
            "protect",
            List.of("name")),
        parts);
  }

  /**
   * The definitions stay if the owner has products of their own, which may have come to rely on an
   * audience.
   */
  void remove(Actor by) {
    sources.removeDemo(by);
    if (catalog.isEmpty()) {
      DEFINITIONS.stream()
          .filter(wanted -> settings.current().of(wanted.name()).equals(wanted))
          .forEach(
              wanted ->
                  settings.define(
                      by, wanted.name(), present -> Definitions.NONE.of(present.name())));
    }
  }

  private static String tiersBelow(BigDecimal price) {
    IntFunction<BigDecimal> share =
        percent ->
            price
                .multiply(BigDecimal.valueOf(percent, 2))
                .setScale(price.scale(), RoundingMode.HALF_UP);
    return Tier.write(List.of(new Tier(100, share.apply(85)), new Tier(1000, share.apply(70))))
        .text();
  }
}
