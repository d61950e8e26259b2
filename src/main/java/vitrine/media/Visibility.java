package vitrine.media;

import java.util.List;
import vitrine.account.Actor;

/** Who may have a file. */
public enum Visibility {
  PUBLIC,
  CUSTOMERS,
  PRIVATE;

  /** The one rule behind every file check and every list of files. */
  public static List<Visibility> openTo(Actor reader) {
    if (reader.staff()) {
      return List.of(values());
    }
    return reader.signedIn() ? List.of(PUBLIC, CUSTOMERS) : List.of(PUBLIC);
  }
}
