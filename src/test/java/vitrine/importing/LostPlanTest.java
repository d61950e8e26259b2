package vitrine.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vitrine.importing.plan.Members;
import vitrine.importing.plan.Report;
import vitrine.listing.HeapEstimate;
import vitrine.support.Fixtures;
import vitrine.support.OnSheets;
import vitrine.text.Ids;

class LostPlanTest extends OnSheets {
  @Test
  void anImportWhosePlanIsGoneFailsWithTheReasonAndHoldsUpNothing() throws IOException {
    upload("kept.bin", Fixtures.bytes(9, "kept"), Map.of());
    String id = Ids.random();
    Report report = new Report(new HeapEstimate(), Members.NONE);
    report.countStep();
    app.database.change(
        tx ->
            tx.add(new ImportRow(tx, STAFF, id, "lost.csv", ""))
                .confirm(tx, STAFF, Ids.sha256("lost"), report));

    assertThat(counts(run("SKU,Name\nA-1,Lamp\n"))).isEqualTo("1 0 0 0");
    ImportPictures.Progress lost = app.importPictures.of(app.imports.get(id));
    assertThat(List.of(lost.state(), lost.ended()))
        .containsExactly(ImportPictures.State.FAILED, true);
    assertThat(lost.failure()).contains("plan");
    ByteArrayOutputStream backup = new ByteArrayOutputStream();
    app.backup.write(backup);
    assertThat(Fixtures.unzip(backup.toByteArray())).containsKey("manifest.json");
  }
}
