package vitrine.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import vitrine.account.Actor;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductFile;
import vitrine.catalog.ProductMedia;
import vitrine.db.Tx;
import vitrine.media.CameraFiles;
import vitrine.media.Content;
import vitrine.media.FileChange;
import vitrine.media.FileNames;
import vitrine.media.FileVersions;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.media.Visibility;
import vitrine.release.Releases;
import vitrine.text.Text;

/** Gives stored files their rows, and their places on products. */
public final class UploadRecorder {
  private final Library library;
  private final FileVersions versions;
  private final Releases releases;
  private final Catalog catalog;
  private final SkuMatcher skus;
  private final ProductMedia productMedia;

  public UploadRecorder(
      Library library,
      FileVersions versions,
      Releases releases,
      Catalog catalog,
      ProductMedia productMedia) {
    this.library = library;
    this.versions = versions;
    this.releases = releases;
    this.catalog = catalog;
    this.skus = new SkuMatcher(catalog);
    this.productMedia = productMedia;
  }

  void check(Actor by, Destination destination) {
    destination.product().ifPresent(id -> catalog.visibleTo(by, id));
    destination.replace().ifPresent(id -> library.visibleTo(by, id));
  }

  void requireFreeLabelOr(Destination destination, Predicate<Content> maybeSame) {
    destination
        .release()
        .ifPresent(
            terms ->
                destination
                    .replace()
                    .ifPresent(id -> releases.requireFreeOr(id, terms.label(), maybeSame)));
  }

  Receipt file(
      Tx tx,
      Actor by,
      Destination destination,
      List<CheckedFile> arrivals,
      List<Receipt.Refusal> refused) {
    List<MediaFile> files =
        arrivals.stream().map(arrival -> row(tx, by, destination, arrival)).toList();
    if (destination.matchSku()) {
      return match(by, files, arrivals, refused);
    }
    List<String> madePublic =
        destination.product().map(id -> productMedia.attach(by, id, files)).orElse(List.of());
    return new Receipt(files, List.of(), List.of(), madePublic, List.of(), refused);
  }

  private Receipt match(
      Actor by, List<MediaFile> files, List<CheckedFile> arrivals, List<Receipt.Refusal> refused) {
    List<String> unmatched = new ArrayList<>();
    List<String> keptPrivate = new ArrayList<>();
    List<String> madePublic = new ArrayList<>();
    List<MediaFile> namesakes = new ArrayList<>();
    Set<String> batch = Set.copyOf(ProductMedia.ids(files));
    for (int i = 0; i < files.size(); i++) {
      MediaFile file = files.get(i);
      if (file.cameraFile() && !file.visibilityChosen()) {
        unmatched.add(file.name());
        keptPrivate.add(file.name());
        continue;
      }
      Optional<Product> product = skus.productFor(file.name(), arrivals.get(i).folders());
      if (product.isEmpty()) {
        unmatched.add(file.name());
        continue;
      }
      List<MediaFile> shelf =
          productMedia.listing(by, product.get()).own().on(ProductMedia.shelfFor(file));
      Optional<MediaFile> earlier =
          Namesakes.earlierAmong(shelf, file)
              .filter(other -> !batch.contains(other.id()) && Namesakes.mayReplace(file, other));
      if (earlier.isPresent()) {
        namesakes.add(file);
        // A correction is for those whom the earlier file is for.
        boolean forAllCustomers = file.visibility() == Visibility.CUSTOMERS && !file.groups().any();
        if ((file.turnsPublic() && earlier.get().visibility() != Visibility.PUBLIC)
            || (forAllCustomers && earlier.get().forGroups())) {
          library.patch(
              by, file.id(), FileChange.of(earlier.get().visibility(), earlier.get().groups()));
        }
      }
      madePublic.addAll(shelve(by, product.get(), shelf, file, batch));
    }
    return new Receipt(files, unmatched, keptPrivate, madePublic, namesakes, refused);
  }

  private MediaFile row(Tx tx, Actor by, Destination destination, CheckedFile arrival) {
    MediaFile stored = fileFor(tx, by, destination, arrival);
    MediaFile file =
        destination.groups().any()
            ? library.keepFor(by, stored.id(), destination.groups())
            : stored;
    return destination
        .release()
        .map(terms -> releases.publish(by, file.id(), terms, arrival.name(), arrival.content()))
        .orElse(file);
  }

  private MediaFile fileFor(Tx tx, Actor by, Destination destination, CheckedFile arrival) {
    Optional<MediaFile> known =
        destination
            .replace()
            .map(
                id ->
                    destination.release().isPresent()
                        ? library.visibleTo(by, id)
                        : versions.replace(by, id, arrival.content(), arrival.name()))
            .or(
                () ->
                    sentBefore(by, destination, arrival)
                        .map(file -> library.takeGroupsOf(by, file.id(), destination.folder())));
    // The visibility of a batch is meant for its photos, and not for the files that came along.
    Optional<Visibility> visibility =
        destination
            .visibility()
            .filter(
                any ->
                    !destination.matchSku()
                        || !CameraFiles.include(arrival.name(), arrival.content()));
    if (known.isPresent()) {
      return visibility
          .map(chosen -> library.patch(by, known.get().id(), FileChange.of(chosen)))
          .orElse(known.get());
    }
    return Library.add(
        tx,
        by,
        arrival.name(),
        arrival.content(),
        destination.folder(),
        visibility,
        destination.pending());
  }

  boolean matchesSku(String name) {
    return skus.productFor(name, List.of()).isPresent();
  }

  /** Neither a batch nor a form that is sent again adds its files again. */
  private Optional<MediaFile> sentBefore(Actor by, Destination destination, CheckedFile arrival) {
    if (!destination.matchSku() && !destination.pending()) {
      return Optional.empty();
    }
    return library.withContent(arrival.content().sha256()).stream()
        .filter(
            file ->
                destination.matchSku()
                    ? !file.pending()
                    : file.pending() && file.uploadedBy().equals(by.name()))
        .filter(file -> !file.trashed() && Text.key(file.name()).equals(Text.key(arrival.name())))
        .findFirst();
  }

  /**
   * Goes before the first file named for the SKU that sorts after it, however they were batched.
   */
  private List<String> shelve(
      Actor by, Product product, List<MediaFile> present, MediaFile file, Set<String> batch) {
    ProductFile.Shelf shelf = ProductMedia.shelfFor(file);
    List<MediaFile> files = new ArrayList<>(present);
    if (!ProductMedia.ids(files).contains(file.id())) {

      files.add(
          IntStream.range(0, files.size())
              .filter(
                  i ->
                      (batch.contains(files.get(i).id())
                              || SkuMatcher.isNamedFor(files.get(i).name(), product))
                          && FileNames.NATURAL_ORDER.compare(files.get(i).name(), file.name()) > 0)
              .findFirst()
              .orElse(files.size()),
          file);
      return productMedia.arrange(by, product.id(), shelf, ProductMedia.ids(files));
    }
    return List.of();
  }
}
