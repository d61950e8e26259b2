package vitrine.mail;

import jakarta.mail.Address;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.UnsupportedEncodingException;
import java.net.IDN;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vitrine.config.MailSettings;
import vitrine.text.Text;

/** Hands letters to the mail server. */
record SmtpServer(MailSettings settings) {
  private static final String TIMEOUT_MILLIS = "15000";

  /**
   * Returns once the server has taken the letter for all recipients but those that it refuses for
   * good.
   */
  void send(Letter letter) throws MailFailure {
    Session session = Session.getInstance(properties());
    MimeMessage message;
    try {
      message = messageOf(session, letter);
    } catch (MessagingException | UnsupportedEncodingException e) {
      throw new MailFailure(MailFailure.Reach.REFUSED_FOR_GOOD, e);
    }
    boolean taken = false;
    try (Transport transport = session.getTransport("smtp")) {
      boolean signsIn = !settings.user().isEmpty();
      transport.connect(
          settings.host(),
          settings.port(),
          signsIn ? settings.user() : null,
          signsIn ? settings.password() : null);
      transport.sendMessage(message, message.getAllRecipients());
      taken = true;
    } catch (SendFailedException e) {
      if (isEmpty(e.getValidSentAddresses()) || !isEmpty(e.getValidUnsentAddresses())) {
        throw new MailFailure(
            isEmpty(e.getInvalidAddresses())
                ? MailFailure.Reach.THIS_MAIL
                : MailFailure.Reach.REFUSED_FOR_GOOD,
            e);
      }
    } catch (MessagingException e) {
      if (!taken) {
        throw new MailFailure(MailFailure.Reach.ALL_MAIL, e);
      }
    }
  }

  private static boolean isEmpty(Address @Nullable [] addresses) {
    return addresses == null || addresses.length == 0;
  }

  private Properties properties() {
    Properties all = new Properties();
    Stream.of("connectiontimeout", "timeout")
        .forEach(name -> all.put("mail.smtp." + name, TIMEOUT_MILLIS));
    all.put("mail.smtp.sendpartial", "true");
    all.put("mail.smtp.auth", Boolean.toString(!settings.user().isEmpty()));
    // The Message-ID would else name this machine and its user.
    all.put("mail.from", settings.from().replaceAll(".*<|>", ""));
    MailSettings.Protection protection = settings.protection();
    all.put(
        protection == MailSettings.Protection.TLS
            ? "mail.smtp.ssl.enable"
            : "mail.smtp.starttls.enable",
        "true");
    all.put(
        "mail.smtp.starttls.required",
        Boolean.toString(protection == MailSettings.Protection.STARTTLS));
    all.put(
        "mail.smtp.ssl.checkserveridentity",
        Boolean.toString(protection != MailSettings.Protection.LOOPBACK));
    if (protection == MailSettings.Protection.LOOPBACK) {
      all.put("mail.smtp.ssl.trust", "*");
    }
    return all;
  }

  private MimeMessage messageOf(Session session, Letter letter)
      throws MessagingException, UnsupportedEncodingException {
    MimeMessage message = new MimeMessage(session);
    String name = settings.from().replaceFirst("<.*|^[^<]*$", "").replace("\"", "").strip();
    message.setFrom(
        new InternetAddress(
            settings.from().replaceAll(".*<|>", ""), name.isEmpty() ? null : name, "UTF-8"));
    Address[] to =
        letter.to().stream().flatMap(text -> addressOf(text).stream()).toArray(Address[]::new);
    if (to.length == 0) {
      throw new AddressException("No mail can go to " + String.join(", ", letter.to()));
    }
    message.setRecipients(Message.RecipientType.TO, to);
    Optional<Address> replyTo = addressOf(letter.replyTo());
    if (replyTo.isPresent()) {
      message.setReplyTo(new Address[] {replyTo.get()});
    }
    message.setSubject(Text.line(letter.subject()), "UTF-8");
    message.setHeader("Auto-Submitted", "auto-generated");
    message.setText(letter.text(), "UTF-8");
    message.saveChanges();
    return message;
  }

  /** With its domain in ASCII. It is empty for one that no plain header can hold. */
  private static Optional<Address> addressOf(String text) {
    int domain = text.indexOf('@') + 1;
    try {
      String ascii = text.substring(0, domain) + IDN.toASCII(text.substring(domain));
      return ascii.matches("[!-~]+@[\\w.-]+")
          ? Optional.of(new InternetAddress(ascii, true))
          : Optional.empty();
    } catch (AddressException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
