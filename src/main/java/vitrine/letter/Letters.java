package vitrine.letter;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Account;
import vitrine.account.Accounts;
import vitrine.account.Actor;
import vitrine.account.PasswordLinks;
import vitrine.enquiry.Enquiry;
import vitrine.enquiry.Inbox;
import vitrine.importing.source.Run;
import vitrine.importing.source.Sources;
import vitrine.language.Language;
import vitrine.language.Messages;
import vitrine.mail.Letter;
import vitrine.mail.WaitingMail;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.site.SiteLooks;
import vitrine.translation.Wording;
import vitrine.webhook.Webhook;
import vitrine.webhook.Webhooks;

/**
 * Writes each mail as things stand when it is sent. A user's own is in their language, and any
 * other in the site's.
 */
public record Letters(
    SiteLooks looks,
    Wording wording,
    Accounts accounts,
    PasswordLinks links,
    Inbox inbox,
    Sources sources,
    Webhooks webhooks,
    Supplier<String> contextPath) {

  /** It is empty if there is no longer anything to tell, or nobody to tell it to. */
  public Optional<Letter> write(WaitingMail mail) {
    looks.latest();
    Optional<Letter> letter =
        switch (mail.kind()) {
          case ENQUIRY ->
              inbox
                  .find(Long.parseLong(mail.about()))
                  .filter(
                      any ->
                          looks.current().takesEnquiries()
                              && !looks.current().enquiryEmail().endsWith(".invalid"))
                  .map(this::ofEnquiry);
          case INVITATION ->
              links
                  .issueInvitation(Long.parseLong(mail.about()))
                  .map(
                      link ->
                          ofLink(
                              link,
                              "mail.invitation.subject",
                              "mail.invitation.text",
                              PasswordLinks.INVITATION_TIME.toHours()));
          case PASSWORD_RESET ->
              links
                  .issueReset(mail.about())
                  .map(
                      link ->
                          ofLink(
                              link,
                              "mail.reset.subject",
                              "mail.reset.text",
                              PasswordLinks.RESET_TIME.toMinutes()));
          case IMPORT -> sources.findRun(mail.about()).filter(Run::needsALook).map(this::ofRun);
          case WEBHOOK ->
              webhooks.all().stream()
                  .filter(
                      webhook ->
                          webhook.id() == Long.parseLong(mail.about())
                              && webhook.state() == Webhook.State.FAILING)
                  .findAny()
                  .map(this::ofWebhook);
        };
    return letter.filter(written -> !written.to().isEmpty());
  }

  /** To the admin who asks for it, or else to the enquiry address. */
  public Letter test(Actor admin) {
    String own = accounts.get(admin.id()).email();
    String to = own.isEmpty() ? looks.current().enquiryEmail() : own;
    if (to.isEmpty()) {
      throw Problem.conflict("mail.test.no-address");
    }
    return new Letter(
        List.of(to),
        "",
        titled(say(Message.of("mail.test.subject"))),
        say(Message.of("mail.test.text")));
  }

  /** It goes to the site's own address, and never to the buyer's. */
  private Letter ofEnquiry(Enquiry enquiry) {
    Enquiry.Sent sent = enquiry.sent();
    return new Letter(
        List.of(looks.current().enquiryEmail()),
        sent.email(),
        titled(say(Message.of("mail.enquiry.subject", enquiry.reference(), sent.name()))),
        paragraphs(
            joined("\n", Stream.of(sent.name(), sent.company(), sent.email())),
            sent.message(),
            joined("\n", enquiry.lines().stream().map(line -> lineOf(line, enquiry.currency()))),
            addressOf("/admin/enquiries/" + enquiry.id())));
  }

  private static String lineOf(Enquiry.Line line, String currency) {
    return line.quantity()
        + " × "
        + joined(
            " · ",
            Stream.of(
                    line.sku(),
                    line.name(),
                    line.text(),
                    line.unitPrice() == null ? "" : line.unitPrice() + " " + currency)
                .distinct());
  }

  private Letter ofLink(PasswordLinks.Issued link, String subjectKey, String textKey, long life) {
    Account user = link.account();
    Messages words =
        user.language().isEmpty()
            ? wording.mainWords()
            : wording
                .bundles()
                .of(new Language(Locale.forLanguageTag(user.language()), looks.site().locale()));
    return new Letter(
        List.of(user.email()),
        "",
        titled(words.text(Message.of(subjectKey))),
        paragraphs(
            words.text(Message.of(textKey, looks.site().title(), user.name(), life)),
            addressOf("/login/password?link=" + link.secret())));
  }

  private Letter ofRun(Run run) {
    String news =
        say(
            Message.of(
                run.held() ? "source.notice.held" : "source.notice.failed", run.sourceName()));
    return toAdmins(
        news,
        paragraphs(
            news,
            joined("\n", run.findings().reasons().stream().map(this::say)),
            addressOf("/admin/sources/" + run.sourceId() + "/runs/" + run.id())));
  }

  private Letter ofWebhook(Webhook webhook) {
    String news = say(Message.of("mail.webhook.paused", webhook.host()));
    return toAdmins(news, paragraphs(news, addressOf("/admin/webhooks/" + webhook.id())));
  }

  private Letter toAdmins(String subject, String text) {
    return new Letter(accounts.emailsOfAdmins(), "", titled(subject), text);
  }

  private String say(Message message) {
    return wording.mainWords().text(message);
  }

  private String titled(String subject) {
    return "[" + looks.site().title() + "] " + subject;
  }

  /**
   * It is empty on a site that does not know its own address. One with no path stands for the host
   * alone.
   */
  private String addressOf(String path) {
    String site = looks.site().publicUrl();
    if (site.isEmpty()) {
      return "";
    }
    return site + (site.indexOf('/', "https://".length()) < 0 ? contextPath.get() : "") + path;
  }

  private static String paragraphs(String... parts) {
    return joined("\n\n", Stream.of(parts)) + "\n";
  }

  private static String joined(String between, Stream<String> parts) {
    return parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
  }
}
