package vitrine.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import vitrine.intake.Intake;
import vitrine.json.Jsons;
import vitrine.media.FileNames;
import vitrine.problem.Problem;
import vitrine.text.Text;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Form;
import vitrine.web.routing.Params;

/** Gathers the parts of a multipart form, within the limits that hold however it is read. */
final class FormParts {
  /**
   * The field with the names of the files that were passed over, because their sender could not be
   * trusted.
   */
  static final String DROPPED = "droppedFile";

  private final Exchange exchange;
  private final Form form = new Form(new Params(new LinkedHashMap<>()), new ArrayList<>());
  private final int maxTextBytes;
  private int parts;
  private int textBytes;

  FormParts(Exchange exchange) {
    this.exchange = exchange;
    // Staff's forms hold each text in every language.
    boolean translated = exchange.actor().staff() && exchange.path().startsWith("/admin/");
    maxTextBytes = Jsons.MAX_BYTES * (translated ? 1 + exchange.site().languages().size() : 1);
  }

  Form form() {
    return form;
  }

  void countPart() {
    if (++parts > Params.MAX_FIELDS) {
      throw Problem.tooLarge("request.too-many-fields", Params.MAX_FIELDS);
    }
  }

  void addField(String name, InputStream content) throws IOException {
    addText(name, new String(content.readNBytes(maxTextBytes - textBytes + 1), UTF_8));
  }

  private void addText(String name, String text) {
    textBytes += text.getBytes(UTF_8).length + name.length();
    if (textBytes > maxTextBytes) {
      throw Problem.tooLarge("request.too-large", Text.bytes(maxTextBytes));
    }
    form.fields().add(name, text);
  }

  /**
   * Says whether a file from someone who is not of the staff may be kept, on a route that takes
   * theirs. They get one.
   */
  boolean admitStrangersFile() {
    boolean isMeant =
        exchange.actor().signedIn()
            ? Csrf.passes(exchange, form.fields())
            : CrossOrigin.isOwn(exchange);
    if (isMeant && !form.files().isEmpty()) {
      throw Problem.tooLarge("upload.too-many-files", 1);
    }
    return isMeant;
  }

  /**
   * Says whether the next file may be kept, by the sender's role and the CSRF token so far. If the
   * sign-in has only lapsed, the file's name is noted, so that the page can ask for it again.
   */
  boolean admitFile(String name) {
    if (!exchange.actor().staff() || !Csrf.passes(exchange, form.fields())) {
      if (!form.fields().has("csrf") || !KeptForms.isFromOwnPage(exchange)) {
        throw Csrf.refusal();
      }
      addText(DROPPED, FileNames.clean(name));
      return false;
    }
    if (form.files().size() >= Intake.MAX_FILES) {
      throw Problem.tooLarge("upload.too-many-files", Intake.MAX_FILES);
    }
    return true;
  }
}
