package vitrine.sharing;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import vitrine.json.JsonFields;
import vitrine.media.FileNames;
import vitrine.media.MediaFile;
import vitrine.text.Ids;

/** An unguessable address that gives one file to whoever has it. Unset limits are 0. */
@Entity
public class ShareLink {
  @Id private long id;
  private String token;
  private String fileId;
  private String name;
  private long bytesPerSecond;
  private long expiresAt;
  private boolean revoked;
  private String createdBy;
  private long createdAt;

  protected ShareLink() {}

  ShareLink(long id, MediaFile file, String createdBy, JsonFields wishes) {
    this.id = id;
    this.token = Ids.random();
    this.fileId = file.id();
    this.createdBy = createdBy;
    this.createdAt = System.currentTimeMillis();
    name = wishes.text("name").filter(text -> !text.isBlank()).map(FileNames::clean).orElse("");
    bytesPerSecond = wishes.whole("bytesPerSecond", 1, 1L << 40).orElse(0L);
    expiresAt =
        wishes
            .whole("expiresInSeconds", 1, Duration.ofDays(36_500).toSeconds())
            .map(seconds -> createdAt + seconds * 1000)
            .orElse(0L);
  }

  void revoke() {
    revoked = true;
  }

  public boolean active() {
    return !revoked && (expiresAt == 0 || expiresAt > System.currentTimeMillis());
  }

  public String nameFor(MediaFile file) {
    return name.isEmpty() ? file.name() : name;
  }

  public long id() {
    return id;
  }

  public String token() {
    return token;
  }

  public String fileId() {
    return fileId;
  }

  public long bytesPerSecond() {
    return bytesPerSecond;
  }

  public @Nullable Instant expiresAt() {
    return expiresAt == 0 ? null : Instant.ofEpochMilli(expiresAt);
  }

  public boolean revoked() {
    return revoked;
  }

  public String createdBy() {
    return createdBy;
  }
}
