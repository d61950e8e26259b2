package vitrine.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import vitrine.text.Ids;

/** Tests of the shared deployment. They use names of their own, and so do not see each other. */
@Tag("shared")
@ExtendWith(ArquillianExtension.class)
public abstract class OnServer {
  protected static final Path DATA = SharedDeployment.DATA;
  protected static Site visitor;
  protected static Site admin;
  protected static Site editor;
  protected static Site customer;

  /** A word that no other test uses. */
  protected final String word = "w" + Ids.sha256(Ids.random()).substring(0, 10);

  @BeforeAll
  static void signIn() {
    if (customer == null) {
      visitor = new Site("http://127.0.0.1:" + SharedDeployment.PORT + "/vitrine");
      assertThat(visitor.get("/api/health").status())
          .as(() -> Programs.read(DATA.resolve("server.log")))
          .isEqualTo(200);
      admin = visitor.asAdmin();
      editor = admin.newUser("editor", "editor");
      customer = admin.newUser("customer", "customer");
    }
  }
}
