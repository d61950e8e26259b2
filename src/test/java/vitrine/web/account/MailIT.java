package vitrine.web.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import vitrine.support.MailHost;
import vitrine.support.Node;
import vitrine.support.Reply;
import vitrine.support.Site;

/** Mail from the packaged jar, by the server's own Jakarta Mail. */
class MailIT {
  @Test
  void anInvitedUserSetsAPasswordAndCanResetIt() throws Exception {
    try (MailHost host = new MailHost();
        Node node = new Node(host.settings()).start()) {
      Site visitor = node.visitor();
      Site admin = visitor.asAdmin();
      admin.send("POST", "/api/mail/test").expect(409);
      admin.json("PATCH", "/api/users/1", "email", "admin@maker.example").expect(200);
      admin.send("POST", "/api/mail/test").expect(200);
      assertThat(host.take().getSubject()).isEqualTo("[Vitrine] Test mail");

      admin
          .json(
              "POST",
              "/api/users",
              "name",
              "dealer",
              "role",
              "customer",
              "email",
              "dealer@buyer.example")
          .expect(201);
      String page = "/login/password?link=" + host.takeLink();
      submit(visitor, page, "password", "short").expect(422);
      submit(visitor, page, "password", Site.PASSWORD).expect(303);
      visitor.get(page).expect(410);
      visitor.signIn("dealer").get("/account").expect(200);

      Reply unknown = submit(visitor, "/login/forgot", "email", "nobody@buyer.example");
      Reply known = submit(visitor, "/login/forgot", "email", "dealer@buyer.example");
      assertThat(known.expect(303).header("Set-Cookie")).isEqualTo(unknown.header("Set-Cookie"));
      submit(visitor, "/login/password?link=" + host.takeLink(), "password", "another password")
          .expect(303);
      visitor.trySignIn("dealer", "another password", "").expect(303);

      host.close();
      admin.send("POST", "/api/users/2/invite").expect(202);
      await()
          .atMost(Duration.ofSeconds(60))
          .until(() -> admin.get("/admin/status").text().contains("did not take the mail"));
      host.start();
      admin.send("POST", "/api/mail/resume").expect(204);
      assertThat(host.take().getSubject()).contains("invitation");
    }
  }

  /** Fills in one field of a page's form. */
  private static Reply submit(Site visitor, String page, String field, String value) {
    Reply form = visitor.get(page).expect(200);
    return visitor
        .with("Cookie", form.header("Set-Cookie").split(";")[0])
        .form(
            page.split("\\?")[0],
            "csrf",
            form.page().select("[name=csrf]").val(),
            "link",
            form.page().select("[name=link]").val(),
            field,
            value);
  }
}
