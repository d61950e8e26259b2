package vitrine.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.file.PathUtils;
import vitrine.blob.Blobs;
import vitrine.blob.Pairing;
import vitrine.blob.store.TempFolder;
import vitrine.db.Database;
import vitrine.db.Table;
import vitrine.db.Tx;
import vitrine.job.Job;
import vitrine.job.Jobs;
import vitrine.json.Jsons;
import vitrine.problem.Problem;
import vitrine.text.Ids;

/** Writes one consistent ZIP of rows and blobs while the site runs. See docs/operations.md. */
public final class Backup {
  private static final int MAX_UNSOUND = 1000;
  static final List<String> TABLES = Table.IN_BACKUP.stream().map(Table::name).toList();
  private static final String BLOB_NAMES =
      Table.IN_BACKUP.stream()
          .flatMap(
              table ->
                  table.blobColumns().stream()
                      .map(
                          column ->
                              "SELECT "
                                  + column
                                  + " FROM "
                                  + table.name()
                                  + " WHERE "
                                  + column
                                  + " <> ''"))
          .collect(Collectors.joining(" UNION "));
  static final int FORMAT = 3;
  static final String MANIFEST = "manifest.json";

  private final Database database;
  private final Blobs blobs;
  private final TempFolder tempFolder;
  private final Pairing pairing;

  public Backup(Database database, Blobs blobs, TempFolder tempFolder, Pairing pairing) {
    this.pairing = pairing;
    this.database = database;
    this.blobs = blobs;
    this.tempFolder = tempFolder;
  }

  static String entryOf(String table) {
    return "tables/" + table + ".jsonl";
  }

  /** A failure leaves the ZIP without its directory, so it can never pass for complete. */
  public void write(OutputStream out) throws IOException {
    // A backup of an unmounted volume must not pass for one of the catalogue.
    pairing.requireOwnStore();
    Path spool = Files.createDirectories(tempFolder.newFile());
    try {
      blobs.holdingAll(
          () -> {
            database.readFrozen(tx -> spoolRows(tx, spool));
            ZipOutputStream zip = new ZipOutputStream(out);
            Map<String, String> tables = new LinkedHashMap<>();
            for (String table : TABLES) {
              tables.put(
                  table, copy(Files.newInputStream(spool.resolve(table)), zip, entryOf(table)));
            }
            zip.setLevel(Deflater.NO_COMPRESSION);
            List<String> unsound = new ArrayList<>();
            long count = writeBlobs(spool.resolve("blobs"), zip, unsound);
            zip.putNextEntry(new ZipEntry(MANIFEST));
            zip.write(
                Jsons.object(
                        "application",
                        "vitrine",
                        "format",
                        FORMAT,
                        "createdAt",
                        Instant.ofEpochMilli(database.read(Tx::now)),
                        "installation",
                        pairing.databaseId().orElse(""),
                        "tables",
                        tables,
                        "blobs",
                        count,
                        "unsound",
                        unsound)
                    .toString()
                    .getBytes(UTF_8));
            zip.close();
          });
    } finally {
      PathUtils.deleteDirectory(spool);
    }
  }

  private static void spoolRows(Tx tx, Path spool) {
    if (!Jobs.open(tx, Job.IMPORT).isEmpty()) {
      throw Problem.busy("import.busy");
    }
    try (Statement statement = tx.connection().createStatement();
        Writer names = Files.newBufferedWriter(spool.resolve("blobs"))) {
      for (String table : TABLES) {
        TableRows.write(tx.connection(), table, spool.resolve(table));
      }
      statement.setFetchSize(1000);
      try (ResultSet rows = statement.executeQuery(BLOB_NAMES)) {
        while (rows.next()) {
          names.write(rows.getString(1) + "\n");
        }
      }
    } catch (SQLException | IOException e) {
      throw new IllegalStateException("The rows could not be spooled", e);
    }
  }

  /** Counts the sound blobs. One that the store has lost must not cost the backup of all others. */
  private long writeBlobs(Path list, ZipOutputStream zip, List<String> unsound) throws IOException {
    long count = 0;
    try (BufferedReader names = Files.newBufferedReader(list)) {
      for (String sha256; (sha256 = names.readLine()) != null; count++) {
        String name = blobs.nameOf(sha256);
        if (!blobs.store().exists(name)
            || !copy(blobs.store().open(name, 0), zip, "blobs/" + sha256).equals(sha256)) {
          Logger.getLogger(Backup.class.getName())
              .warning(
                  "The backup lacks the blob "
                      + sha256
                      + ", which is missing or damaged. Run the check command.");
          unsound.add(sha256);
          if (unsound.size() > MAX_UNSOUND) {
            throw new IllegalStateException("Too much of the store is missing for a backup");
          }
        }
      }
    }
    return count - unsound.size();
  }

  private static String copy(InputStream source, ZipOutputStream zip, String name)
      throws IOException {
    MessageDigest digest = Ids.newSha256();
    try (InputStream in = new DigestInputStream(source, digest)) {
      zip.putNextEntry(new ZipEntry(name));
      in.transferTo(zip);
    }
    return Ids.hex(digest);
  }
}
