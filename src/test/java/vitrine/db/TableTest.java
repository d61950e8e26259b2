package vitrine.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import vitrine.support.InProcess;
import vitrine.support.Programs;

/** Holds the registry against what the migrations have really made. */
class TableTest extends InProcess {
  /** These hold hashes of blobs without keeping the blobs. */
  private static final List<String> NO_USES =
      List.of(
          "blobchunk.sha256",
          "blobclaim.sha256",
          "blobrelease.sha256",
          "blobalias.sha256",
          "documenttext.sha256",
          "mediafile.logosha256");

  private interface Question {
    ResultSet ask(DatabaseMetaData database) throws SQLException;
  }

  private List<String> ask(Question question, String... columns) {
    return app.database.write(
        tx ->
            Programs.unchecked(
                () -> {
                  List<String> found = new ArrayList<>();
                  try (ResultSet rows = question.ask(tx.connection().getMetaData())) {
                    while (rows.next()) {
                      found.add(
                          Arrays.stream(columns)
                              .map(name -> Programs.unchecked(() -> rows.getString(name)))
                              .collect(Collectors.joining("."))
                              .toLowerCase(Locale.ROOT));
                    }
                  }
                  return found;
                }));
  }

  private static List<String> names(List<Table> tables) {
    return tables.stream().map(table -> table.name().toLowerCase(Locale.ROOT)).toList();
  }

  @Test
  void everyTableIsDeclared() {
    assertThat(
            ask(
                database -> database.getTables(null, "APP", "%", new String[] {"TABLE"}),
                "TABLE_NAME"))
        .filteredOn(name -> !name.startsWith("flyway"))
        .containsExactlyInAnyOrderElementsOf(names(Table.ALL));
  }

  @Test
  void everyColumnThatNamesABlobIsDeclared() {
    assertThat(
            ask(
                database -> database.getColumns(null, "APP", "%", "%SHA256"),
                "TABLE_NAME",
                "COLUMN_NAME"))
        .filteredOn(column -> !NO_USES.contains(column))
        .containsExactlyInAnyOrderElementsOf(
            Table.ALL.stream()
                .flatMap(
                    table ->
                        table.blobColumns().stream()
                            .map(column -> (table.name() + "." + column).toLowerCase(Locale.ROOT)))
                .toList());
  }

  @Test
  void aBackupHasEachTablesParentsBeforeIt() {
    List<String> saved = names(Table.IN_BACKUP);
    for (String table : saved) {
      assertThat(
              ask(
                  database -> database.getImportedKeys(null, "APP", table.toUpperCase(Locale.ROOT)),
                  "PKTABLE_NAME"))
          .as(table)
          .isSubsetOf(saved.subList(0, saved.indexOf(table) + 1));
    }
  }
}
