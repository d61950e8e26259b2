package vitrine.importing.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.catalog.Product;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.ProductWithFiles;
import vitrine.importing.column.ColumnMeaning;
import vitrine.importing.column.Columns;
import vitrine.importing.column.SheetValues;
import vitrine.importing.format.SheetRow;
import vitrine.importing.shop.NamedFile;
import vitrine.intake.PictureSources;
import vitrine.media.FileNames;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** The pictures, videos and documents that some rows name: in the library, or by a URL to fetch. */
final class NamedFiles {
  /** A file in the library, and how a row names it. */
  record Found(MediaFile file, NamedFile named) {}

  /**
   * What a row adds.
   *
   * @param files those to attach, and those that the row describes further
   * @param urls if any file is to be fetched, all that the row names by URL, for their order
   */
  record Added(List<Found> files, List<NamedFile> urls, int toFetch) {
    int count() {
      return files.size() + toFetch;
    }
  }

  private final Map<String, List<MediaFile>> byName;
  private final Map<String, MediaFile> byUrl;
  private final Set<String> fetchedIds;
  private final Map<Long, ProductWithFiles> listings;
  private final boolean fetching;
  private final Report report;
  private final Columns columns;

  NamedFiles(
      ImportTarget target,
      List<Product> products,
      List<String> named,
      boolean fetching,
      Report report,
      Columns columns) {
    this.fetching = fetching;
    this.report = report;
    this.columns = columns;
    List<MediaFile> alike =
        target
            .library()
            .named(named.stream().map(SheetValues::filePath).map(FileNames::clean).toList())
            .stream()
            .filter(file -> !file.trashed())
            .toList();
    byName = alike.stream().collect(Collectors.groupingBy(file -> Text.key(file.name())));
    byUrl = target.sources().filesFrom(named.stream().filter(PictureSources::isUrl).toList());
    fetchedIds = target.sources().fetchedAmong(ProductMedia.ids(alike));
    listings =
        target
            .productMedia()
            .listings(Actor.SYSTEM, named.isEmpty() ? List.of() : products)
            .stream()
            .collect(
                Collectors.toMap(
                    listing -> listing.product().id(),
                    // Vitrine's export names what a variant inherits; a shop names what it has
                    // itself.
                    listing -> columns.isOwnExport() ? listing : listing.own(),
                    (one, same) -> one));
  }

  Added newIn(SheetRow row, List<NamedFile> named, Optional<Product> product) {
    List<MediaFile> present =
        product.map(found -> listings.get(found.id())).stream()
            .flatMap(found -> Stream.concat(found.gallery().stream(), found.attachments().stream()))
            .toList();
    List<MediaFile> all = new ArrayList<>(present);
    List<Found> added = new ArrayList<>();
    int toFetch = 0;
    for (NamedFile item : named) {
      if (fetching && PictureSources.isUrl(item.name()) && !byUrl.containsKey(item.name())) {
        toFetch++;
        report.offer(item.name());
        continue;
      }
      inLibrary(row, item, all)
          .ifPresent(
              file -> {
                boolean isNew = !ProductMedia.ids(all).contains(file.id());
                if (isNew) {
                  all.add(file);
                }
                if (isNew || item.additionsTo(file).isPresent()) {
                  added.add(new Found(file, item));
                }
              });
    }
    if (all.size() + toFetch > Math.max(ProductMedia.MAX_FILES, present.size())) {
      throw Problem.field(
          columns.header(ColumnMeaning.IMAGES), "product.files.too-many", ProductMedia.MAX_FILES);
    }
    return new Added(
        added,
        toFetch == 0
            ? List.of()
            : named.stream().filter(item -> PictureSources.isUrl(item.name())).toList(),
        toFetch);
  }

  private Optional<MediaFile> inLibrary(SheetRow row, NamedFile item, List<MediaFile> attached) {
    MediaFile fetched = byUrl.get(item.name());
    if (fetched != null) {
      // One that staff have put in the trash is not fetched again.
      return Optional.of(fetched).filter(file -> !file.trashed() && item.canBe(file));
    }
    boolean isUrl = PictureSources.isUrl(item.name());
    // A document's URL becomes a link. Makers call many files datasheet.pdf, so its name says
    // nothing.
    Optional<MediaFile> file =
        isUrl && item.document() ? Optional.empty() : byName(row, item, attached);
    if (isUrl && file.isEmpty()) {
      report.offer(item.name());
    }
    return file;
  }

  /** The library's file of that name. A URL never means a file that came from another URL. */
  private Optional<MediaFile> byName(SheetRow row, NamedFile item, List<MediaFile> attached) {
    String path = SheetValues.filePath(item.name());
    String name = FileNames.clean(path);
    boolean isUrl = PictureSources.isUrl(item.name());
    Predicate<MediaFile> eligible =
        file -> item.canBe(file) && !(isUrl && fetchedIds.contains(file.id()));
    List<MediaFile> candidates =
        byName.getOrDefault(Text.key(name), List.of()).stream().filter(eligible).toList();
    int best = candidates.stream().mapToInt(file -> sharedFolders(path, file)).max().orElse(0);
    Optional<MediaFile> own =
        attached.stream()
            .filter(eligible)
            .filter(
                file ->
                    Text.key(file.name()).equals(Text.key(name))
                        && sharedFolders(path, file) >= best)
            .findFirst();
    if (own.isPresent()) {
      return own;
    }
    List<MediaFile> nearest =
        candidates.stream()
            .filter(file -> sharedFolders(path, file) == best)
            .sorted(Comparator.comparing(MediaFile::createdAt).reversed())
            .toList();
    String column =
        columns.header(item.document() ? ColumnMeaning.DOCUMENTS : ColumnMeaning.IMAGES);
    if (nearest.isEmpty()) {
      String missing = item.document() ? "import.document.unknown" : "import.picture.unknown";
      report.warn(row.number(), column, isUrl ? "import.picture.not-fetched" : missing, name);
    } else if (nearest.stream().map(file -> file.content().sha256()).distinct().count() > 1) {
      report.warn(row.number(), column, "import.picture.ambiguous", name, nearest.get(0).folder());
    }
    return nearest.stream().findFirst();
  }

  /** How many of the last folders in a path are also the last of the file's. */
  private static int sharedFolders(String path, MediaFile file) {
    String[] named = Text.key(path.substring(0, Math.max(0, path.lastIndexOf('/')))).split("/", -1);
    String[] own = Text.key(file.folder()).split("/", -1);
    return (int)
        IntStream.rangeClosed(1, Math.min(named.length, own.length))
            .takeWhile(
                back ->
                    !own[own.length - back].isEmpty()
                        && own[own.length - back].equals(named[named.length - back]))
            .count();
  }
}
