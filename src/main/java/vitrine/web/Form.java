package vitrine.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.logging.Logger;
import vitrine.base.Jsons;
import vitrine.base.Problem;
import vitrine.base.Text;

/** A posted form: its fields, and its files if it is multipart. */
public record Form(Params fields, List<Part> parts) {

  static Form read(Exchange exchange) throws IOException {
    if (!exchange.mediaType().equals("multipart/form-data")) {
      return new Form(Params.parse(exchange.bodyText()), List.of());
    }
    // The server spools all parts before anything can be checked, so only staff may send any.
    Access.STAFF.require(exchange.actor());
    exchange.app.scratch.requireRoom(exchange.request.getContentLengthLong());
    Form form = new Form(new Params(new LinkedHashMap<>()), parts(exchange.request));
    try {
      form.readFields();
    } catch (IOException | RuntimeException e) {
      form.deleteParts();
      throw e;
    }
    return form;
  }

  private static List<Part> parts(HttpServletRequest request) throws IOException {
    request.setCharacterEncoding("UTF-8");
    try {
      return List.copyOf(request.getParts());
    } catch (IOException | ServletException | RuntimeException e) {
      throw Problem.malformed("the_form_could_not_be_read");
    }
  }

  private void readFields() throws IOException {
    List<Part> texts = parts.stream().filter(part -> part.getSubmittedFileName() == null).toList();
    if (parts.size() > Params.MAX_FIELDS) {
      throw Problem.tooLarge("a_request_may_have_at_most", Params.MAX_FIELDS);
    }
    if (texts.stream().mapToLong(Part::getSize).sum() > Jsons.MAX_BYTES) {
      throw Problem.tooLarge("the_body_may_have_at_most", Text.bytes(Jsons.MAX_BYTES));
    }
    for (Part part : texts) {
      try (InputStream in = part.getInputStream()) {
        fields
            .fields()
            .computeIfAbsent(part.getName(), name -> new ArrayList<>())
            .add(new String(in.readAllBytes(), UTF_8));
      }
    }
  }

  /** A file input that was left empty still sends a part, which is left out here. */
  public List<Part> files() {
    return parts.stream()
        .filter(
            part -> part.getSubmittedFileName() != null && !part.getSubmittedFileName().isEmpty())
        .toList();
  }

  /** Browsers write a quote or a line end in a name as an escape. */
  public static String fileName(String sent) {
    return sent.replace("%22", "\"").replaceAll("%0[AD]", "");
  }

  void deleteParts() {
    for (Part part : parts) {
      try {
        part.delete();
      } catch (IOException e) {
        Logger.getLogger(Form.class.getName()).fine(() -> "Left to the sweep: " + e);
      }
    }
  }
}
