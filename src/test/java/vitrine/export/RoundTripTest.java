package vitrine.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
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
import vitrine.catalog.FieldValue;
import vitrine.catalog.ProductChange;
import vitrine.catalog.ProductField;
import vitrine.catalog.ProductJson;
import vitrine.catalog.ProductWithFiles;
import vitrine.catalog.Relation;
import vitrine.importing.plan.Report;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductQuery;
import vitrine.site.Formats;
import vitrine.spec.Spec;
import vitrine.support.InProcess;
import vitrine.support.OnSheets;
import vitrine.text.Text;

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
    String text =
        random
            .ints(random.nextInt(4), 0, PIECES.size())
            .mapToObj(PIECES::get)
            .collect(Collectors.joining());
    // A cell that shows nothing counts as blank.
    return Text.visible(text.replace(">", "")).isEmpty() ? "" : text;
  }

  /** Every other one is a variant of one of the first few. */
  private static ProductChange member(Random random, int decimals) {
    ProductChange change =
        product(random, decimals)
            .withTranslations(
                Map.of(
                    "translations.it.name",
                    text(random),
                    "translations.pt-BR.description",
                    text(random),
                    "translations.zh-Hant.name",
                    text(random)))
            .with(ProductField.DISCONTINUED, FieldValue.of(random.nextBoolean()))
            .with(ProductField.MORE_CATEGORIES, text(random))
            .with(
                ProductField.GTIN, List.of("", "00012345678905", "96385074").get(random.nextInt(3)))
            .with(
                ProductField.SALE_FROM,
                List.of("", "2001-02-03", "2999-01-02").get(random.nextInt(3)))
            .with(
                ProductField.SALE_UNTIL,
                List.of("", "2002-02-03", "2999-05-06").get(random.nextInt(3)));
    return random.nextBoolean()
        ? change
        : change
            .withParent(1 + random.nextInt(20))
            .withOptions(
                Stream.generate(() -> new Spec("o" + text(random), text(random)))
                    .limit(1 + random.nextInt(2))
                    .toList());
  }

  /**
   * What each product is, and what it has from its parent, in terms that hold in another catalogue
   * too.
   */
  private static List<Object> described(App app) {
    return app
        .products
        .listings(
            Actor.SYSTEM, app.productSearch.allIds(ProductQuery.each(ProductFilter.Scope.ALL)))
        .stream()
        .map(ProductWithFiles::product)
        .<Object>map(
            product ->
                List.of(
                    Jsons.with(
                        ProductJson.write(product.details()),
                        "parentId",
                        product.head().name(),
                        "specs",
                        ""),
                    product.inherits(ProductField.PRICE),
                    app.relations.of(Actor.SYSTEM, List.of(product)).apply(product).stream()
                        .map(other -> other.kind() + other.product().name())
                        .toList()))
        .toList();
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
    try (App app =
        InProcess.open(
            Map.of(
                "VITRINE_CURRENCY",
                currency,
                "VITRINE_LOCALE",
                locale,
                "VITRINE_LANGUAGES",
                "it,pt-BR,zh-Hant"))) {
      Random random = new Random(seed);
      // Some of the changes break a rule, such as by repeating a SKU, and make no product.
      long made =
          IntStream.range(0, 500)
              .filter(
                  i ->
                      catchThrowable(
                              () ->
                                  app.catalog.create(
                                      Actor.SYSTEM, member(random, app.settings.site().decimals())))
                          == null)
              .count();
      assertThat(made).isGreaterThan(100);
      for (long id = 1; id < 30; id++) {
        app.relations.set(
            Actor.SYSTEM,
            id,
            List.of(
                new Relation(Relation.Kind.values()[(int) id % 4], id + 1 + random.nextInt(60))));
      }
      ExportTable table =
          new ExportTable(
              app.products,
              Actor.SYSTEM,
              app.productSearch.outline(Actor.SYSTEM, ProductQuery.each(ProductFilter.Scope.ALL)),
              app.wording.translator(Language.mainOf(app.looks.site())),
              app.looks.site().languages());
      ByteArrayOutputStream csv = new ByteArrayOutputStream();
      ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
      Spreadsheets.csv(table, Formats.of(app.looks.site()).decimalMark(), csv);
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
      List<Object> before = described(app);
      app.database.change(tx -> tx.execute("DELETE FROM Product p"));
      assertThat(
              app.imports
                  .importNow(
                      Actor.SYSTEM,
                      new ByteArrayInputStream(xlsx.toByteArray()),
                      xlsx.size(),
                      OnSheets.STRICT,
                      false)
                  .errors())
          .isEmpty();
      List<Object> lost = new ArrayList<>(before);
      assertThat(described(app).stream().filter(product -> !lost.remove(product)))
          .as(lost::toString)
          .isEmpty();
      assertThat(lost).isEmpty();
    }
  }
}
