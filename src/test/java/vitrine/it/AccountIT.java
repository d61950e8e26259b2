package vitrine.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.support.Site;
import vitrine.support.Site.Piece;

class AccountIT extends OnServer {
  private int requests;

  /** A new address each time, all from one subscriber's block. */
  private Site from(int host) {
    return visitor.with(
        "X-Forwarded-For", "2001:db8:0:" + host + "::" + Integer.toHexString(++requests));
  }

  private String userPath() {
    Reply users = admin.get("/api/users?size=200");
    return "/api/users/"
        + users.each("/items", "id").get(users.each("/items", "name").indexOf(word));
  }

  @Test
  void aChangeToAUserHoldsAtOnce() {
    Site user = admin.newUser(word, "editor");
    user.get("/api/files").expect(200);
    admin.json("PATCH", userPath(), "role", "customer").expect(200);
    user.get("/api/files").expect(403);
    admin.json("PATCH", userPath(), "disabled", true).expect(200);
    user.get("/api/me").expect(401);
    admin.json("PATCH", userPath(), "disabled", false, "password", "another one").expect(200);
    Site again = visitor.as(word, "another one");
    admin.send("DELETE", userPath()).expect(204);
    again.get("/api/me").expect(401);
  }

  @Test
  void theLastAdminStays() {
    String path = "/api/users/" + admin.get("/api/me").at("/id");
    admin.send("DELETE", path).expect(409);
    admin.json("PATCH", path, "role", "editor").expect(409);
    admin.json("PATCH", path, "disabled", true).expect(409);
  }

  @Test
  void aNewPasswordEndsTheOtherSignInsAndARevokedTokenIsDead() {
    Site token = admin.newUser(word, "customer");
    Site here = visitor.signIn(word);
    Site elsewhere = visitor.signIn(word);
    here.form(
            "/account/password", "csrf", here.csrf(), "current", "wrong", "password", "another one")
        .expect(422);
    here.form(
            "/account/password",
            "csrf",
            here.csrf(),
            "current",
            Site.PASSWORD,
            "password",
            "another one")
        .expect(303);
    here.get("/api/me").expect(200);
    elsewhere.get("/api/me").expect(401);
    token.send("DELETE", "/api/tokens/" + token.get("/api/tokens").at("/items/0/id")).expect(204);
    token.get("/api/me").expect(401);
  }

  @Test
  void strangersAreSlowedWithoutLockingTheOwnerOut() {
    admin.newUser(word, "customer");
    from(1).as(word, Site.PASSWORD);
    for (int host = 2; host < 6; host++) {
      for (int i = 0; i < 5; i++) {
        from(host).basic(word, "guess").send("POST", "/api/tokens").expect(401);
      }
      assertThat(from(host).trySignIn(word, Site.PASSWORD, "").expect(429).header("Retry-After"))
          .matches("\\d+");
    }
    from(6).basic(word, "guess").send("POST", "/api/tokens").expect(429);
    from(1).trySignIn(word, Site.PASSWORD, "").expect(303);
  }

  @ParameterizedTest
  @CsvSource({
    "/gallery?q=a, /gallery?q=a",
    "//other.example, /",
    "/\\other.example, /",
    "https://other.example, /"
  })
  void onlyALocalAddressIsFollowed(String next, String expected) {
    assertThat(visitor.trySignIn("customer", Site.PASSWORD, next).header("Location"))
        .isEqualTo("/vitrine" + expected);
  }

  @Test
  void cookiesAreGuardedAndSecureBehindTls() {
    Reply reply =
        visitor.with("X-Forwarded-Proto", "https").trySignIn("customer", Site.PASSWORD, "");
    assertThat(reply.header("Set-Cookie"))
        .contains("HttpOnly", "SameSite=Lax", "; Secure", "Path=/vitrine")
        .startsWith("__Secure-");
    assertThat(reply.header("Strict-Transport-Security")).startsWith("max-age=");
  }

  @Test
  void aRequestIsRefusedBeforeItsBodyIsRead() throws IOException {
    for (String path : List.of("/uploads", "/admin/products/new", "/api/imports")) {
      try (Socket socket =
          customer
              .with("Content-Type", Site.MULTIPART)
              .with("Content-Length", 1 << 30)
              .open("POST", path)) {
        assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
            .isEqualTo("HTTP/1.1 403");
      }
    }
  }

  @Test
  void theCookieWorksOnlyWithItsCsrfToken() {
    Site staff = visitor.signIn("editor");
    staff
        .multipart(
            "/admin/products/new",
            Piece.field("name", word),
            Piece.field("csrf", visitor.signIn("customer").csrf()))
        .expect(403);
    staff.with("X-CSRF-Token", staff.csrf()).product("name", word);
    assertThat(editor.get("/api/products?q=" + word).at("/total")).isEqualTo("1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/nowhere",
        "/WEB-INF/web.xml",
        "/WEB-INF/views/list.jsp",
        "/x.jsp",
        "/files/a%2Fb%5C",
        "/products/x/y",
        "/?q=%00%ff&page=x"
      })
  void noErrorShowsATraceOrTheServersName(String path) {
    Reply reply = visitor.get(path);
    assertThat(reply.status()).isBetween(400, 404);
    assertThat(reply.text() + reply.response().headers())
        .doesNotContain("Payara", "GlassFish", "Grizzly", "Exception");
  }

  @ParameterizedTest
  @CsvSource({"short, 8 to", "Football, most common"})
  void refusesAWeakPassword(String password, String reason) {
    assertThat(
            admin
                .json("POST", "/api/users", "name", word, "password", password, "role", "editor")
                .expect(422)
                .at("/detail"))
        .contains(reason);
  }

  @Test
  void aStolenSignInCannotMakeItselfLast() {
    Site staff = visitor.signIn("admin");
    staff.form("/account/tokens", "csrf", staff.csrf(), "name", word, "proof", "guess").expect(422);
    admin.json("PATCH", "/api/users/1", "password", "another one").expect(422);
    String token =
        staff
            .form("/account/tokens", "csrf", staff.csrf(), "name", word, "proof", Site.PASSWORD)
            .page()
            .select(".secret")
            .text();
    assertThat(
            visitor
                .with("Authorization", "Bearer " + token)
                .get("/api/tokens")
                .each("/items", "name"))
        .containsOnlyOnce(word);
  }
}
