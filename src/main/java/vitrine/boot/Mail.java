package vitrine.boot;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import vitrine.account.PasswordLinks;
import vitrine.letter.Letters;
import vitrine.mail.MailSender;
import vitrine.mail.Outbox;

/**
 * All that writes and sends mail. The links in it need the path at which the server has put the
 * site.
 */
public record Mail(
    Outbox outbox,
    PasswordLinks links,
    Letters letters,
    MailSender sender,
    AtomicReference<String> contextPath) {
  /** Uses only the parts of the application that are there before it. */
  static Mail of(App app) {
    PasswordLinks links = new PasswordLinks(app.database, app.accounts, app.settings);
    AtomicReference<String> contextPath = new AtomicReference<>("");
    Letters letters =
        new Letters(
            app.looks,
            app.wording,
            app.accounts,
            links,
            app.enquiries.inbox(),
            app.sources,
            app.webhooks,
            () -> requireNonNull(contextPath.get()));
    return new Mail(
        new Outbox(app.database, app.settings),
        links,
        letters,
        new MailSender(app.database, app.settings, letters::write),
        contextPath);
  }
}
