import java.io.File;
import java.util.Scanner;
import org.glassfish.embeddable.GlassFish;
import org.glassfish.embeddable.GlassFishProperties;
import org.glassfish.embeddable.GlassFishRuntime;

/** Runs GlassFish on loopback, and deploys or undeploys a WAR for each line of its input. */
public class GlassFishHost {
  public static void main(String[] arguments) throws Exception {
    GlassFishProperties properties = new GlassFishProperties();
    properties.setPort("http-listener", Integer.parseInt(arguments[0]));
    properties.setProperty(
        "embedded-glassfish-config.server.network-config.network-listeners"
            + ".network-listener.http-listener.address",
        "127.0.0.1");
    GlassFish server = GlassFishRuntime.bootstrap().newGlassFish(properties);
    server.start();
    for (Scanner lines = new Scanner(System.in); lines.hasNextLine(); ) {
      String[] words = lines.nextLine().split(" ");
      if (words[0].equals("undeploy")) {
        server.getDeployer().undeploy("vitrine");
        Thread.sleep(2000);
        System.out.println(
            "Threads left: "
                + Thread.getAllStackTraces().keySet().stream()
                    .map(Thread::getName)
                    .filter(name -> name.matches("(?i).*(vitrine|derby|hikari).*"))
                    .toList());
        continue;
      }
      if (words.length > 1) {
        addDataSource(server, words[1]);
      }
      server
          .getDeployer()
          .deploy(new File(arguments[1]), "--name=vitrine", "--contextroot=catalog");
    }
    System.exit(0);
  }

  private static void addDataSource(GlassFish server, String url) throws Exception {
    server
        .getCommandRunner()
        .run(
            "create-jdbc-connection-pool",
            "--datasourceclassname=org.postgresql.ds.PGSimpleDataSource",
            "--restype=javax.sql.DataSource",
            "--property=user=vitrine:password=unused:url="
                + url.split("\\?")[0].replace(":", "\\:"),
            "catalog");
    server
        .getCommandRunner()
        .run("create-jdbc-resource", "--connectionpoolid=catalog", "jdbc/catalog");
    System.setProperty("vitrine.db.jndi", "jdbc/catalog");
  }
}
