package vitrine.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import vitrine.account.Actor;
import vitrine.catalog.ProductJson;
import vitrine.event.Event;
import vitrine.event.EventType;
import vitrine.history.Change;
import vitrine.json.Jsons;
import vitrine.spec.Layout;

class SpecListsTest extends OnLists {
  private static final String TWO_MAKERS =
      """
      SKU;Name;Category;Spec: VDS max;Spec: VGS(th);Spec: RDS (on) max;Spec: Vdss (V);Spec: Rds(on) (Ω);Spec: Package
      A1;Part;MOSFETs;100 V;3 V;4mOhm @ 10V;;;TO-220
      A2;Part;MOSFETs;100 V;2 V;9mOhm @ 10V;;;TO-220
      A3;Part;MOSFETs;60 V;3 V;1mOhm @ 10V;;;TO-220
      A4;Part;MOSFETs;150 V;4 V;see note;;;TO-263
      B1;Part;MOSFETs;;;;100;0.0025;TO-220
      B2;Part;MOSFETs;;;;200;0.0045;TO-220
      100V;Label;Labels;;;;;;
      """;

  private SpecMerges merges() {
    return new SpecMerges(app.productSearch.columns(STAFF));
  }

  private SpecReport report(String name) {
    return new SpecReports(app.productSearch.columns(STAFF)).of(name);
  }

  private String specs(String sku) {
    return product(sku).specs().stream()
        .map(spec -> spec.name() + "=" + spec.value())
        .collect(Collectors.joining("; "));
  }

  @Test
  void aSearchsQuantitiesBoundTheSpecificationsThatEachMakerListsFirst() {
    run(TWO_MAKERS);
    assertThat(skus("search=mosfet 100V under 5 mOhm TO-220&sort=spec.RDS (on) max"))
        .isEqualTo("B1 A1");
    assertThat(skus("search=MOSFET mit mindestens 100 V und unter 5 mΩ&sort=-spec.RDS (on) max"))
        .isEqualTo("B2 A1 B1");
    assertThat(skus("search=mosfet 3 V")).isEqualTo("A1 A3");
    assertThat(skus("search=100V")).as("a SKU stays one").startsWith("100V");
    Results<Hit> found = list(Actor.VISITOR, "search=mosfet under 5 mOhm");
    assertThat(found.understood())
        .singleElement()
        .extracting(Understood::name, Understood::min, Understood::max, Understood::missing)
        .containsExactly("RDS (on) max", null, new BigDecimal(5), 1);
    assertThat(found.page().items())
        .extracting(hit -> hit.cells().get(0).text() + hit.cells().get(0).condition())
        .containsExactly("4 mΩ@ 10V", "1 mΩ@ 10V", "2.5 mΩ", "4.5 mΩ");
  }

  @Test
  void bareNumbersAreTakenInTheUnitThatWasTypedAndANameKeepsItsWords() {
    run(
        """
        SKU;Name;Spec: screen_size;Spec: refresh_rate;Spec: Length
        M1;Monitor one;27;165;
        M2;Monitor two;27;60;
        M3;Monitor three;24;144;
        D1;Drill 60 mm;;;117 mm
        D2;Drill 8 mm;;;60 mm
        D3;Drill 9 mm;;;90 mm
        """);
    assertThat(skus("search=27-inch monitor with 144 Hz or more")).isEqualTo("M1");
    assertThat(list(Actor.VISITOR, "search=monitor over 1 kHz under 60 cm").understood()).isEmpty();
    assertThatThrownBy(() -> skus("min.screen_size=5 kg"))
        .hasMessageContaining("not measured in that unit");
    assertThat(skus("min.screen_size=27\"")).isEqualTo("M1 M2");
    assertThat(skus("search=drill 60 mm&sort=sku")).isEqualTo("D1 D2");
    assertThat(skus("search=drill 8 mm")).isEqualTo("D2");
  }

  @Test
  void listsAreTickedByTheirItemsAndSizesComeInTheirOrder() {
    run(
        """
        SKU;Name;Spec: Stove;Spec: Size
        1;Pot;Gas, Induction, Ceramic;XL
        2;Wok;Gas;2XL
        3;Pan;Induction, Gas;S
        """);
    assertThat(facet("", "Stove").values())
        .extracting(count -> count.value() + count.count())
        .containsExactly("Ceramic1", "Gas3", "Induction2");
    assertThat(skus("filter.Stove=Induction, Gas"))
        .as("the whole value, as released")
        .isEqualTo("3");
    assertThat(facet("", "Size").values())
        .extracting(Refinements.Count::value)
        .containsExactly("S", "XL", "2XL");
    assertThat(skus("sort=-spec.Size")).isEqualTo("2 1 3");
    define("Stove", "kind", "text");
    assertThat(skus("filter.Stove=Gas")).isEqualTo("2");
  }

  @Test
  void ratingsLeadTheFiltersUntilBuyersOrStaffChooseOthers() {
    run(
        "SKU;Name;Category;Spec: C1;Spec: Rating;Spec: Bus\n"
            + IntStream.range(0, 30)
                .mapToObj(
                    at ->
                        "%d;Inverter;Solar > Grid;-0.000%03d;%d;%s\n"
                            .formatted(at, at + 11, 250 * (at + 1), at % 9 == 0 ? "CAN" : "Modbus"))
                .collect(Collectors.joining()));
    Supplier<List<String>> filters =
        () ->
            list(Actor.VISITOR, "category=Solar > Grid").refinements().facets().stream()
                .map(Refinements.Facet::name)
                .toList();
    assertThat(filters.get()).containsExactly("Rating", "Bus", "C1");
    Refinements used = list(Actor.VISITOR, "category=Solar > Grid&filter.Bus=CAN").refinements();
    IntStream.range(0, 20).forEach(any -> app.filterLog.record(used));
    app.filterLog.flush();
    create("name", "Anything, so that no list is remembered");
    assertThat(filters.get()).startsWith("Bus");
    app.specs.lay(STAFF, "solar", any -> new Layout("", List.of("Bus"), List.of("c1")));
    assertThat(filters.get()).containsExactly("C1");
    finish(app.categories.move("Solar", "Energy"));
    assertThat(list(Actor.VISITOR, "category=Energy > Grid").refinements().columns())
        .extracting(Column::name)
        .containsExactly("Bus");
  }

  @Test
  void aMergeKeepsEachValuesMeaningAndItsOldNamesUntilItIsUndone() {
    run(TWO_MAKERS);
    assertThat(report("Rds(on) (Ω)").similar()).containsExactly("RDS (on) max");
    Change merge =
        finish(merges().ofNames(List.of("RDS (on) max", "rds(on) (Ω)"), "On-resistance"));
    assertThat(specs("B1")).isEqualTo("Vdss (V)=100; On-resistance=0.0025 Ω; Package=TO-220");
    assertThat(report("On-resistance"))
        .extracting(SpecReport::products, SpecReport::unread, SpecReport::unit)
        .containsExactly(6, 1, "mΩ");
    assertThat(skus("max.Rds(on) (Ω)=0.003&sort=spec.RDS (on) max")).isEqualTo("A3 B1");
    assertThat(counts(run(TWO_MAKERS))).isEqualTo("0 0 7 0");

    Change undo = undo(merge);
    assertThat(specs("B1")).isEqualTo("Vdss (V)=100; Rds(on) (Ω)=0.0025; Package=TO-220");
    assertThat(counts(run(TWO_MAKERS))).isEqualTo("0 0 7 0");
    undo(undo);
    assertThat(report("On-resistance").aliases())
        .containsExactlyInAnyOrder("RDS (on) max", "Rds(on) (Ω)");
    finish(merges().ofNames(List.of("On-resistance"), "RDS (on) max"));
    assertThat(skus("max.On-resistance=1 mΩ")).isEqualTo("A3");
  }

  @Test
  void aMergeKeepsThousandsAndDecimalsApartAndBothValuesOfAProduct() {
    run("SKU;Name;Spec: Stock A;Spec: Stock B\n1;Part;4.255;\n2;Part;486;2.5\n3;Part;;1.125\n");
    finish(merges().ofNames(List.of("Stock A"), "Stock B"));
    assertThat(skus("min.Stock B=4000")).isEqualTo("1");
    assertThat(skus("max.Stock B=3&sort=spec.Stock B")).isEqualTo("3 2");
    assertThat(specs("2")).isEqualTo("Stock B=486; Stock B=2.5");
  }

  @Test
  void namesThatDifferByMilliAndMegaKeepTheirUnits() {
    create("sku", "LED", "specs", pairs("Power (mW)", "5"));
    create("sku", "DAM", "specs", pairs("Power (MW)", "5"));
    assertThat(List.of(skus("min.Power (MW)=1"), skus("max.Power (mW)=9")))
        .containsExactly("DAM", "LED");
    finish(merges().ofNames(List.of("Power (mW)"), "Output"));
    assertThat(List.of(specs("LED"), specs("DAM"))).containsExactly("Output=5 mW", "Output=5 MW");
  }

  @Test
  void aDealersNameStandsInThoughSomeOfItsPartsAreInTheMakersListToo() {
    run(
        "SKU;Name;Spec: RDS (on) max;Spec: Rds On @ Id\n"
            + "1;Fet;2 mΩ;\n"
            + "2;Fet;3 mΩ;\n"
            + "3;Fet;9 mΩ;\n"
            + "4;Fet;8 mΩ;4 mΩ\n"
            + "5;Fet;;1 mΩ\n"
            + "6;Fet;;7 mΩ\n");
    assertThat(skus("search=fet under 5 mOhm&sort=sku")).isEqualTo("1 2 5");
  }

  @Test
  void aMergeShowsNothingThatWasHiddenAndAnImportAfterItLosesNothing() {
    String sheet =
        "SKU;Name;Spec: Pa;Spec: Pb;Spec: Flow (MGD);Spec: Fuel\n"
            + "1;Pump;5 W;7 W;3;Gas, Oil\n"
            + "2;Pump;;;;Gas\n";
    run(sheet);
    define("Hidden", "audience", "staff");
    finish(merges().ofNames(List.of("Pa"), "Hidden"));
    finish(merges().ofNames(List.of("Pb"), "Hidden"));
    finish(merges().ofValues("Fuel", List.of("Gas"), "Gas, LPG"));
    assertThat(counts(run(sheet))).isEqualTo("0 0 2 0");
    assertThat(counts(run(exportOf(app, STAFF)))).isEqualTo("0 0 2 0");
    run(sheet.replace("7 W", "8 W"));
    assertThat(specs("1")).isEqualTo("Hidden=5 W; Hidden=8 W; Flow (MGD)=3; Fuel=Gas, LPG, Oil");
    create("sku", "3", "specs", pairs("Pa", "9 W"));
    assertThat(exportOf(app, Actor.VISITOR)).doesNotContain(" W");
    assertThatThrownBy(() -> merges().ofNames(List.of("Flow (MGD)"), "Flow (l/min)"))
        .hasMessageContaining("is not known");
  }

  @Test
  void aVariantThatAMergeHasSkippedIsLeftAloneByTheNextImport() {
    String sheet =
        "SKU;Name;Parent;Option 1 name;Option 1 value\n"
            + "P;Cup;;;\n"
            + "A;;P;Colour;Grey\n"
            + "B;;P;Colour;Gray\n";
    run(sheet);
    assertThat(finish(merges().ofValues("Colour", List.of("Grey"), "Gray")).skipped()).isOne();
    assertThat(counts(run(sheet))).isEqualTo("0 0 3 0");
  }

  @Test
  void valuesAreMergedInSpecificationsAndOptionsAndStayAccepted() {
    String sheet =
        "SKU;Name;Parent;Option 1 name;Option 1 value;Spec: Polarity\n"
            + "P;Part;;;;\n"
            + "V;;P;Polarity;N-ch;\n"
            + "S;Single;;;;n-channel,\n"
            + "T;Other;;;;P\n";
    run(sheet);
    Change merge = finish(merges().ofValues("polarity", List.of("N-ch", "N-Channel"), "N"));
    assertThat(items(merge)).contains("spec.Polarity n-channel>N");
    assertThat(skus("filter.Polarity=N-ch&sort=sku")).isEqualTo("S V");
    assertThat(counts(run(sheet))).isEqualTo("0 0 4 0");
    assertThatThrownBy(() -> merges().ofValues("Polarity", List.of("Q"), "N"))
        .hasMessageContaining("“Q”");
  }

  @Test
  void aRestrictedSpecificationReachesOnlyItsAudienceAlsoThroughAMergeAndItsUndo() {
    run(
        "SKU;Name;Spec: Source;Spec: Margin;Spec: Origin\n"
            + "1;Cup;Zebrawood;9 %;\n"
            + "2;Mug;Okapi;3 %;\n"
            + "3;Jug;;;Spain\n");
    assertThat(skus("search=zebrawood")).isEqualTo("1");
    long sequence = app.events.lastSequence();
    define("Source", "audience", "customers");
    define("Margin", "audience", "staff");
    for (String query :
        List.of(
            "search=zebrawood",
            "search=source",
            "search=9 %",
            "filter.Source=Okapi",
            "min.Margin=1 kg",
            "spec=Margin")) {
      assertThat(skus(query)).as(query).isEmpty();
    }
    assertThat(skus("sort=spec.Margin")).isEqualTo(skus("sort=spec.Unheard of"));
    assertThat(
            List.of(
                skus(CUSTOMER, "search=zebrawood"),
                skus(CUSTOMER, "search=margin"),
                skus(STAFF, "max.Margin=5")))
        .containsExactly("1", "", "2");
    assertThat(exportOf(app, CUSTOMER)).contains("Okapi").doesNotContain("Margin");
    app.jobs.recent().forEach(job -> app.jobRunner.finish(job.id()));
    assertThat(app.events.after(sequence, 99))
        .filteredOn(event -> event.type() == EventType.PRODUCT_UPDATED)
        .extracting(Event::subjectId)
        .containsOnly("" + product("1").id(), "" + product("2").id());

    Change merge = finish(merges().ofNames(List.of("Source"), "Origin"));
    assertThat(exportOf(app, Actor.VISITOR)).doesNotContain("Okapi");
    define("Origin", "audience", "staff");
    undo(merge);
    assertThat(exportOf(app, CUSTOMER)).doesNotContain("Okapi");
  }

  @Test
  void staffAreToldOfFarValuesAndOfWhatAProductLacks() {
    run(
        "SKU;Name;Category;Spec: Mass;Spec: Colour;Spec: Color\n"
            + "1;A;Cups;200 g;Red;\n"
            + "2;B;Cups;250 g;;\n"
            + "3;C;Cups;300 kg;;\n"
            + "4;D;Cups;220 g;;\n"
            + "5;E;Cups;0.3 kg;;\n"
            + "6;F;Cups;-;;Blue\n"
            + "7;G;Lids;;;\n");
    assertThat(report("Mass").farValues()).containsExactly(new SpecReport.Value("300 kg", 1));
    assertThat(report("Colour").similar()).containsExactly("Color");
    assertThat(list(STAFF, "lacks=specs").page().items())
        .extracting(hit -> hit.product().sku() + hit.lacks())
        .containsExactly("6[Mass]");
  }

  @Test
  void aFurtherCategoryThatStartsLikeTheMainOneIsNotTakenForALevelOfIt() {
    run("SKU;Name;Category;Spec: Mass\n1;A;Fan;1 kg\n2;B;Fan;2 kg\n3;C;Fan;3 kg\n4;D;Fan;\n");
    app.catalog.patch(
        STAFF,
        product("4").id(),
        ProductJson.read(Jsons.object("categories", List.of("Fan", "Fans"))));
    assertThat(skus(STAFF, "lacks=specs")).isEqualTo("4");
  }
}
