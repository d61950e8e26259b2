package vitrine.support;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jboss.arquillian.container.spi.event.container.AfterStart;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/**
 * Has Arquillian deploy the real WAR to Payara Micro once for the whole run, below a context path.
 * With {@code -Dvitrine.it.database=postgresql}, rows and blobs are kept in PostgreSQL.
 */
public class SharedDeployment implements LoadableExtension {
  public static final int MAX_FILE_BYTES = 40 << 20;
  public static final boolean ON_POSTGRES =
      "postgresql".equals(System.getProperty("vitrine.it.database"));
  static final int PORT = Programs.freePort();
  static final Path DATA = Programs.folder("shared");

  @Override
  public void register(ExtensionBuilder builder) {
    String database =
        ON_POSTGRES ? " -Dvitrine.store=database -Dvitrine.db.url=" + Postgres.newDatabase() : "";
    System.setProperty(
        "vitrine.it.jvm",
        "-Xmx512m -Dorg.glassfish.startupThreadPolicy=USE_NO_THREADS -Dvitrine.data.dir="
            + DATA
            + " -Dvitrine.admin.password="
            + Site.PASSWORD
            + " -Dvitrine.max.file.bytes="
            + MAX_FILE_BYTES
            + " -Dvitrine.trusted.proxies=127.0.0.1"
            + database);
    System.setProperty(
        "vitrine.it.payara",
        "--port "
            + PORT
            + " --logToFile "
            + DATA.resolve("server.log")
            + " --noHazelcast --disablePhoneHome --prebootCommandFile "
            + loopbackCommands());
    builder.observer(Deployer.class);
  }

  private static Path loopbackCommands() {
    return Programs.unchecked(
        () ->
            Files.writeString(
                DATA.resolve("commands.txt"),
                Files.readString(Path.of("payara-config/pre-boot-commands.txt"))
                    + "set configs.config.server-config.network-config.network-listeners.network-listener.http-listener.address=127.0.0.1\n"));
  }

  /** Deploys as soon as the container is there, rather than for each test class. */
  public static class Deployer {
    public void deploy(@Observes AfterStart event) throws Exception {
      event
          .getDeployableContainer()
          .deploy(ShrinkWrap.createFromZipFile(WebArchive.class, new File("target/vitrine.war")));
    }
  }
}
