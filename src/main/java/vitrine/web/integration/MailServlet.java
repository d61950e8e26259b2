package vitrine.web.integration;

import vitrine.json.Jsons;
import vitrine.letter.Letters;
import vitrine.mail.Letter;
import vitrine.mail.MailSender;
import vitrine.mail.Outbox;
import vitrine.problem.Problem;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.Notice;

/** Sending a test mail, and letting waiting mail go out. */
@SuppressWarnings("serial")
public final class MailServlet extends RoutedServlet {
  private final MailSender sender;
  private final Letters letters;

  public MailServlet(Outbox outbox, MailSender sender, Letters letters) {
    super("/api/mail/*", "/admin/mail/*");
    this.sender = sender;
    this.letters = letters;
    post("/api/mail/test", Access.ADMIN, x -> x.reply().send(Jsons.object("to", sendTest(x))));
    post("/api/mail/resume", Access.ADMIN, x -> x.reply().noContentAfter(outbox::resume));
    post("/admin/mail/test", Access.ADMIN, x -> outcomeOfTest(x).showAt(x, "/admin/settings"));
    post(
        "/admin/mail/resume",
        Access.ADMIN,
        x -> {
          outbox.resume();
          Notice.of("mail.resumed").showAt(x, "/admin/status");
        });
  }

  /** Gives the address that it has gone to. */
  private String sendTest(Exchange exchange) {
    Letter letter = letters.test(exchange.actor());
    sender.sendNow(letter);
    return letter.to().get(0);
  }

  private Notice outcomeOfTest(Exchange exchange) {
    try {
      return Notice.of("mail.test.sent", sendTest(exchange));
    } catch (Problem e) {
      return Notice.of("text.as-given", e.reason()).asWarning();
    }
  }
}
