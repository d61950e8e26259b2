package vitrine.demo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Logger;
import vitrine.account.Actor;
import vitrine.blob.store.TempFolder;
import vitrine.catalog.Catalog;
import vitrine.catalog.Product;
import vitrine.catalog.ProductMedia;
import vitrine.db.Database;
import vitrine.imaging.Output;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.intake.Receipt;
import vitrine.media.FileTrash;
import vitrine.media.Folders;
import vitrine.media.Library;
import vitrine.problem.Problem;

/** Loads the demo through the same doors as a user's products, and removes it again. */
public final class Demo {
  private static final String FOLDER = "/Demo";

  /** What it adds once its products are there. */
  public record Extras(
      DemoFamilies families, DemoParts parts, DemoGerman german, DemoEnquiries enquiries) {}

  private final Database database;
  private final Catalog catalog;
  private final ProductMedia productMedia;
  private final FileTrash trash;
  private final Library library;
  private final Folders folders;
  private final Intake intake;
  private final TempFolder tempFolder;
  private final Extras extras;

  public Demo(
      Database database,
      Catalog catalog,
      ProductMedia productMedia,
      FileTrash trash,
      Library library,
      Folders folders,
      Intake intake,
      TempFolder tempFolder,
      Extras extras) {
    this.extras = extras;
    this.database = database;
    this.catalog = catalog;
    this.productMedia = productMedia;
    this.trash = trash;
    this.library = library;
    this.folders = folders;
    this.intake = intake;
    this.tempFolder = tempFolder;
  }

  public synchronized void load(Actor by) throws IOException {
    if (!catalog.isEmpty()) {
      throw Problem.conflict("demo.needs-empty-catalogue");
    }
    remove(by);
    for (DemoItem item : DemoItem.ALL) {
      try (Intake.Batch batch = intake.begin(by, Destination.of(Map.of("folder", FOLDER)))) {
        addFiles(item, batch);
        Consumer<Receipt> create =
            receipt -> {
              Product product = catalog.createDemo(by, item.toChange());
              library.markDemo(receipt.files());
              productMedia.attach(by, product.id(), receipt.files());
            };
        if (batch.isEmpty()) {
          database.change(tx -> create.accept(Receipt.EMPTY));
        } else {
          batch.commit((tx, receipt) -> create.accept(receipt));
        }
      }
    }
    database.change(
        tx -> {
          extras.families().addTo(by);
          extras.german().addTo(by);
          extras.parts().addTo(by);
          extras.enquiries().switchOn();
        });
    new DemoFirmware(catalog, library, intake).addTo(by, FOLDER);
    addNotesForDealers(by);
  }

  /** Visitors are told that there is more, and only the group Dealers gets it. */
  private void addNotesForDealers(Actor by) throws IOException {
    Product part = catalog.lastWithSku("VM10N3").orElseThrow();
    Path notes =
        Files.writeString(tempFolder.newFile(), "Dealers order this part in tubes of 50.\n");
    try (Intake.Batch batch =
        intake.begin(
            by,
            Destination.of(
                Map.of(
                    "folder", FOLDER, "groups", "Dealers", "product", Long.toString(part.id()))))) {
      add(batch, "Notes for dealers.txt", notes);
      if (!batch.isEmpty()) {
        batch.commit((tx, receipt) -> library.markDemo(receipt.files()));
      }
    } finally {
      TempFolder.discard(notes);
    }
  }

  private void addFiles(DemoItem item, Intake.Batch batch) throws IOException {
    Path main = tempFolder.newFile();
    Path other = tempFolder.newFile();
    try {
      Output.JPEG.write(item.draw(item.colours().get(0), 1), main);
      add(batch, item.sku() + ".jpg", main);
      if (item.colours().size() > 1) {
        for (int view = 0; view < 2; view++) {
          Output.JPEG.write(item.draw(item.colours().get(view), view == 0 ? 1.7 : 1), other);
          add(batch, item.sku() + "_" + (view + 2) + ".jpg", other);
          Files.delete(other);
        }
        DemoManual.write(item, main, other);
        add(batch, item.name() + " manual.pdf", other);
      }
    } finally {
      TempFolder.discard(main);
      TempFolder.discard(other);
    }
  }

  /** The demo goes without the files that this site's settings refuse. */
  private static void add(Intake.Batch batch, String name, Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      batch.add(name, in);
    } catch (Problem e) {
      Logger.getLogger(Demo.class.getName()).info("Left out of the demo: " + e.getMessage());
    }
  }

  /** Deletes the demo's products for good, and those of its files that nothing else uses. */
  public void remove(Actor by) {
    database.change(
        tx -> {
          catalog.purgeDemo(by);
          extras.parts().remove(by);
          extras.german().remove(by);
          extras.enquiries().switchOff();
          trash.purgeDemo(by);
          folders.deleteIfEmpty(FOLDER);
        });
  }
}
