package vitrine.document;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.document.content.DocumentFacts;
import vitrine.document.content.TextOutcome;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.media.MediaFile;

/** The texts that have been read, by the hash of their blob. All nodes share them. */
public final class DocumentTexts {
  private static final String OF_ONE = " FROM DocumentText t WHERE t.sha256 = ?1";

  private final Database database;

  public DocumentTexts(Database database) {
    this.database = database;
  }

  public TextOutcome outcomeOf(MediaFile file) {
    return !DocumentReader.hasText(file)
        ? TextOutcome.NO_TEXT
        : database
            .read(
                tx ->
                    tx.first(
                        TextOutcome.class, "SELECT t.outcome" + OF_ONE, file.content().sha256()))
            .orElse(TextOutcome.WAITING);
  }

  public List<String> hashes() {
    return database.read(tx -> tx.list(String.class, "SELECT t.sha256 FROM DocumentText t"));
  }

  /** A plain text file is one page. */
  public List<String> pagesOf(String sha256) {
    return database.read(tx -> tx.list(String.class, "SELECT t.body" + OF_ONE, sha256)).stream()
        .flatMap(body -> Stream.of(body.split("\f", 0)))
        .toList();
  }

  static Optional<DocumentFacts> factsOf(Tx tx, String sha256) {
    return tx.first(Object[].class, "SELECT t.documentType, t.languages" + OF_ONE, sha256)
        .map(row -> DocumentFacts.read((String) row[0], (String) row[1]));
  }

  /** Drops the texts that are no file's present content. */
  public void sweep() {
    List<String> unused =
        database.read(
            tx ->
                tx.list(
                    String.class,
                    "SELECT t.sha256 FROM DocumentText t WHERE NOT EXISTS (SELECT 1 FROM MediaFile"
                        + " f WHERE f.content.sha256 = t.sha256)"));
    for (String sha256 : unused) {
      database.change(
          tx -> {
            if (tx.count("SELECT COUNT(f) FROM MediaFile f WHERE f.content.sha256 = ?1", sha256)
                == 0) {
              tx.execute("DELETE" + OF_ONE, sha256);
              EventLog.record(tx, EventType.TEXT_UPDATED, sha256);
            }
          });
    }
  }
}
