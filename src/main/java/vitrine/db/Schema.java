package vitrine.db;

import java.util.Arrays;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationState;
import vitrine.config.SettingException;

/** Brings the database up to the migrations in {@code sql/}. Flyway locks out other nodes. */
final class Schema {
  private Schema() {}

  static void migrate(Connections connections) {
    Flyway flyway =
        Flyway.configure(Schema.class.getClassLoader())
            .dataSource(connections.source())
            .locations("classpath:sql/" + (connections.isDerby() ? "derby" : "postgresql"))
            .failOnMissingLocations(true)
            .load();
    if (Arrays.stream(flyway.info().applied())
        .anyMatch(step -> step.getState() == MigrationState.FUTURE_SUCCESS)) {
      throw new SettingException(
          "The database was written by a newer version of Vitrine. Run that version, or restore a"
              + " backup made by this one.");
    }
    flyway.migrate();
  }
}
