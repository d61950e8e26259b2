package vitrine.web.routing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vitrine.blob.TempFile;
import vitrine.problem.Problem;

/** A posted form: its fields, and its files if it is multipart. Closing deletes the files. */
public record Form(Params fields, List<Form.Upload> files) implements AutoCloseable {
  /** Reads the form from the body of a request. */
  public interface Reader {
    Form read() throws IOException;
  }

  /** A file as it was spooled, or why it was not. */
  public record Upload(
      String field, String name, @Nullable TempFile staged, @Nullable Problem refusal) {
    public InputStream open() throws IOException {
      return Files.newInputStream(spooled().file());
    }

    public long size() {
      return spooled().length();
    }

    private TempFile spooled() {
      if (staged == null) {
        throw requireNonNull(refusal);
      }
      return staged;
    }
  }

  @Override
  public void close() {
    files.stream().map(Upload::staged).filter(Objects::nonNull).forEach(TempFile::close);
  }
}
