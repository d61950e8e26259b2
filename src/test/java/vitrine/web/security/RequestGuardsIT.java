package vitrine.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vitrine.support.OnServer;
import vitrine.support.Reply;
import vitrine.support.Site;
import vitrine.support.Site.Piece;

class RequestGuardsIT extends OnServer {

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
}
