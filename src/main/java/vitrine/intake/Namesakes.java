package vitrine.intake;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import vitrine.account.Actor;
import vitrine.catalog.Product;
import vitrine.catalog.ProductMedia;
import vitrine.db.Database;
import vitrine.media.FileTrash;
import vitrine.media.FileVersions;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.media.Visibility;
import vitrine.text.Text;

/** Files of one name on one product, as a corrected photo and the one that it corrects are. */
public final class Namesakes {
  private final Database database;
  private final Library library;
  private final FileVersions versions;
  private final FileTrash trash;
  private final ProductMedia productMedia;

  public Namesakes(
      Database database,
      Library library,
      FileVersions versions,
      FileTrash trash,
      ProductMedia productMedia) {
    this.database = database;
    this.library = library;
    this.versions = versions;
    this.trash = trash;
    this.productMedia = productMedia;
  }

  /** Whether everyone who gets the earlier file may also have the new one's bytes. */
  static boolean mayReplace(MediaFile file, MediaFile earlier) {
    boolean forFewer =
        file.forGroups()
            && earlier.visibility() == Visibility.CUSTOMERS
            && !(earlier.forGroups() && file.groups().keys().containsAll(earlier.groups().keys()));
    return file.turnsPublic()
        || (file.visibility().compareTo(earlier.visibility()) <= 0 && !forFewer);
  }

  /** The oldest other file with this one's name, among those of a shelf. */
  static Optional<MediaFile> earlierAmong(List<MediaFile> shelf, MediaFile file) {
    return shelf.stream()
        .filter(
            other ->
                !other.id().equals(file.id())
                    && other.kind() == file.kind()
                    && !other.createdAt().isAfter(file.createdAt())
                    && Text.key(other.name()).equals(Text.key(file.name())))
        .min(Comparator.comparing(MediaFile::createdAt));
  }

  /**
   * Gives a file's content to its earlier namesake, which keeps its address and place, and moves
   * the file itself to the trash. Gives the namesake, or nothing if there is none any more.
   */
  public Optional<MediaFile> replaceEarlier(Actor by, String fileId) {
    return database.write(
        tx ->
            library
                .find(fileId)
                .filter(file -> !file.trashed())
                .flatMap(
                    file ->
                        earlier(by, file)
                            .map(
                                earlier -> {
                                  MediaFile replaced =
                                      versions.replace(
                                          by, earlier.id(), file.content(), file.name());
                                  trash.setTrashed(by, file.id(), true);
                                  return replaced;
                                })));
  }

  /** The same for many files, all or none. */
  public List<MediaFile> replaceEarlier(Actor by, List<String> fileIds) {
    return database.write(
        tx -> fileIds.stream().flatMap(id -> replaceEarlier(by, id).stream()).toList());
  }

  private Optional<MediaFile> earlier(Actor by, MediaFile file) {
    List<Product> products = productMedia.productsUsing(file);
    // From a second product, the file would vanish when it goes to the trash.
    if (products.size() != 1) {
      return Optional.empty();
    }
    return earlierAmong(
            productMedia.listing(by, products.get(0)).own().on(ProductMedia.shelfFor(file)), file)
        .filter(earlier -> mayReplace(file, earlier));
  }
}
