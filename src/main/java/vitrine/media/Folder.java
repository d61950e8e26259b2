package vitrine.media;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A folder of the library, by its whole path. The root has no row. */
@Entity
public class Folder {
  @Id private String path;

  protected Folder() {}

  Folder(String path) {
    this.path = path;
  }
}
