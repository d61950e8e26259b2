package vitrine.importing;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vitrine.db.Tx;
import vitrine.document.content.DocumentType;
import vitrine.importing.shop.NamedFile;
import vitrine.intake.PictureSources;
import vitrine.text.Text;

/**
 * A picture or a document that an import has yet to fetch for a product, or what became of it. Ids
 * are in the sheet's order.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class ImportPicture {
  /** A known one was in the library already, from an earlier import. */
  public enum Status {
    WAITING,
    FETCHED,
    KNOWN,
    FAILED
  }

  @Id private long id;
  private String jobId;
  private long productId;
  private String url;
  private String urlKey;
  private boolean document;

  @Enumerated(EnumType.STRING)
  private @Nullable DocumentType documentType;

  private String alt;

  @Enumerated(EnumType.STRING)
  private Status status = Status.WAITING;

  private String reason = "";
  private int attempts;
  private long dueAt;

  protected ImportPicture() {}

  ImportPicture(Tx tx, String jobId, long productId, NamedFile named) {
    id = tx.nextId(ImportPicture.class);
    this.jobId = jobId;
    this.productId = productId;
    url = named.name();
    document = named.document();
    documentType = named.type().orElse(null);
    alt = named.alt();
    urlKey = PictureSources.keyOf(url);
  }

  long id() {
    return id;
  }

  long productId() {
    return productId;
  }

  String url() {
    return url;
  }

  NamedFile named() {
    return new NamedFile(url, document, Optional.ofNullable(documentType), alt);
  }

  boolean waitsIn(String importId) {
    return status == Status.WAITING && jobId.equals(importId);
  }

  int attempts() {
    return attempts;
  }

  void arrive(Status how) {
    status = how;
  }

  void putOff(Instant until) {
    attempts++;
    dueAt = until.toEpochMilli();
  }

  /** The reason is kept as its text, as a job's failure is. */
  void fail(String why) {
    status = Status.FAILED;
    reason = Text.shorten(why, 500);
  }
}
