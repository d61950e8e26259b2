package vitrine.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import vitrine.json.Jsons;

/** The tables of a backup as lines of JSON, one object a row, the same from every database. */
final class TableRows {

  private static final int BATCH = 500;

  private TableRows() {}

  static void write(Connection connection, String table, Path file)
      throws SQLException, IOException {
    try (Statement statement = connection.createStatement();
        // This writer replaces half a character, where that of Files would fail the backup.
        Writer out =
            new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8))) {
      statement.setFetchSize(BATCH);
      try (ResultSet rows = statement.executeQuery("SELECT * FROM " + table)) {
        List<Map.Entry<String, Integer>> columns = List.copyOf(columns(rows).entrySet());
        while (rows.next()) {
          Map<String, JsonValue> row = new LinkedHashMap<>();
          for (int i = 0; i < columns.size(); i++) {
            row.put(
                columns.get(i).getKey(),
                Jsons.value(
                    columns.get(i).getValue() == Types.CLOB
                        ? rows.getString(i + 1)
                        : rows.getObject(i + 1)));
          }
          out.write(Jsons.value(row) + "\n");
        }
      }
    }
  }

  /**
   * Replaces a table's rows. Column names come from the database, never from the archive. A column
   * that an older backup lacks gets its default.
   */
  static void read(Connection connection, String table, BufferedReader lines)
      throws SQLException, IOException {
    Map<String, Integer> columns;
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate("DELETE FROM " + table);
      try (ResultSet none = statement.executeQuery("SELECT * FROM " + table)) {
        columns = columns(none);
      }
    }
    String line = lines.readLine();
    if (line == null) {
      return;
    }
    columns.keySet().retainAll(Jsons.parse(line).asJsonObject().keySet());
    String sql =
        "INSERT INTO "
            + table
            + " ("
            + String.join(", ", columns.keySet())
            + ") VALUES (?"
            + ", ?".repeat(columns.size() - 1)
            + ")";
    try (PreparedStatement insert = connection.prepareStatement(sql)) {
      int count = 0;
      for (; line != null; line = lines.readLine()) {
        JsonObject row = Jsons.parse(line).asJsonObject();
        int index = 1;
        for (Map.Entry<String, Integer> column : columns.entrySet()) {
          bind(
              insert,
              index++,
              column.getValue(),
              row.getOrDefault(column.getKey(), JsonValue.NULL));
        }
        insert.addBatch();
        if (++count % BATCH == 0) {
          insert.executeBatch();
        }
      }
      insert.executeBatch();
    }
  }

  private static void bind(PreparedStatement insert, int index, int type, JsonValue value)
      throws SQLException {
    switch (value.getValueType()) {
      case STRING -> insert.setString(index, ((JsonString) value).getString());
      case NUMBER -> insert.setBigDecimal(index, ((JsonNumber) value).bigDecimalValue());
      case TRUE, FALSE -> insert.setBoolean(index, value.equals(JsonValue.TRUE));
      default -> insert.setNull(index, type);
    }
  }

  private static Map<String, Integer> columns(ResultSet rows) throws SQLException {
    Map<String, Integer> columns = new LinkedHashMap<>();
    ResultSetMetaData shape = rows.getMetaData();
    for (int i = 1; i <= shape.getColumnCount(); i++) {
      columns.put(shape.getColumnName(i).toLowerCase(Locale.ROOT), shape.getColumnType(i));
    }
    return columns;
  }
}
