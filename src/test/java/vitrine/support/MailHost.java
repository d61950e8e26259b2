package vitrine.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** GreenMail on loopback, which can go away and come back on the same port. */
public final class MailHost implements AutoCloseable {
  public final int port = Programs.freePort();
  private GreenMail server;

  public MailHost() {
    start();
  }

  public void start() {
    ServerSetup setup = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
    setup.setServerStartupTimeout(30_000);
    server = new GreenMail(setup);
    server.start();
    server.setUser("shop@maker.example", "shop", "p@ss+word");
  }

  public Map<String, String> settings() {
    return Map.of(
        "VITRINE_SMTP_URL",
        "smtp://shop:p%40ss+word@127.0.0.1:" + port,
        "VITRINE_MAIL_FROM",
        "Müller Shop <shop@maker.example>",
        "VITRINE_PUBLIC_URL",
        "https://maker.example");
  }

  public List<MimeMessage> received() {
    return List.of(server.getReceivedMessages());
  }

  /** Waits for one mail, and empties the mailboxes. */
  public MimeMessage take() {
    await().atMost(Duration.ofSeconds(60)).until(() -> !received().isEmpty());
    List<MimeMessage> all = received();
    assertThat(all).hasSize(1);
    Programs.unchecked(
        () -> {
          server.purgeEmailFromAllMailboxes();
          return true;
        });
    return all.get(0);
  }

  public static String textOf(MimeMessage mail) {
    return Programs.unchecked(() -> mail.getContent().toString());
  }

  /** The secret of the link in the next mail. */
  public String takeLink() {
    return textOf(take()).replaceFirst("(?s).*/login/password\\?link=(\\S+).*", "$1");
  }

  @Override
  public void close() {
    server.stop();
  }
}
