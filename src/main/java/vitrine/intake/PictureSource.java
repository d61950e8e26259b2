package vitrine.intake;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The file that was fetched from a URL, which is named by its hash. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class PictureSource {
  @Id private String urlKey;
  private String fileId;

  protected PictureSource() {}

  PictureSource(String urlKey, String fileId) {
    this.urlKey = urlKey;
    this.fileId = fileId;
  }
}
