package vitrine.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import vitrine.blob.store.TempFolder;
import vitrine.catalog.Product;
import vitrine.catalog.ProductFile;
import vitrine.catalog.ProductMedia;
import vitrine.db.Database;
import vitrine.db.Tx;
import vitrine.history.History;
import vitrine.imaging.Format;
import vitrine.importing.column.SheetValues;
import vitrine.importing.plan.ImportTarget;
import vitrine.importing.shop.NamedFile;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.intake.PictureSources;
import vitrine.job.JobRun;
import vitrine.language.Messages;
import vitrine.media.FileChange;
import vitrine.media.FileKind;
import vitrine.media.FileNames;
import vitrine.media.MediaFile;
import vitrine.outbound.Addresses;
import vitrine.outbound.WebClient;
import vitrine.outbound.WebFailure;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.text.Text;

/**
 * Fetches one picture or document, takes it through the intake, and gives it to the products that
 * wait for it.
 */
public final class PictureArrivals {
  private static final WebClient.Limits LIMITS =
      new WebClient.Limits(100L << 20, Duration.ofMinutes(1));
  private static final int MAX_ATTEMPTS = 4;
  static final Duration LONGEST_PAUSE = Duration.ofHours(1);

  private final Database database;
  private final WebClient web;
  private final TempFolder tempFolder;
  private final Intake intake;
  private final ImportTarget stock;
  private final Supplier<Messages> words;

  public PictureArrivals(
      Database database,
      WebClient web,
      TempFolder tempFolder,
      Intake intake,
      ImportTarget stock,
      Supplier<Messages> words) {
    this.database = database;
    this.web = web;
    this.tempFolder = tempFolder;
    this.intake = intake;
    this.stock = stock;
    this.words = words;
  }

  /**
   * If it is to be tried again, or its host asks for a pause, gives the time until which to leave
   * that alone.
   */
  Optional<Instant> fetch(JobRun run, SheetImport sheet, String url) {
    MediaFile known = stock.sources().filesFrom(List.of(url)).get(url);
    if (known != null) {
      database.change(tx -> deliver(tx, run, sheet, url, known, ImportPicture.Status.KNOWN));
      return Optional.empty();
    }
    try {
      download(run, sheet, url);
      return Optional.empty();
    } catch (WebFailure e) {
      return giveWay(run, sheet, url, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Problem e) {
      if (e.kind().status() >= 500) {
        throw e;
      }
      database.change(
          tx ->
              waiting(tx, run, sheet, url).forEach(row -> row.fail(words.get().text(e.reason()))));
      return Optional.empty();
    }
  }

  void giveUp(JobRun run, SheetImport sheet, String url) {
    database.change(
        tx ->
            waiting(tx, run, sheet, url)
                .forEach(
                    row -> row.fail(words.get().text(Message.of("import.picture.host-busy")))));
  }

  private void download(JobRun run, SheetImport sheet, String url) throws IOException, WebFailure {
    tempFolder.requireRoom(0);
    Path file = tempFolder.newFile();
    try (Intake.Batch batch =
        intake.begin(
            sheet.actor(),
            Destination.of(
                Map.of("folder", PictureSources.hostOf(url).replaceAll("^\\.+|:\\d*$", ""))))) {
      String type = save(url, file);
      try (InputStream in = Files.newInputStream(file)) {
        batch.add(nameFor(url, isPdf(file) ? "application/pdf" : type), in);
      }
      batch.commit(
          (tx, receipt) -> {
            MediaFile picture = receipt.files().get(0);
            requireWanted(picture, type, waiting(tx, run, sheet, url));
            if (!stock.sources().filesFrom(List.of(url)).isEmpty()) {
              // Another node has fetched it meanwhile, and the next attempt finds that.
              throw Problem.busy("job.interrupted");
            }
            PictureSources.record(tx, url, picture.id());
            deliver(tx, run, sheet, url, picture, ImportPicture.Status.FETCHED);
          });
    } finally {
      TempFolder.discard(file);
    }
  }

  /**
   * Gives the media type. An address that starts with two slashes may be meant for either scheme.
   */
  private String save(String url, Path file) throws WebFailure {
    if (!url.startsWith("//")) {
      return web.download(Addresses.ofFile(url), file, LIMITS);
    }
    try {
      return save("https:" + url, file);
    } catch (WebFailure e) {
      if (e.hostAnswered()) {
        throw e;
      }
      return save("http:" + url, file);
    }
  }

  private static void requireWanted(MediaFile file, String typeSent, List<ImportPicture> rows) {
    String type = file.content().mediaType();
    if (rows.stream().noneMatch(row -> row.named().canBe(file))) {
      throw Problem.invalid("import.picture.not-a-picture", type);
    }
    boolean isSentAsPage =
        typeSent.equals("text/html")
            && !type.equals("application/pdf")
            && file.kind() == FileKind.DOCUMENT;
    if (isSentAsPage || type.matches("text/html.*|application/xhtml.*")) {
      throw Problem.invalid("import.document.is-a-page");
    }
  }

  /** A script that hands out files often does not say their type. */
  private static boolean isPdf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(5), ISO_8859_1).equals("%PDF-");
    }
  }

  private static String nameFor(String url, String type) {
    String name = FileNames.clean(SheetValues.filePath(url));
    if (type.equals("application/pdf") && !FileNames.extension(name).equals("pdf")) {
      return Text.shorten(name, 150) + ".pdf";
    }
    return Format.isPictureExtension(FileNames.extension(name)) || !type.matches("image/\\w+")
        ? name
        : Text.shorten(name, 150) + "." + type.substring("image/".length()).replace("jpeg", "jpg");
  }

  private Optional<Instant> giveWay(JobRun run, SheetImport sheet, String url, WebFailure failure) {
    return database.write(
        tx -> {
          List<ImportPicture> rows = waiting(tx, run, sheet, url);
          int attempts = 1 + rows.stream().mapToInt(ImportPicture::attempts).max().orElse(0);
          Duration pause = failure.retryAfter().orElse(Duration.ofSeconds(1L << (attempts - 1)));
          if (!failure.isPassing()
              || attempts >= MAX_ATTEMPTS
              || pause.compareTo(LONGEST_PAUSE) > 0) {
            rows.forEach(row -> row.fail(words.get().text(failure.reason())));
            return failure.retryAfter().map(Instant.ofEpochMilli(tx.now())::plus);
          }
          Instant now = Instant.ofEpochMilli(tx.now());
          rows.forEach(row -> row.putOff(now.plus(pause)));
          return Optional.of(failure.retryAfter().isPresent() ? now.plus(pause) : now);
        });
  }

  /** Throws a Problem if the job has been cancelled meanwhile. */
  private static List<ImportPicture> waiting(Tx tx, JobRun run, SheetImport sheet, String url) {
    run.requireHeld(tx);
    return tx
        .list(
            ImportPicture.class,
            "SELECT p FROM ImportPicture p WHERE p.urlKey = ?1",
            PictureSources.keyOf(url))
        .stream()
        .filter(row -> row.waitsIn(sheet.id()))
        .toList();
  }

  private void deliver(
      Tx tx,
      JobRun run,
      SheetImport sheet,
      String url,
      MediaFile picture,
      ImportPicture.Status how) {
    boolean undone =
        History.find(tx, sheet.changeId()).filter(change -> change.undoneBy() != 0).isPresent();
    ImportRow.get(tx, sheet.id()).joinChange(tx).expectRepeats();
    for (ImportPicture row : waiting(tx, run, sheet, url)) {
      row.arrive(how);
      stock
          .catalog()
          .find(row.productId())
          .filter(
              product ->
                  !undone && !product.trashed() && !picture.trashed() && row.named().canBe(picture))
          .ifPresent(
              product -> {
                describe(sheet, row.named(), picture, how);
                if (picture.kind() == FileKind.DOCUMENT) {
                  stock
                      .productMedia()
                      .attachAll(
                          sheet.actor(),
                          Map.of(product.id(), List.of(picture)),
                          full -> row.fail(words.get().text(full.reason())));
                } else {
                  place(tx, sheet, row, product, picture);
                }
              });
    }
  }

  /** A new document has its column's type, whatever its name suggests. */
  private void describe(
      SheetImport sheet, NamedFile named, MediaFile file, ImportPicture.Status how) {
    boolean isNewDocument = how == ImportPicture.Status.FETCHED && file.kind() == FileKind.DOCUMENT;
    named
        .type()
        .filter(any -> isNewDocument)
        .map(type -> FileChange.of(Optional.empty(), Optional.of(type)))
        .or(() -> named.additionsTo(file))
        .ifPresent(change -> stock.library().patch(sheet.actor(), file.id(), change));
  }

  /** Before the pictures that the sheet names after it, whichever has come first. */
  private void place(
      Tx tx, SheetImport sheet, ImportPicture row, Product product, MediaFile picture) {
    List<MediaFile> gallery = stock.productMedia().listing(sheet.actor(), product).own().gallery();
    if (gallery.size() >= ProductMedia.MAX_FILES
        || ProductMedia.ids(gallery).contains(picture.id())) {
      return;
    }
    List<String> laterUrls =
        tx
            .list(
                ImportPicture.class,
                "SELECT p FROM ImportPicture p WHERE p.productId = ?1",
                product.id())
            .stream()
            .filter(other -> other.id() > row.id())
            .map(ImportPicture::url)
            .toList();
    List<String> later =
        ProductMedia.ids(List.copyOf(stock.sources().filesFrom(laterUrls).values()));
    List<String> ids = new ArrayList<>(ProductMedia.ids(gallery));
    // Staff may have uploaded the same picture by hand, before it could be fetched.
    Set<String> fetched = stock.sources().fetchedAmong(ids);
    if (gallery.stream()
        .noneMatch(
            file ->
                !fetched.contains(file.id())
                    && file.content().sha256().equals(picture.content().sha256()))) {
      ids.add(
          IntStream.range(0, ids.size())
              .filter(at -> later.contains(ids.get(at)))
              .findFirst()
              .orElse(ids.size()),
          picture.id());
      stock.productMedia().arrange(sheet.actor(), product.id(), ProductFile.Shelf.GALLERY, ids);
    }
  }
}
