package vitrine.media;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import vitrine.account.Groups;

/** A folder of the library, by its whole path. The root has no row. */
@Entity
public class Folder {
  @Id private String path;
  private String groupNames = "";

  protected Folder() {}

  Folder(String path) {
    this.path = path;
  }

  Groups groups() {
    return Groups.read(groupNames);
  }

  void setGroups(Groups groups) {
    groupNames = groups.stored();
  }
}
