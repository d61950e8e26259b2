package vitrine.web.page;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.intake.Receipt;
import vitrine.problem.Problem;
import vitrine.web.App;
import vitrine.web.Exchange;
import vitrine.web.Form;
import vitrine.web.Params;
import vitrine.web.Route;
import vitrine.web.View;

/** The two ways in which a posted form ends. */
final class Forms {
  /** Does what a form asks, and sends the browser on. */
  interface Action {
    void run(Params fields) throws IOException, ServletException;
  }

  /** Gathers the page that the form is on. */
  interface PageWithForm {
    View of(Exchange exchange) throws IOException;
  }

  private Forms() {}

  /** If the action is refused, the page comes back with the reason and with what was typed. */
  static Route.Handler posted(PageWithForm page, Function<Exchange, Action> action) {
    return new Route.FormHandler(
        exchange -> {
          Params fields = exchange.form().fields();
          try {
            action.apply(exchange).run(fields);
          } catch (Problem e) {
            if (e.kind() == Problem.Kind.NOT_FOUND) {
              throw e;
            }
            page.of(exchange).with("form", fields).showProblem(e);
          }
        },
        exchange -> page.of(exchange).with("form", exchange.form().fields()).show());
  }

  /** The address if it is a path on this site, and else the fallback. */
  static String local(String address, String fallback) {
    return address.matches("/(?![/\\\\])[!-\\[\\]-~]*")
            && !address.contains("/..")
            && !address.contains("/./")
            && address.length() < 2000
        ? address
        : fallback;
  }

  /** Hands the form's files to the intake, all or nothing. */
  static Receipt upload(App app, Exchange exchange, Destination destination) throws IOException {
    try (Intake.Batch batch = app.intake.begin(exchange.actor(), destination)) {
      for (Form.Upload part : exchange.form().files()) {
        add(batch, part);
      }
      if (batch.isEmpty()) {
        throw noFile();
      }
      return batch.commit();
    }
  }

  static Problem noFile() {
    return Problem.field("file", "choose_a_file_first");
  }

  static void add(Intake.Batch batch, Form.Upload part) throws IOException {
    try (InputStream in = part.open()) {
      batch.add(part.name(), in);
    }
  }
}
