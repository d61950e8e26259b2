package vitrine.web.upload;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import vitrine.blob.store.TempFolder;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.intake.Receipt;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Multipart;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.ApiJson;

/** Streams the files of a multipart request into the intake, with no copy on the way. */
@SuppressWarnings("serial")
public final class UploadServlet extends RoutedServlet {
  private static final int MAX_OTHER_PART_BYTES = 8 * 1024;
  private static final int MAX_OTHER_PARTS = 100;

  private final Intake intake;
  private final TempFolder tempFolder;

  public UploadServlet(Intake intake, TempFolder tempFolder) {
    super("/uploads");
    this.intake = intake;
    this.tempFolder = tempFolder;
    post("/uploads", Access.STAFF, this::upload);
  }

  private void upload(Exchange exchange) throws IOException {
    if (!exchange.mediaType().equals("multipart/form-data")) {
      throw Problem.of(Problem.Kind.WRONG_TYPE, "request.wrong-type", "multipart/form-data");
    }
    Destination destination = Destination.of(exchange.query()::get);
    try (Intake.Batch batch = intake.begin(exchange.actor(), destination)) {
      tempFolder.requireRoom(
          Math.min(
              exchange.request.getContentLengthLong(),
              exchange.settings().uploads().maxFileBytes()));
      readParts(exchange, batch, destination.release().isPresent());
      Receipt receipt = batch.commit();
      JsonObject answer =
          Jsons.object(
              "files",
              ApiJson.of(exchange).files(receipt.files()),
              "madePublic",
              receipt.madePublic());
      exchange.header(
          "Location", exchange.links().published(exchange.links().file(receipt.files().get(0))));
      exchange.send(
          201,
          destination.matchSku() ? Jsons.with(answer, "unmatched", receipt.unmatched()) : answer);
    }
  }

  private static void readParts(Exchange exchange, Intake.Batch batch, boolean release)
      throws IOException {
    AtomicInteger others = new AtomicInteger();
    Multipart.read(
        exchange,
        part -> {
          if (!part.isFormField() && "file".equals(part.getFieldName())) {
            batch.add(Multipart.fileName(part), part.getInputStream());
          } else if (others.incrementAndGet() > MAX_OTHER_PARTS
              || part.getInputStream().readNBytes(MAX_OTHER_PART_BYTES + 1).length
                  > MAX_OTHER_PART_BYTES
              || !part.isFormField()
              || "file".equals(part.getFieldName())
              || (release && "notes".equals(part.getFieldName()))
              || Destination.OPTIONS.contains(String.valueOf(part.getFieldName()))) {
            throw Problem.invalid("upload.unexpected-part");
          }
        });
  }
}
