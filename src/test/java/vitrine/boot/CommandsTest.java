package vitrine.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import vitrine.problem.Problem;
import vitrine.support.FakeS3;
import vitrine.support.InProcess;
import vitrine.support.S3Server;

class CommandsTest {
  @Test
  void aBucketThatCannotBeReachedIsAWarningAndNoHealth() throws IOException {
    FakeS3 s3 = new FakeS3();
    s3.close();
    try (App app = InProcess.open(S3Server.settings(s3.endpoint()))) {
      assertThat(Commands.examineStore(app).orElseThrow()).contains("VITRINE_STORE is missing");
      assertThatThrownBy(app.node::requireHealthy).isInstanceOf(Problem.class);
    }
  }
}
