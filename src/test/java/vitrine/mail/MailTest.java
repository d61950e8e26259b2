package vitrine.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vitrine.account.Account;
import vitrine.account.Actor;
import vitrine.account.Groups;
import vitrine.account.Role;
import vitrine.account.Totp;
import vitrine.boot.App;
import vitrine.enquiry.Enquiry;
import vitrine.enquiry.Wish;
import vitrine.json.Jsons;
import vitrine.language.Language;
import vitrine.site.SiteLook;
import vitrine.support.InProcess;
import vitrine.support.MailHost;
import vitrine.support.Programs;

class MailTest extends InProcess {
  private final MailHost host = new MailHost();

  @Override
  protected Map<String, String> settings() {
    Map<String, String> all = new HashMap<>(host.settings());
    all.put("VITRINE_PRIVATE_HOSTS", "127.0.0.1");
    return all;
  }

  @BeforeEach
  void takeEnquiries() {
    app.looks.change(new SiteLook.Change(Map.of("enquiryEmail", "sales@maker.example")));
  }

  @AfterAll
  void stopHost() {
    host.close();
  }

  private static void sendDue(App site) {
    if (site.mail.sender().request()) {
      site.jobRunner.finish(MailSender.JOB);
    }
  }

  private static void enquire(App site, String email) {
    site.enquiries
        .desk()
        .receive(
            Actor.VISITOR,
            "192.0.2.1",
            Language.mainOf(site.looks.site()),
            new Enquiry.Sent("Pät", email, "", "A quote, please"),
            List.of(new Wish(0, "M3 nuts", 500, List.of())));
  }

  private Account invite(String name, Role role) {
    Account user =
        app.mail
            .links()
            .createOrInvite(
                STAFF,
                new Account.New(
                    name, Optional.empty(), role, name + "@maker.example", Groups.NONE));
    sendDue(app);
    return user;
  }

  private String resetLink(String email) {
    app.mail.links().requestReset(email, "192.0.2.1");
    sendDue(app);
    return host.takeLink();
  }

  @Test
  void anEnquiryOutlastsAServerThatIsDownAndGoesOnlyToTheSite() throws Exception {
    host.close();
    enquire(app, "pat@buyer.example");
    enquire(app, "erased@buyer.example");
    sendDue(app);
    assertThat(app.mail.outbox().state().waiting()).isEqualTo(2);
    assertThat(app.mail.outbox().state().failure()).contains("refused");
    app.enquiries.inbox().erase(STAFF, "erased@buyer.example");
    host.start();
    clock.skip(Duration.ofMinutes(1));
    sendDue(app);

    MimeMessage mail = host.take();
    assertThat(mail.getHeader("To")).containsExactly("sales@maker.example");
    assertThat(mail.getHeader("Reply-To")).containsExactly("pat@buyer.example");
    assertThat(mail.getSubject()).endsWith("from Pät");
    assertThat(MailHost.textOf(mail))
        .contains("A quote, please", "500 × M3 nuts", "https://maker.example/admin/enquiries/");
    assertThat(app.mail.outbox().state()).isEqualTo(new Outbox.State(true, false, 0, ""));
  }

  @Test
  void aLinkWorksOnceAndBriefly() {
    invite("dealer", Role.CUSTOMER);
    String invitation = host.takeLink();
    app.mail.links().use(invitation, "first password");
    assertThat(app.passwordSignIn.check("dealer", "first password", "", "192.0.2.1").name())
        .isEqualTo("dealer");
    assertThatThrownBy(() -> app.mail.links().use(invitation, "second password"))
        .hasMessageContaining("has been used");

    String late = resetLink("DEALER@maker.example");
    assertThat(app.mail.links().holderOf(late).name()).isEqualTo("dealer");
    clock.skip(Duration.ofMinutes(31));
    assertThatThrownBy(() -> app.mail.links().use(late, "second password"))
        .hasMessageContaining("too old");
  }

  @Test
  void aResetLeavesTheSecondFactorInTheWay() {
    Account user = invite("careful", Role.EDITOR);
    host.take();
    app.database.change(
        tx ->
            tx.execute(
                "UPDATE Account a SET a.totpKey = ?1 WHERE a.id = ?2", Totp.newKey(), user.id()));
    app.mail.links().use(resetLink(user.email()), "a new password");
    assertThatThrownBy(() -> app.passwordSignIn.check("careful", "a new password", "", "192.0.2.1"))
        .hasMessageContaining("code");
  }

  @Test
  void anUnknownAddressGetsNoMailAndTheSameLimit() {
    IntStream.range(0, 3)
        .forEach(
            i -> app.mail.links().requestReset("nobody@maker.example", "2001:db8:ffff:ffff::" + i));
    assertThatThrownBy(() -> app.mail.links().requestReset("nobody@maker.example", "192.0.2.9"))
        .hasMessageContaining("Too many");
    sendDue(app);
    assertThat(host.received()).isEmpty();
    assertThat(app.mail.outbox().state().waiting()).isZero();
  }

  @Test
  void adminsHearOfAFailedImportAndOfAPausedWebhook() throws Exception {
    invite("boss", Role.ADMIN);
    host.take();
    long source =
        app.sources
            .create(
                STAFF,
                Jsons.object("name", "Supplier", "url", "http://127.0.0.1:" + Programs.freePort()))
            .id();
    app.sourceFetcher.fetchNow(STAFF, source, false);
    sendDue(app);
    assertThat(MailHost.textOf(host.take()))
        .contains("Supplier", "/admin/sources/" + source + "/runs/");

    app.webhooks.create(STAFF, "http://127.0.0.1:" + Programs.freePort(), List.of());
    app.catalog.create(STAFF, change("name", "Cup"));
    for (int day = 0; day < 12; day++) {
      app.webhookSender.request().forEach(app.jobRunner::finish);
      clock.skip(Duration.ofDays(1));
    }
    sendDue(app);
    MimeMessage mail = host.take();
    assertThat(mail.getSubject()).contains("webhook to 127.0.0.1 is paused");
    assertThat(mail.getHeader("To")).containsExactly("boss@maker.example");
  }

  @Test
  void aRestoredSiteSendsNothingUntilAnAdminSaysSo() throws IOException {
    Path archive = Programs.folder("backup").resolve("backup.zip");
    try (OutputStream out = Files.newOutputStream(archive)) {
      app.backup.write(out);
    }
    try (App copy = open(host.settings())) {
      copy.restore.from(archive);
      enquire(copy, "kim@buyer.example");
      sendDue(copy);
      assertThat(host.received()).isEmpty();
      copy.mail.outbox().resume();
      sendDue(copy);
      assertThat(MailHost.textOf(host.take())).contains("kim@buyer.example");
    }
  }
}
