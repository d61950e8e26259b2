package vitrine.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.support.Site;

class AccountIT extends OnServer {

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
}
