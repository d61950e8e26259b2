package vitrine.catalog;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.db.Database;
import vitrine.db.Paging;
import vitrine.db.Tx;
import vitrine.db.Where;
import vitrine.json.Jsons;
import vitrine.media.FileKind;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.media.MediaFileRow;
import vitrine.media.Visibility;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Puts files in products' galleries and among their attachments, and reads them back. */
public final class ProductMedia {
  public static final int MAX_FILES = 500;
  private static final int BORROWED_PICTURES = 12;

  private final Database database;
  private final Library library;
  private final Catalog catalog;

  public ProductMedia(Database database, Library library, Catalog catalog) {
    this.catalog = catalog;
    this.database = database;
    this.library = library;
  }

  /** The products with their files, in two queries for up to 256 of them. */
  public List<ProductWithFiles> listings(Actor reader, List<Product> products) {
    return database.read(
        tx -> {
          List<ProductFile> links =
              linksOf(
                  tx,
                  products.stream()
                      .flatMap(product -> Stream.of(product.id(), product.head().id()))
                      .distinct()
                      .toList());
          // Given a join, Derby keeps to the plan that it made while the tables were small.
          return listings(
              reader,
              products,
              links.stream().collect(Collectors.groupingBy(ProductFile::productId)),
              library.byId(links.stream().map(ProductFile::fileId).toList()));
        });
  }

  static List<ProductFile> linksOf(Tx tx, Collection<Long> productIds) {
    return tx
        .among(productIds, ProductFile.class, "SELECT l FROM ProductFile l WHERE l.productId IN ?1")
        .stream()
        .sorted(Comparator.comparingInt(ProductFile::ordinal).thenComparingLong(ProductFile::id))
        .toList();
  }

  private List<ProductWithFiles> listings(
      Actor reader,
      List<Product> products,
      Map<Long, List<ProductFile>> byProduct,
      Map<String, MediaFile> files) {
    return products.stream()
        .map(
            product -> {
              Map<ProductFile.Shelf, List<MediaFile>> shelves =
                  new EnumMap<>(ProductFile.Shelf.class);
              Set<ProductFile.Shelf> inherited = EnumSet.noneOf(ProductFile.Shelf.class);
              for (ProductFile.Shelf shelf : ProductFile.Shelf.values()) {
                List<MediaFile> own =
                    files(reader, byProduct.getOrDefault(product.id(), List.of()), files, shelf);
                if (own.isEmpty() && product.own().variant()) {
                  inherited.add(shelf);
                }
                shelves.put(
                    shelf,
                    inherited.contains(shelf)
                        ? files(
                            reader,
                            byProduct.getOrDefault(product.head().id(), List.of()),
                            files,
                            shelf)
                        : own);
              }
              return new ProductWithFiles(
                  catalog.cutFor(reader, product),
                  shelves.getOrDefault(ProductFile.Shelf.GALLERY, List.of()),
                  shelves.getOrDefault(ProductFile.Shelf.ATTACHMENTS, List.of()),
                  inherited);
            })
        .toList();
  }

  private static List<MediaFile> files(
      Actor reader,
      List<ProductFile> links,
      Map<String, MediaFile> files,
      ProductFile.Shelf shelf) {
    return links.stream()
        .filter(link -> link.shelf() == shelf)
        .flatMap(link -> Stream.ofNullable(files.get(link.fileId())))
        .filter(
            file ->
                shelf == ProductFile.Shelf.GALLERY
                    ? file.isVisibleTo(reader) && file.kind() != FileKind.DOCUMENT
                    : file.isDownloadableBy(reader))
        .toList();
  }

  /**
   * As {@link #arrange}, but a variant that is sent just the files which it inherits goes on
   * inheriting.
   */
  public void arrangeAsShown(
      Actor by, long productId, ProductFile.Shelf shelf, List<String> fileIds) {
    database.change(
        tx -> {
          ProductWithFiles shown = listing(by, catalog.visibleTo(by, productId));
          if (!shown.inherited().contains(shelf) || !ids(shown.on(shelf)).equals(fileIds)) {
            arrange(by, productId, shelf, fileIds);
          }
        });
  }

  /** The variants' own pictures, their main ones first, for a parent that has none. */
  private List<MediaFile> picturesOfVariants(Actor reader, Product parent) {
    Where where =
        MediaFile.visibleTo(reader)
            .and(
                "l.productId = p.id AND f.id = l.fileId AND p.parentId = ? AND p.stage <= ? AND"
                    + " l.shelf = ? AND f.kind = ?",
                parent.id(),
                parent.live() ? ProductRow.PUBLISHED : ProductRow.DRAFT,
                ProductFile.Shelf.GALLERY,
                FileKind.IMAGE);
    return database
        .read(
            tx ->
                tx.top(
                    MAX_FILES,
                    MediaFileRow.class,
                    "SELECT f FROM Product p, ProductFile l, MediaFile f"
                        + where.clause()
                        + " ORDER BY l.ordinal, p.id",
                    where.values()))
        .stream()
        .distinct()
        .limit(BORROWED_PICTURES)
        .map(MediaFileRow::toRecord)
        .toList();
  }

  public ProductWithFiles listing(Actor reader, Product product) {
    return listings(reader, List.of(product)).get(0);
  }

  /** The same, but a family with no picture of its own gets its variants'. */
  public ProductWithFiles pictured(Actor reader, ProductWithFiles listing) {
    if (listing.mainPicture() != null || !listing.product().family()) {
      return listing;
    }
    return listing.with(
        ProductFile.Shelf.GALLERY,
        Stream.concat(
                picturesOfVariants(reader, listing.product()).stream(), listing.gallery().stream())
            .toList());
  }

  /**
   * The product as its page shows it: {@linkplain #pictured pictured}, and with its family's
   * attachments after its own.
   */
  public ProductWithFiles onPage(Actor reader, Product product) {
    List<ProductWithFiles> both = listings(reader, List.of(product, product.head()));
    return pictured(reader, both.get(0))
        .with(
            ProductFile.Shelf.ATTACHMENTS,
            both.stream().flatMap(listing -> listing.attachments().stream()).distinct().toList());
  }

  /** Whether the product or its family has files that only customers get. */
  public boolean hasFilesForCustomers(Product product) {
    return database
        .read(
            tx ->
                library.byId(
                    linksOf(tx, Set.copyOf(List.of(product.id(), product.head().id()))).stream()
                        .map(ProductFile::fileId)
                        .toList()))
        .values()
        .stream()
        .anyMatch(
            file -> file.visibility() == Visibility.CUSTOMERS && !file.released().withdrawn());
  }

  public OfferedFiles offered(Actor reader, Product product) {
    List<ProductWithFiles> both = listings(reader, List.of(product, product.head()));
    return OfferedFiles.of(pictured(reader, both.get(0)), both.get(1).attachments());
  }

  /**
   * Makes a shelf hold these files in this order. Files in the trash keep their place on it. Gives
   * the names of the files that it has turned public.
   */
  public List<String> arrange(
      Actor by, long productId, ProductFile.Shelf shelf, List<String> fileIds) {
    String field = Text.label(shelf);
    List<String> ids = fileIds.stream().distinct().toList();
    if (ids.size() > MAX_FILES) {
      throw Problem.field(field, "product.files.too-many", MAX_FILES);
    }
    return database.write(
        tx -> {
          Product product = catalog.visibleTo(by, productId);
          List<MediaFile> files = library.all(ids);
          for (int i = 0; i < ids.size(); i++) {
            if (i >= files.size() || !files.get(i).id().equals(ids.get(i))) {
              throw Problem.field(field, "product.file.unknown", Text.shorten(ids.get(i), 40));
            }
            if (shelf == ProductFile.Shelf.GALLERY && files.get(i).kind() == FileKind.DOCUMENT) {
              throw Problem.field(field, "product.gallery.wrong-kind", files.get(i).name());
            }
          }
          Shelves shelves = new Shelves(tx, by);
          List<String> linked = shelves.idsOn(productId, shelf);
          List<MediaFile> before = library.all(linked);
          List<String> kept = ids(before);
          List<String> madePublic =
              files.stream()
                  .filter(file -> !kept.contains(file.id()) && file.turnsPublic())
                  .map(MediaFile::name)
                  .toList();
          if (!kept.equals(ids)) {
            files.stream()
                .filter(file -> !kept.contains(file.id()))
                .forEach(
                    file ->
                        library.putToUse(by, file.id(), shelf == ProductFile.Shelf.ATTACHMENTS));
            shelves.set(product, shelf, withThoseInTheTrash(ids, linked, kept));
            ActivityLog.recordChange(
                tx, by.name(), product.subject(), names(field, before), names(field, files));
          }
          return madePublic;
        });
  }

  private static List<String> withThoseInTheTrash(
      List<String> wanted, List<String> linked, List<String> shown) {
    List<String> all = new ArrayList<>(wanted);
    for (int place = 0; place < linked.size(); place++) {
      if (!shown.contains(linked.get(place))) {
        all.add(Math.min(place, all.size()), linked.get(place));
      }
    }
    return all;
  }

  static JsonObject names(String field, List<MediaFile> files) {
    return Jsons.object(
        field, files.stream().map(MediaFile::name).collect(Collectors.joining(", ")));
  }

  public static List<String> ids(List<MediaFile> files) {
    return files.stream().map(MediaFile::id).toList();
  }

  public static ProductFile.Shelf shelfFor(MediaFile file) {
    return file.kind() == FileKind.DOCUMENT
        ? ProductFile.Shelf.ATTACHMENTS
        : ProductFile.Shelf.GALLERY;
  }

  /**
   * Adds pictures and videos to the end of the gallery, and the rest to the attachments. Gives the
   * names of the files that it has turned public.
   */
  public List<String> attach(Actor by, long productId, List<MediaFile> files) {
    return database.write(
        tx ->
            new Attaching(tx, library, by)
                .add(
                    Map.of(catalog.visibleTo(by, productId).id(), files),
                    refusal -> {
                      throw refusal;
                    }));
  }

  /**
   * As {@link #attach}, for many products by their ids, in a few queries. One that has no room is
   * left as it is.
   */
  public List<String> attachAll(
      Actor by, Map<Long, List<MediaFile>> files, Consumer<Problem> refused) {
    return database.write(tx -> new Attaching(tx, library, by).add(files, refused));
  }

  /** The products that hold a file, those in the trash included. */
  public List<Product> productsUsing(MediaFile file) {
    return database.read(
        tx ->
            ProductQueries.toRecords(
                tx,
                tx.top(
                    Paging.MAX_SIZE,
                    ProductRow.class,
                    "SELECT p FROM Product p WHERE p.id IN (SELECT l.productId FROM ProductFile l"
                        + " WHERE l.fileId = ?1) ORDER BY p.nameKey",
                    file.id())));
  }

  /**
   * The ids of the products that have a public picture of their own with a watermark, or without
   * one.
   */
  public Set<Long> idsWithPublicPictures(boolean marked) {
    Where where =
        MediaFile.visibleTo(Actor.VISITOR)
            .and("f.kind = ?", FileKind.IMAGE)
            .and(
                (marked ? "" : "NOT ") + "(f.edits LIKE ? OR f.edits LIKE ?)",
                "%\"text\":{%",
                "%\"logo\":{%");
    return database.read(
        tx ->
            tx
                .among(
                    tx.list(
                        String.class,
                        "SELECT f.id FROM MediaFile f" + where.clause(),
                        where.values()),
                    ProductFile.class,
                    "SELECT l FROM ProductFile l WHERE l.fileId IN ?1")
                .stream()
                .filter(link -> link.shelf() == ProductFile.Shelf.GALLERY)
                .map(ProductFile::productId)
                .collect(Collectors.toSet()));
  }
}
