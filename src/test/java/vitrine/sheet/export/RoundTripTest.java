package vitrine.sheet.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.account.Actor;
import vitrine.boot.App;
import vitrine.catalog.details.ProductChange;
import vitrine.catalog.details.ProductField;
import vitrine.catalog.details.Spec;
import vitrine.catalog.listing.ProductFilter;
import vitrine.sheet.plan.Report;
import vitrine.support.InProcess;
import vitrine.support.OnSheets;

/**
 * Any catalogue's export imports back with nothing changed. The catalogues are random, but seeded.
 */
class RoundTripTest {
  private static final List<String> PIECES =
      List.of(
          ("a|B|Größe|茶|ك|😀|0|007|1,299|1.2E+12|,|;|\"|'|=|=\"1\"|-|+|@| |\n"
                  + "|\t|\u200b|\u00a0|&amp;|<b>|<|>|/|\\|\\n"
                  + "|\\,|#N/A|#=?|[clear]|_x0041_|Total|SKU|Name|on request|Default"
                  + " Category/|sep=;|Spec: |(de)|%|€")
              .split("\\|"));

  private static String text(Random random) {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static ProductChange product(Random random, int decimals) {
    Map<ProductField, String> typed = new EnumMap<>(ProductField.class);
    Stream.of(
            ProductField.SKU,
            ProductField.NAME,
            ProductField.BRAND,
            ProductField.CATEGORY,
            ProductField.DESCRIPTION)
        .forEach(field -> typed.put(field, text(random)));
    if (random.nextInt(5) > 0) {
      int units = random.nextInt(1 << random.nextInt(24));
      typed.put(ProductField.PRICE, BigDecimal.valueOf(units, decimals).toPlainString());
      switch (random.nextInt(3)) {
        case 0 ->
            typed.put(
                ProductField.DISCOUNT_PERCENT,
                BigDecimal.valueOf(random.nextInt(10_001), 2).toPlainString());
        case 1 ->
            typed.put(
                ProductField.SALE_PRICE,
                BigDecimal.valueOf(random.nextInt(units + 1), decimals).toPlainString());
        default -> {}
      }
    }
    return ProductChange.of(typed)
        .withPublished(random.nextBoolean())
        .withSpecs(
            Stream.generate(() -> new Spec(text(random), text(random)))
                .limit(random.nextInt(3))
                .toList());
  }

  @ParameterizedTest
  @CsvSource({"USD, en-US, 1", "JPY, de-DE, 2", "KWD, fr-FR, 3"})
  void nothingChanges(String currency, String locale, long seed) throws IOException {
    try (App app = InProcess.open(Map.of("VITRINE_CURRENCY", currency, "VITRINE_LOCALE", locale))) {
      Random random = new Random(seed);
      // Some of the changes break a rule, such as by repeating a SKU, and make no product.
      long made =
          IntStream.range(0, 400)
              .filter(
                  i ->
                      catchThrowable(
                              () ->
                                  app.catalog.create(
                                      Actor.SYSTEM,
                                      product(random, app.settings.site().decimals())))
                          == null)
              .count();
      assertThat(made).isGreaterThan(100);
      ExportTable table =
          new ExportTable(
              app.products,
              Actor.SYSTEM,
              app.products.allIds(ProductFilter.of(ProductFilter.Scope.ALL)));
      ByteArrayOutputStream csv = new ByteArrayOutputStream();
      ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
      Spreadsheets.csv(table, app.formats.decimalMark(), csv);
      Spreadsheets.xlsx(table, xlsx);
      for (ByteArrayOutputStream sheet : List.of(csv, xlsx)) {
        Report report =
            app.imports.importNow(
                Actor.SYSTEM,
                new ByteArrayInputStream(sheet.toByteArray()),
                sheet.size(),
                OnSheets.STRICT,
                true);
        assertThat(
                Stream.of(report.errors(), report.warnings(), report.examples())
                    .flatMap(List::stream))
            .isEmpty();
        assertThat(report.unchanged()).isEqualTo(made);
      }
    }
  }
}
