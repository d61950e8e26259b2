package vitrine.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import vitrine.blob.Blobs;
import vitrine.blob.Pairing;
import vitrine.blob.TempFile;
import vitrine.blob.store.TempFolder;
import vitrine.config.SettingException;
import vitrine.db.Database;
import vitrine.db.Table;
import vitrine.db.Tx;
import vitrine.event.EventLog;
import vitrine.importing.source.Sources;
import vitrine.json.JsonFields;
import vitrine.json.Jsons;
import vitrine.mail.Outbox;
import vitrine.media.Library;
import vitrine.problem.Problem;
import vitrine.text.Ids;
import vitrine.webhook.Webhooks;

/** Puts a backup into an empty installation. The whole archive is verified before any change. */
public final class Restore {
  private final Database database;
  private final Blobs blobs;
  private final TempFolder tempFolder;
  private final Pairing pairing;
  private final Runnable lastStep;

  /** The last step derives from the restored rows what an older backup lacks. */
  public Restore(
      Database database, Blobs blobs, TempFolder tempFolder, Pairing pairing, Runnable lastStep) {
    this.lastStep = lastStep;
    this.pairing = pairing;
    this.database = database;
    this.blobs = blobs;
    this.tempFolder = tempFolder;
  }

  /** Gives the number of blobs restored. */
  public long from(Path archive) throws IOException {
    database.read(Restore::requireEmpty);
    try (ZipFile zip = verified(archive)) {
      List<String> tables = tablesIn(manifest(zip));
      List<String> names = blobNames(zip);
      pairing.prepareRestore(manifest(zip).getString("installation", ""), names);
      blobs.holdingAll(
          () -> {
            for (String sha256 : names) {
              try (InputStream in = open(zip, "blobs/" + sha256);
                  TempFile staged = TempFile.from(in, Long.MAX_VALUE, tempFolder)) {
                blobs.putHeld(staged);
              }
            }
            database.change(
                tx -> {
                  readRows(requireEmpty(tx), zip, tables);
                  Library.examineAllAgain(tx);
                  EventLog.startAnew(tx);
                  Webhooks.pauseRestored(tx);
                  Sources.pauseRestored(tx);
                  Outbox.pauseRestored(tx);
                });
          });
      pairing.pair();
      lastStep.run();
      return names.size();
    }
  }

  /** The admin that a first start has made does not count. */
  private static Tx requireEmpty(Tx tx) {
    if (tx.count("SELECT COUNT(p) FROM Product p")
                + tx.count("SELECT COUNT(f) FROM MediaFile f")
                + tx.count("SELECT COUNT(p) FROM TextPage p")
                + tx.count("SELECT COUNT(t) FROM Term t")
                + tx.count("SELECT COUNT(s) FROM ImportSource s")
            > 0
        || tx.count("SELECT COUNT(a) FROM Account a") > 1) {
      throw new SettingException(
          "This installation is not empty. Restore into a new data folder or database.");
    }
    return tx;
  }

  private static ZipFile verified(Path archive) {
    try {
      try (ZipFile zip = new ZipFile(archive.toFile())) {
        verify(zip);
      }
      return new ZipFile(archive.toFile());
    } catch (NoSuchFileException e) {
      throw new SettingException("There is no file " + archive + ".", e);
    } catch (IOException | Problem | ClassCastException e) {
      throw new SettingException(
          archive
              + " is cut off, damaged or not a backup ("
              + e.getMessage()
              + "). Nothing was changed.",
          e);
    }
  }

  private static void verify(ZipFile zip) throws IOException {
    JsonObject manifest = manifest(zip);
    if (manifest.getInt("format", 0) > Backup.FORMAT) {
      throw new SettingException(
          "This backup was made by a newer version of Vitrine. Nothing was changed.");
    }
    List<String> names = blobNames(zip);
    if (names.size() != manifest.getInt("blobs", -1)) {
      throw new ZipException("files are missing");
    }
    JsonObject tables = manifest.getOrDefault("tables", JsonValue.EMPTY_JSON_OBJECT).asJsonObject();
    for (String table : tablesIn(manifest)) {
      requireHash(zip, Backup.entryOf(table), tables.getString(table, ""));
    }
    for (String sha256 : names) {
      requireHash(zip, "blobs/" + sha256, sha256);
    }
  }

  private static JsonObject manifest(ZipFile zip) throws IOException {
    try (InputStream in = open(zip, Backup.MANIFEST)) {
      return Jsons.parse(new String(in.readNBytes(Jsons.MAX_BYTES), UTF_8)).asJsonObject();
    }
  }

  /** Without those that were already damaged when the backup was made. */
  private static List<String> blobNames(ZipFile zip) throws IOException {
    List<String> unsound =
        JsonFields.texts(
            "unsound", manifest(zip).getOrDefault("unsound", JsonValue.EMPTY_JSON_ARRAY));
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.matches("blobs/[0-9a-f]{64}"))
        .map(name -> name.substring(6))
        .filter(name -> !unsound.contains(name))
        .distinct()
        .toList();
  }

  private static void requireHash(ZipFile zip, String entry, String sha256) throws IOException {
    try (InputStream in = open(zip, entry)) {
      if (!Ids.sha256(in).equals(sha256)) {
        throw new ZipException(entry + " has the wrong checksum");
      }
    }
  }

  private static InputStream open(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(name + " is missing");
    }
    return zip.getInputStream(entry);
  }

  private static List<String> tablesIn(JsonObject manifest) {
    return Table.IN_BACKUP.stream()
        .filter(table -> table.sinceFormat() <= Math.max(1, manifest.getInt("format", 1)))
        .map(Table::name)
        .toList();
  }

  /**
   * A table that an older backup lacks is emptied, since its ids would clash with the restored
   * counters.
   */
  private static void readRows(Tx tx, ZipFile zip, List<String> tables) {
    for (String table : Table.IN_BACKUP.stream().map(Table::name).toList()) {
      try (InputStream in =
              tables.contains(table)
                  ? open(zip, Backup.entryOf(table))
                  : InputStream.nullInputStream();
          BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8))) {
        TableRows.read(tx.connection(), table, lines);
      } catch (SQLException | IOException e) {
        throw new SettingException(
            "The table " + table + " could not be restored: " + e.getMessage(), e);
      }
    }
  }
}
