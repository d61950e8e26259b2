package vitrine.intake;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import vitrine.account.Actor;
import vitrine.json.Jsons;
import vitrine.media.FileNames;
import vitrine.text.Ids;

/** An upload that arrives over several requests. */
@Entity
public class Resumable {
  static final Duration LIFE = Duration.ofDays(1);
  private static final int MAX_LISTED = 70;
  // Both lists, of the longest names, must fit the column.
  private static final int MAX_PUBLIC_LISTED = 9;

  @Id private String id;
  private long ownerId;
  private String metadata;
  private long byteCount;
  private long received;
  private long expiresAt;
  private String receipt = "";

  protected Resumable() {}

  Resumable(Actor owner, long length, Map<String, String> metadata) {
    this.id = Ids.random();
    this.ownerId = owner.id();
    this.byteCount = length;
    this.metadata = Jsons.value(metadata).toString();
    this.expiresAt = System.currentTimeMillis() + LIFE.toMillis();
  }

  static String nameIn(Map<String, String> metadata) {
    return FileNames.clean(metadata.getOrDefault("filename", metadata.getOrDefault("name", "")));
  }

  void advance(long bytes) {
    received += bytes;
    expiresAt = System.currentTimeMillis() + LIFE.toMillis();
  }

  void finish(Receipt files) {
    receipt =
        Jsons.object(
                "fileId",
                files.files().get(0).id(),
                "files",
                files.files().size(),
                "unmatchedCount",
                files.unmatched().size(),
                "unmatched",
                files.unmatched().stream().limit(MAX_LISTED).toList(),
                "madePublicCount",
                files.madePublic().size(),
                "madePublic",
                files.madePublic().stream().limit(MAX_PUBLIC_LISTED).toList())
            .toString();
  }

  boolean isOpenTo(Actor actor) {
    return ownerId == actor.id() && expiresAt > System.currentTimeMillis();
  }

  /** What became of the upload, once it is finished. */
  public Optional<JsonObject> receipt() {
    return receipt.isEmpty() ? Optional.empty() : Optional.of(Jsons.parse(receipt).asJsonObject());
  }

  public Map<String, String> metadata() {
    Map<String, String> values = new LinkedHashMap<>();
    Jsons.parse(metadata)
        .asJsonObject()
        .forEach((key, value) -> values.put(key, ((JsonString) value).getString()));
    return values;
  }

  public String id() {
    return id;
  }

  public long length() {
    return byteCount;
  }

  public long offset() {
    return received;
  }

  public Instant expiresAt() {
    return Instant.ofEpochMilli(expiresAt);
  }
}
