package vitrine.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vitrine.document.content.TextOutcome;
import vitrine.media.MediaFile;
import vitrine.support.Fixtures;
import vitrine.support.InProcess;

class DocumentReaderTest extends InProcess {
  @Override
  protected Map<String, String> settings() {
    return Map.of("VITRINE_PDF_SECONDS", "8");
  }

  @Test
  void anEndlessPdfIsGivenUpAndTheNextFileIsRead() throws IOException {
    MediaFile endless = upload("endless.pdf", Fixtures.endlessPdf(), Map.of());
    MediaFile next = upload("next.pdf", Fixtures.textPdf("", "Words"), Map.of());
    app.documentReader.request();
    app.jobRunner.finish(DocumentReader.JOB);
    assertThat(Stream.of(endless, next).map(app.texts::outcomeOf))
        .containsExactly(TextOutcome.TOO_COSTLY, TextOutcome.WHOLE);
  }
}
