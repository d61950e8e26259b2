package vitrine.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.importing.plan.Report;
import vitrine.importing.source.Run;
import vitrine.support.OnSources;
import vitrine.support.Programs;

/**
 * Real makers' lists and shops' exports, with the few choices that a person makes in the preview.
 */
class RealSheetsTest extends OnSources {
  private static String sample(String name) {
    return Programs.read(Programs.sample(name + ".csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "digikey-mosfets-100v||477|AMR448N|0.276|Vgs (Max)=±20V",
        "onsemi-mosfets-2026-05|&map=Product Group:sku|1503|STTFS015N10MCL|0.3627|Channel"
            + " Polarity=N-Channel",
        "ti-mosfets-2026-05||200|2N7002L|0.061|PDF datasheet=https://www.ti.com/lit/gpn/2N7002L"
      })
  void aMakersListLosesNoRowToItsPrice(
      String list, String choice, int products, String sku, String price, String spec) {
    app.looks.choose(Map.of("priceDecimals", "5"));
    Report report =
        run(sample("parts/" + list), "nameFromSku=true&specs=rest" + Objects.toString(choice, ""));
    assertThat(counts(report)).isEqualTo(products + " 0 0 0");
    assertThat(fields(sku, "name price")).isEqualTo(sku + "|" + price);
    assertThat(specRows(sku)).contains(spec);
  }

  @Test
  void aListThatShrinksByTwoFifthsIsHeld() {
    long source = source("parameters", "nameFromSku=true&map=Budgetary Price €/1k:price");
    assertThat(drop(source, sample("parts/infineon-mosfets-2025-11")).findings().created())
        .isEqualTo(4210);
    Run next = drop(source, sample("parts/infineon-mosfets-2026-03"));
    assertThat(next.state()).isEqualTo(Run.State.HELD);
    assertThat(next.findings().missing()).isEqualTo(4210 - 2451 + next.findings().created());
  }

  @Test
  void bigCommerceAndShopwareGiveTheirFamilies() {
    assertThat(counts(run(sample("csv/bigcommerce-products")))).isEqualTo("70 0 0 0");
    assertThat(fields("SLCTBS-A9615491", "price options"))
        .isEqualTo("49.00|[{name:Size,value:XS},{name:Color,value:Silver}]");
    assertThat(counts(run(sample("csv/shopware5-variants")))).isEqualTo("31 0 0 0");
    assertThat(fields("SW10205.2", "price stock options"))
        .isEqualTo("400.00|64|[{name:Flascheninhalt,value:5 Liter}]");
  }
}
