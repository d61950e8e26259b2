package vitrine.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import vitrine.importing.plan.ColumnReport;
import vitrine.importing.plan.Report;
import vitrine.support.OnSheets;

class SpecSuggestionsTest extends OnSheets {
  @Test
  void aColumnIsMatchedByItsNameAndItsUnit() throws IOException {
    run(
        """
        SKU,Name,On-resistance,VGS(th) min,VGS(th) max,Color,Gate charge,Package
        A,a,12 mΩ,2 V,4 V,Red,30 nC,TO-220
        """,
        "specs=rest");
    byte[] sheet =
        """
        SKU,Name,RDS(on) Max (mΩ),Vgs(th) Max (V),Colour,Gate resistance (MΩ),Gate voltage (V),Package,Packag
        B,b,"9.5, ",3.5,Blue,5,20,TO-247,x
        """
            .getBytes(UTF_8);
    Report report =
        app.imports.importNow(STAFF, new ByteArrayInputStream(sheet), sheet.length, STRICT, true);
    assertThat(report.columns())
        .extracting(ColumnReport::suggestedSpec)
        .containsExactly("", "", "On-resistance", "VGS(th) max", "Color", "", "", "", "");
  }
}
