package vitrine.web.form;

import java.io.IOException;
import java.io.InputStream;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.intake.Receipt;
import vitrine.problem.Problem;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Form;

/** Hands the files of a form to the intake. */
public final class FormUploads {
  private FormUploads() {}

  /** Hands the form's files to the intake, all or nothing. */
  public static Receipt receive(Intake intake, Exchange exchange, Destination destination)
      throws IOException {
    try (Intake.Batch batch = intake.begin(exchange.actor(), destination)) {
      for (Form.Upload part : exchange.form().files()) {
        add(batch, part);
      }
      if (batch.isEmpty()) {
        throw noFile();
      }
      return batch.commit();
    }
  }

  public static Problem noFile() {
    return Problem.field("file", "upload.no-file-chosen");
  }

  public static void add(Intake.Batch batch, Form.Upload part) throws IOException {
    try (InputStream in = part.open()) {
      batch.add(part.name(), in);
    }
  }
}
