package vitrine.web.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import org.apache.commons.fileupload2.core.FileItemInput;
import org.apache.commons.fileupload2.core.FileItemInputIterator;
import org.apache.commons.fileupload2.core.FileUploadException;
import org.apache.commons.fileupload2.core.FileUploadSizeException;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletDiskFileUpload;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletRequestContext;
import vitrine.base.Jsons;
import vitrine.base.Problem;
import vitrine.base.Text;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.intake.Receipt;
import vitrine.web.Access;
import vitrine.web.App;
import vitrine.web.Exchange;
import vitrine.web.Form;
import vitrine.web.Representations;
import vitrine.web.RoutedServlet;

/** Streams the files of a multipart request into the intake, with no copy on the way. */
@SuppressWarnings("serial")
public final class UploadServlet extends RoutedServlet {
  private static final int MAX_PART_HEADER_BYTES = 8 * 1024;
  private static final int MAX_OTHER_PARTS = 100;

  public UploadServlet(App app) {
    super(app, "/uploads");
    route("POST", "/uploads", Access.STAFF, this::upload);
  }

  private void upload(Exchange exchange) throws IOException {
    if (!exchange.mediaType().equals("multipart/form-data")) {
      throw Problem.of(Problem.Kind.WRONG_TYPE, "send_the_body_as", "multipart/form-data");
    }
    Destination destination = Destination.of(exchange.query()::get);
    try (Intake.Batch batch = app.intake.begin(exchange.actor(), destination)) {
      app.scratch.requireRoom(
          Math.min(exchange.request.getContentLengthLong(), app.settings.uploads().maxFileBytes()));
      readParts(exchange, batch);
      Receipt receipt = batch.commit();
      JsonObject answer =
          Jsons.object(
              "files",
              Representations.of(exchange).files(receipt.files()),
              "madePublic",
              receipt.madePublic());
      exchange.header(
          "Location", exchange.links().published(exchange.links().file(receipt.files().get(0))));
      exchange.send(
          201,
          destination.matchSku() ? Jsons.with(answer, "unmatched", receipt.unmatched()) : answer);
    }
  }

  private static void readParts(Exchange exchange, Intake.Batch batch) throws IOException {
    JakartaServletDiskFileUpload parser = new JakartaServletDiskFileUpload();
    parser.setHeaderCharset(UTF_8);
    parser.setMaxPartHeaderSize(MAX_PART_HEADER_BYTES);
    try {
      FileItemInputIterator parts =
          parser.getItemIterator(
              new JakartaServletRequestContext(exchange.request) {
                @Override
                public InputStream getInputStream() throws IOException {
                  return exchange.body();
                }
              });
      for (int others = 0; parts.hasNext(); ) {
        FileItemInput part = parts.next();
        if (!part.isFormField() && "file".equals(part.getFieldName())) {
          batch.add(nameOf(part), part.getInputStream());
        } else if (++others > MAX_OTHER_PARTS
            || part.getInputStream().readNBytes(MAX_PART_HEADER_BYTES + 1).length
                > MAX_PART_HEADER_BYTES
            || !part.isFormField()
            || "file".equals(part.getFieldName())
            || Destination.OPTIONS.contains(String.valueOf(part.getFieldName()))) {
          throw Problem.invalid("send_each_file_in_a_part");
        }
      }
    } catch (FileUploadSizeException e) {
      throw Problem.tooLarge("the_headers_of_a_part_may", Text.bytes(MAX_PART_HEADER_BYTES));
    } catch (FileUploadException | IllegalArgumentException e) {
      throw Problem.malformed("the_multipart_body_is_malformed_or");
    }
  }

  private static String nameOf(FileItemInput part) {
    try {
      return Form.fileName(requireNonNullElse(part.getName(), ""));
    } catch (InvalidPathException unfit) {
      // The library refuses what the server's own file system would, but a name is never a path
      // here.
      return Form.fileName(unfit.getInput());
    }
  }
}
