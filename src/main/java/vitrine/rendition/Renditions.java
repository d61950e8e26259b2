package vitrine.rendition;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.logging.Logger;
import vitrine.blob.Blobs;
import vitrine.blob.store.TempFolder;
import vitrine.config.Settings;
import vitrine.imaging.Box;
import vitrine.imaging.Edits;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.Output;
import vitrine.imaging.Pipeline;
import vitrine.imaging.TimeLimit;
import vitrine.imaging.decode.Decoders;
import vitrine.imaging.decode.Exif;
import vitrine.media.Content;
import vitrine.media.FileKind;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.problem.Problem;

/** Finds or makes renditions. However many ask for a missing one, it is made once. */
public final class Renditions implements AutoCloseable {
  /** The widths that the list and the product page ask for first. */
  private static final List<Integer> PREPARED_WIDTHS = List.of(400, 800, 200);

  private static final int ATTEMPTS = 3;

  /** Figures for the status page. */
  public record Figures(long hits, long made, long decodes, long cacheBytes, int queued) {}

  private final Library library;
  private final Decoders decoders;
  private final List<Integer> sizes;
  private final DiskCache cache;
  private final PixelSources sources;
  private final PictureWorkers pictures;
  private final PictureWorkers documents;
  private final Settings.Images limits;
  // The blobs that reached the time limit. A busy machine may be to blame, so this is forgotten.
  private final Cache<String, Boolean> tooSlow =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumSize(10_000)
          .expireAfterWrite(Duration.ofHours(1))
          .build();
  private final Map<String, CompletableFuture<Boolean>> making = new ConcurrentHashMap<>();

  private final LongAdder hits = new LongAdder();
  private final LongAdder made = new LongAdder();

  public Renditions(
      Settings settings, Library library, Blobs blobs, Decoders decoders, TempFolder tempFolder)
      throws IOException {
    this.library = library;
    this.decoders = decoders;
    this.sizes = settings.images().sizes();
    this.limits = settings.images();
    // Together fewer may wait than the server has threads, so that pages keep answering.
    this.pictures =
        new PictureWorkers(
            "picture",
            Math.max(2, Runtime.getRuntime().availableProcessors()),
            112,
            112,
            limits.pictureTime());
    // A PDF's helper keeps the limit for drawing it, and is also given time to start.
    this.documents =
        new PictureWorkers(
            "document", 1, 2, 24, limits.pdfTime().plus(limits.pictureTime()).plusMinutes(2));
    Path folder = settings.dataDir().resolve("cache");
    long capacity = settings.images().cacheBytes();
    this.cache = new DiskCache(folder.resolve("renditions"), capacity - capacity / 8, tempFolder);
    this.sources =
        new PixelSources(decoders, blobs, folder.resolve("masters"), capacity / 8, tempFolder);
  }

  /** The first allowed size that is at least as large, or else the largest. */
  public static int allowedSize(List<Integer> sizes, int wanted) {
    return sizes.stream()
        .filter(size -> size >= wanted)
        .findFirst()
        .orElse(sizes.get(sizes.size() - 1));
  }

  public Rendition open(MediaFile file, Box box, Output output) throws IOException {
    Edits edits = file.edits();
    return open(
        Recipe.of(
            file,
            edits,
            Optional.ofNullable(edits.logo()).map(logo -> library.get(logo.fileId())),
            box,
            output));
  }

  public Rendition open(Recipe recipe) throws IOException {
    if (!recipe.output().isAvailable()) {
      throw Problem.malformed("picture.webp.unavailable");
    }
    String key = recipe.key();
    for (int attempt = 0; attempt <= ATTEMPTS; attempt++) {
      Optional<Rendition> cached = openCached(key, recipe.output());
      if (cached.isPresent()) {
        hits.add(attempt == 0 ? 1 : 0);
        return cached.get();
      }
      requireNotTooSlow(recipe.content());
      workersFor(recipe.content()).await(() -> makeOnce(key, recipe));
    }
    throw Problem.busy("picture.cache-too-small");
  }

  private Optional<Rendition> openCached(String key, Output output) throws IOException {
    Optional<DiskCache.Entry> found = cache.find(key);
    try {
      if (found.isEmpty()) {
        return Optional.empty();
      }
      if (found.get().length() == 0) {
        throw new NoSuchFileException("emptied by a power cut");
      }
      DiskCache.Entry entry = cache.withHash(key, found.get());
      return Optional.of(
          new Rendition(FileChannel.open(entry.file()), entry.length(), entry.sha256(), output));
    } catch (NoSuchFileException deleted) {
      cache.remove(key);
      return Optional.empty();
    }
  }

  private static boolean isDrawing(Content content) {
    return Format.ofType(content.mediaType()).filter(Format::isDrawing).isPresent();
  }

  private PictureWorkers workersFor(Content content) {
    return isDrawing(content) ? documents : pictures;
  }

  private CompletableFuture<Boolean> makeOnce(String key, Recipe recipe) {
    return making.computeIfAbsent(
        key,
        absent ->
            workersFor(recipe.content())
                .start(
                    () -> {
                      try {
                        return cache.find(key).isPresent() || make(key, recipe);
                      } finally {
                        making.remove(key);
                      }
                    }));
  }

  private boolean make(String key, Recipe recipe) throws IOException {
    List<PixelSources.Need> needs = recipe.needs();
    long bytes =
        needs.stream()
            .mapToLong(
                need ->
                    sources.bytesNeeded(need.header(), need.plan().source(), need.plan().scale()))
            .sum();
    PictureWorkers workers = workersFor(recipe.content());
    return workers.admit(
        () ->
            sources.withOriginals(
                needs, originals -> workers.compute(bytes, () -> write(key, recipe, originals))));
  }

  private boolean write(String key, Recipe recipe, Map<String, Path> originals) throws IOException {
    requireNotTooSlow(recipe.content());
    try {
      cache.put(key, file -> recipe.output().write(draw(recipe, originals), file));
      return true;
    } catch (TimeLimit.Reached e) {
      throw giveUp(recipe.content());
    } catch (Problem e) {
      if (e.kind() == Problem.Kind.INVALID) {
        dropPreview(recipe.content());
      }
      throw e;
    }
  }

  private void requireNotTooSlow(Content content) {
    if (tooSlow.getIfPresent(content.sha256()) != null) {
      throw tooSlow(content);
    }
  }

  private Problem giveUp(Content content) {
    tooSlow.put(content.sha256(), true);
    Logger.getLogger(Renditions.class.getName())
        .warning("The blob " + content.sha256() + " takes too long to draw.");
    dropPreview(content);
    return tooSlow(content);
  }

  /** A document whose page cannot be shown stays as a plain download. */
  private void dropPreview(Content content) {
    if (content.kind() == FileKind.DOCUMENT) {
      library.dropPreviews(content.sha256());
    }
  }

  private Problem tooSlow(Content content) {
    return Problem.invalid(
        "picture.too-slow",
        (isDrawing(content) ? limits.pdfTime() : limits.pictureTime()).toSeconds());
  }

  private BufferedImage draw(Recipe recipe, Map<String, Path> originals) throws IOException {
    made.increment();
    List<PixelSources.Need> needs = recipe.needs();
    BufferedImage image =
        shape(
            needs.get(0),
            originals,
            recipe.output() != Output.JPEG && recipe.content().transparent());
    Pipeline.watermark(
        image, recipe.edits(), needs.size() > 1 ? shape(needs.get(1), originals, true) : null);
    return image;
  }

  private BufferedImage shape(
      PixelSources.Need need, Map<String, Path> originals, boolean keepAlpha) throws IOException {
    return Pipeline.shape(sources.load(need, originals), need.plan(), keepAlpha);
  }

  /** Proves that new content is a readable picture, and adds what is known of it. */
  public Content examine(Path file, Content content, Format format) throws IOException {
    requireNotTooSlow(content);
    try {
      if (format.isDrawing()) {
        return examineDrawing(file, content, format);
      }
      Header header = TimeLimit.within(limits.pictureTime(), () -> decoders.header(file, format));
      long bytes = sources.bytesNeeded(header, header.whole(), PixelSources.examiningScale(header));
      boolean transparent =
          pictures.await(
              () ->
                  pictures.start(
                      () ->
                          pictures.compute(
                              bytes,
                              () ->
                                  sources
                                      .examine(file, content.sha256(), header)
                                      .hasTransparency())));
      return content.showing(header, transparent, Exif.of(file, format).takenOn());
    } catch (TimeLimit.Reached e) {
      throw giveUp(content);
    }
  }

  /** A drawing that cannot be looked at just now is still a good download. */
  private Content examineDrawing(Path file, Content content, Format format) {
    try {
      return content.showing(decoders.header(file, format), format == Format.SVG, Optional.empty());
    } catch (Problem e) {
      return content;
    }
  }

  /** Drops what examining left in the cache, for an upload that was refused after all. */
  public void forget(Content content) {
    sources.forget(content.sha256());
  }

  /** Makes the common sizes in the background. */
  public void prepare(MediaFile file) {
    if (file.hasPreview()) {
      workersFor(file.content()).later(() -> library.find(file.id()).ifPresent(this::prepareNow));
    }
  }

  private void prepareNow(MediaFile file) {
    try {
      for (int width : PREPARED_WIDTHS) {
        open(file, Box.ofWidth(allowedSize(sizes, width)), Recipe.bestOutput(file, true)).close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For a copy that was kept elsewhere. */
  public void countHit() {
    hits.increment();
  }

  public Figures figures() {
    return new Figures(
        hits.sum(),
        made.sum(),
        sources.decodes(),
        cache.bytes() + sources.bytes(),
        pictures.queued() + documents.queued());
  }

  @Override
  public void close() {
    pictures.close();
    documents.close();
  }
}
