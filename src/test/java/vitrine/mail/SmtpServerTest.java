package vitrine.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.config.MailSettings;
import vitrine.config.MailSettings.Protection;
import vitrine.config.Settings;
import vitrine.support.MailHost;

class SmtpServerTest {
  private static final Letter LETTER =
      new Letter(
          List.of("sales@maker.example"),
          "pat@bücher.example",
          "Grüße\r\nBcc: x@y.example",
          "Text\n.\nMore");

  private static void send(String host, int port, Protection protection) throws MailFailure {
    new SmtpServer(
            new MailSettings(host, port, protection, "shop", "p@ss+word", "shop@maker.example"))
        .send(LETTER);
  }

  @Test
  void startTlsNeedsATrustedCertificateOfTheRightName() throws Exception {
    SSLContext usual = SSLContext.getDefault();
    try (MailHost host = new MailHost();
        StartTlsRelay relay = new StartTlsRelay(host.port)) {
      assertThatThrownBy(() -> send("localhost", host.port, Protection.STARTTLS))
          .hasMessageContaining("STARTTLS is required");
      assertThatThrownBy(() -> send("localhost", relay.port(), Protection.STARTTLS))
          .hasStackTraceContaining("certification path");
      SSLContext.setDefault(relay.tls);
      assertThatThrownBy(() -> send("127.0.0.1", relay.port(), Protection.STARTTLS))
          .isInstanceOf(MailFailure.class);
      assertThat(host.received()).isEmpty();
      send("localhost", relay.port(), Protection.STARTTLS);
      assertThat(MailHost.textOf(host.take())).isEqualToNormalizingNewlines("Text\n.\nMore");
    } finally {
      SSLContext.setDefault(usual);
    }
  }

  @Test
  void onLoopbackAnyCertificateDoesAndTextMakesNoHeader() throws Exception {
    try (MailHost host = new MailHost();
        StartTlsRelay relay = new StartTlsRelay(host.port)) {
      send("127.0.0.1", relay.port(), Protection.LOOPBACK);
      jakarta.mail.internet.MimeMessage mail = host.take();
      assertThat(mail.getSubject()).isEqualTo("Grüße Bcc: x@y.example");
      assertThat(mail.getHeader("Bcc")).isNull();
      assertThat(mail.getHeader("Reply-To")).containsExactly("pat@xn--bcher-kva.example");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "smtp://mail.example, mail.example 587 STARTTLS :",
    "smtps://a%40b:p@ss:1%@mail.example/, mail.example 465 TLS a@b:p@ss:1%",
    "smtp://[::1]:25, ::1 25 LOOPBACK :",
    "smtp://localhost.example:25, localhost.example 25 STARTTLS :"
  })
  void theUrlSaysHowToConnect(String url, String expected) {
    MailSettings read =
        Settings.from(Map.of("VITRINE_SMTP_URL", url, "VITRINE_MAIL_FROM", "a@b.example")::get)
            .mail()
            .orElseThrow();
    assertThat(
            read.host()
                + " "
                + read.port()
                + " "
                + read.protection()
                + " "
                + read.user()
                + ":"
                + read.password())
        .isEqualTo(expected);
  }

  @Test
  void aWrongSettingIsNamedWithoutItsPassword() {
    assertThatThrownBy(() -> Settings.from(Map.of("VITRINE_SMTP_URL", "imap://a:hunter2@b")::get))
        .hasMessageContaining("VITRINE_SMTP_URL")
        .hasMessageNotContaining("hunter2");
    assertThatThrownBy(() -> Settings.from(Map.of("VITRINE_SMTP_URL", "smtp://b")::get))
        .hasMessageContaining("VITRINE_MAIL_FROM");
  }
}
