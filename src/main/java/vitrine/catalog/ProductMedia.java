package vitrine.catalog;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.db.Database;
import vitrine.db.Paging;
import vitrine.db.Tx;
import vitrine.json.Jsons;
import vitrine.media.FileKind;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.media.MediaFileRow;
import vitrine.problem.Problem;
import vitrine.text.Text;

/** Puts files in products' galleries and among their attachments, and reads them back. */
public final class ProductMedia {
  public static final int MAX_FILES = 500;

  private final Database database;
  private final Library library;
  private final Catalog catalog;

  public ProductMedia(Database database, Library library, Catalog catalog) {
    this.catalog = catalog;
    this.database = database;
    this.library = library;
  }

  /** The products with their files, in one query for up to 256 of them. */
  public List<ProductWithFiles> listings(Actor reader, List<Product> products) {
    List<Object[]> rows =
        database.read(
            tx ->
                tx.among(
                    products.stream().map(Product::id).toList(),
                    Object[].class,
                    "SELECT l, f FROM ProductFile l, MediaFile f WHERE l.productId IN ?1 AND f.id ="
                        + " l.fileId ORDER BY l.ordinal, l.id"));
    Map<Long, List<Object[]>> byProduct =
        rows.stream().collect(Collectors.groupingBy(row -> ((ProductFile) row[0]).productId()));
    return products.stream()
        .map(
            product -> {
              List<Object[]> own = byProduct.getOrDefault(product.id(), List.of());
              return new ProductWithFiles(
                  product,
                  files(own, ProductFile.Shelf.GALLERY)
                      .filter(file -> file.isVisibleTo(reader) && file.kind() != FileKind.DOCUMENT)
                      .toList(),
                  files(own, ProductFile.Shelf.ATTACHMENTS)
                      .filter(file -> file.isDownloadableBy(reader))
                      .toList());
            })
        .toList();
  }

  private static Stream<MediaFile> files(List<Object[]> rows, ProductFile.Shelf shelf) {
    return rows.stream()
        .filter(row -> ((ProductFile) row[0]).shelf() == shelf)
        .map(row -> ((MediaFileRow) row[1]).toRecord());
  }

  public ProductWithFiles listing(Actor reader, Product product) {
    return listings(reader, List.of(product)).get(0);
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
          List<ProductFile> links = links(tx, productId, shelf);
          List<MediaFile> before = library.all(links.stream().map(ProductFile::fileId).toList());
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
            relink(tx, productId, shelf, links, kept, files);
            Catalog.row(tx, productId).touch(tx);
            ActivityLog.recordChange(
                tx, by.name(), product.subject(), names(field, before), names(field, files));
          }
          return madePublic;
        });
  }

  private static void relink(
      Tx tx,
      long productId,
      ProductFile.Shelf shelf,
      List<ProductFile> links,
      List<String> shown,
      List<MediaFile> files) {
    List<ProductFile> order = new ArrayList<>();
    for (MediaFile file : files) {
      order.add(
          links.stream()
              .filter(link -> link.fileId().equals(file.id()))
              .findFirst()
              .orElseGet(
                  () ->
                      tx.add(
                          new ProductFile(
                              tx.nextId(ProductFile.class), productId, file.id(), shelf))));
    }
    for (ProductFile link : links) {
      if (!shown.contains(link.fileId())) {
        order.add(Math.min(link.ordinal(), order.size()), link);
      } else if (!order.contains(link)) {
        tx.remove(link);
      }
    }
    for (int i = 0; i < order.size(); i++) {
      order.get(i).moveTo(i);
    }
  }

  /** Gives a new product the files of another, and leaves the files themselves as they are. */
  static void copy(Tx tx, long fromId, long toId) {
    for (ProductFile.Shelf shelf : ProductFile.Shelf.values()) {
      links(tx, fromId, shelf)
          .forEach(
              link ->
                  tx.add(new ProductFile(tx.nextId(ProductFile.class), toId, link.fileId(), shelf))
                      .moveTo(link.ordinal()));
    }
  }

  private static List<ProductFile> links(Tx tx, long productId, ProductFile.Shelf shelf) {
    return tx.list(
        ProductFile.class,
        "SELECT l FROM ProductFile l WHERE l.productId = ?1 AND l.shelf = ?2 ORDER BY l.ordinal,"
            + " l.id",
        productId,
        shelf);
  }

  private static JsonObject names(String field, List<MediaFile> files) {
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
        tx -> {
          ProductWithFiles listing = listing(by, catalog.visibleTo(by, productId));
          List<String> madePublic = new ArrayList<>();
          files.stream()
              .collect(Collectors.groupingBy(ProductMedia::shelfFor))
              .forEach(
                  (shelf, added) -> {
                    List<MediaFile> present =
                        shelf == ProductFile.Shelf.GALLERY
                            ? listing.gallery()
                            : listing.attachments();
                    madePublic.addAll(
                        arrange(
                            by,
                            productId,
                            shelf,
                            ids(Stream.concat(present.stream(), added.stream()).toList())));
                  });
          return madePublic;
        });
  }

  /** The products that hold a file, those in the trash included. */
  public List<Product> productsUsing(MediaFile file) {
    return database
        .read(
            tx ->
                tx.top(
                    Paging.MAX_SIZE,
                    ProductRow.class,
                    "SELECT p FROM Product p WHERE p.id IN (SELECT l.productId FROM ProductFile l"
                        + " WHERE l.fileId = ?1) ORDER BY p.nameKey",
                    file.id()))
        .stream()
        .map(ProductRow::toRecord)
        .toList();
  }
}
