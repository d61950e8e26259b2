package vitrine.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vitrine.importing.plan.Report;
import vitrine.media.MediaFile;
import vitrine.media.Visibility;
import vitrine.support.Fixtures;
import vitrine.support.OnSheets;

/** What an import may turn public, and that it says so. */
class PublishingTest extends OnSheets {
  @Test
  void aPictureColumnNeverAttachesADocument() throws IOException {
    MediaFile prices = upload("prices.pdf", Fixtures.pdf(), Map.of());
    Report report = run("SKU,Name,Image\nA,Cup,https://supplier.example/media/prices.pdf\n");
    assertThat(app.productMedia.productsUsing(prices)).isEmpty();
    assertThat(app.library.get(prices.id()).visibility()).isEqualTo(Visibility.PRIVATE);
    assertThat(report.madePublic()).isEmpty();
    assertThat(report.warnings())
        .singleElement()
        .extracting(note -> note.message().toString())
        .asString()
        .contains("prices.pdf");
  }

  @Test
  void thePreviewAndTheReportNameExactlyTheFilesThatTurnPublic() throws IOException {
    Stream.of("new", "refused")
        .forEach(name -> upload(name + ".jpg", Fixtures.photo(name), Map.of()));
    Stream.of("public", "private")
        .forEach(name -> upload(name + ".jpg", Fixtures.photo(name), Map.of("visibility", name)));
    byte[] sheet =
        "SKU,Name,Price,Image\nA,Cup,1,new.jpg|public.jpg|private.jpg\nB,Mug,1,new.jpg\nC,Pot,9-12,refused.jpg\n"
            .getBytes(UTF_8);
    SheetImport job =
        app.imports.receive(STAFF, "a.csv", new ByteArrayInputStream(sheet), sheet.length);
    assertThat(app.imports.preview(job, SKIPPING).madePublic()).containsExactly("new.jpg");

    app.imports.start(STAFF, job, SKIPPING, report -> false);
    assertThat(app.imports.get(job.id()).confirmed()).isFalse();
    app.imports.start(STAFF, job, SKIPPING, report -> true);
    await().until(() -> app.imports.get(job.id()).job().ended());
    assertThat(app.imports.madePublicBy(job)).containsExactly("new.jpg");
    assertThat(run(sheet, SKIPPING).toJson(app.wording.mainWords()).getJsonArray("madePublic"))
        .isEmpty();
  }
}
