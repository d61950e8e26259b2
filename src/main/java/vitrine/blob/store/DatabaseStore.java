package vitrine.blob.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import javax.sql.DataSource;
import vitrine.db.Database;

/**
 * Blobs as numbered chunks in the database. A reader borrows a connection for each chunk, so a slow
 * client holds none. Chunk 0 is written last and deleted first: a blob exists when it does.
 */
public final class DatabaseStore implements BlobStore {
  private static final int CHUNK_BYTES = 64 * 1024;
  private static final int CHUNKS_PER_COMMIT = 64;

  private interface Work<T> {
    T run(PreparedStatement statement) throws SQLException, IOException;
  }

  private final DataSource source;
  private final String insert;

  public DatabaseStore(Database database) {
    source = database.connections().source();
    // The chunks may be there already: from another upload, from one that crashed, or damaged.
    insert =
        "INSERT INTO BlobChunk (sha256, ordinal, bytes) VALUES (?, ?, ?)"
            + (database.isDerby()
                ? ""
                : " ON CONFLICT (sha256, ordinal) DO UPDATE SET bytes = EXCLUDED.bytes");
  }

  @Override
  public void put(String sha256, Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      // The last chunk is always short, if need be empty, so a reader knows the end from a gap.
      for (long last = in.length() / CHUNK_BYTES; last >= 0; last -= CHUNKS_PER_COMMIT) {
        putChunks(sha256, in, last);
      }
    }
  }

  private void putChunks(String sha256, RandomAccessFile in, long last) throws IOException {
    run(
        insert,
        sha256,
        statement -> {
          Connection connection = statement.getConnection();
          connection.setAutoCommit(false);
          try {
            for (long ordinal = last;
                ordinal >= 0 && ordinal > last - CHUNKS_PER_COMMIT;
                ordinal--) {
              byte[] bytes =
                  new byte[(int) Math.min(CHUNK_BYTES, in.length() - ordinal * CHUNK_BYTES)];
              in.seek(ordinal * CHUNK_BYTES);
              in.readFully(bytes);
              statement.setLong(2, ordinal);
              statement.setBytes(3, bytes);
              if (!inserted(statement)) {
                overwrite(connection, sha256, ordinal, bytes);
              }
            }
            connection.commit();
          } finally {
            connection.rollback();
            connection.setAutoCommit(true);
          }
          return true;
        });
  }

  private static boolean inserted(PreparedStatement statement) throws SQLException {
    try {
      statement.executeUpdate();
      return true;
    } catch (SQLException e) {
      if (!"23505".equals(e.getSQLState())) {
        throw e;
      }
      return false;
    }
  }

  private static void overwrite(Connection connection, String sha256, long ordinal, byte[] bytes)
      throws SQLException {
    try (PreparedStatement update =
        connection.prepareStatement(
            "UPDATE BlobChunk SET bytes = ? WHERE sha256 = ? AND ordinal = ?")) {
      update.setBytes(1, bytes);
      update.setString(2, sha256);
      update.setLong(3, ordinal);
      update.executeUpdate();
    }
  }

  @Override
  public InputStream open(String sha256, long offset) throws IOException {
    return new InputStream() {
      private long ordinal = offset / CHUNK_BYTES;
      private ByteBuffer chunk = chunk(sha256, ordinal).position((int) (offset % CHUNK_BYTES));

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 255;
      }

      @Override
      public int read(byte[] into, int from, int length) throws IOException {
        if (!chunk.hasRemaining() && chunk.limit() == CHUNK_BYTES) {
          chunk = chunk(sha256, ++ordinal);
        }
        int count = Math.min(length, chunk.remaining());
        chunk.get(into, from, count);
        return count == 0 && length > 0 ? -1 : count;
      }
    };
  }

  private ByteBuffer chunk(String sha256, long ordinal) throws IOException {
    return run(
        "SELECT bytes FROM BlobChunk WHERE sha256 = ? AND ordinal = ?",
        sha256,
        statement -> {
          statement.setLong(2, ordinal);
          try (ResultSet rows = statement.executeQuery()) {
            if (!rows.next()) {
              throw new NoSuchFileException(sha256);
            }
            return ByteBuffer.wrap(rows.getBytes(1));
          }
        });
  }

  @Override
  public boolean exists(String sha256) throws IOException {
    return run(
        "SELECT 1 FROM BlobChunk WHERE sha256 = ? AND ordinal = 0",
        sha256,
        statement -> {
          try (ResultSet rows = statement.executeQuery()) {
            return rows.next();
          }
        });
  }

  @Override
  public void delete(String sha256) throws IOException {
    run("DELETE FROM BlobChunk WHERE sha256 = ?", sha256, PreparedStatement::executeUpdate);
  }

  @Override
  public Map<String, Long> list(String prefix) throws IOException {
    return run(
        "SELECT sha256, SUM(CAST(LENGTH(bytes) AS BIGINT)) FROM BlobChunk WHERE sha256 >= ? AND"
            + " sha256 < ? GROUP BY sha256",
        prefix,
        statement -> {
          statement.setString(2, prefix + "g");
          Map<String, Long> sizes = new HashMap<>();
          try (ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
              sizes.put(rows.getString(1), rows.getLong(2));
            }
          }
          return sizes;
        });
  }

  @Override
  public String location() {
    return "the database (VITRINE_STORE=database)";
  }

  private <T> T run(String sql, String firstValue, Work<T> work) throws IOException {
    try (Connection connection = source.getConnection();
        PreparedStatement statement = connection.prepareStatement(sql)) {
      statement.setString(1, firstValue);
      return work.run(statement);
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
