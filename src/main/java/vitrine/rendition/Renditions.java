package vitrine.rendition;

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
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.atomic.LongAdder;
import vitrine.base.Problem;
import vitrine.base.Scratch;
import vitrine.base.Settings;
import vitrine.base.Threads;
import vitrine.blob.Blobs;
import vitrine.imaging.Box;
import vitrine.imaging.Decoders;
import vitrine.imaging.Edits;
import vitrine.imaging.Exif;
import vitrine.imaging.Format;
import vitrine.imaging.Header;
import vitrine.imaging.Output;
import vitrine.imaging.Pipeline;
import vitrine.imaging.Plan;
import vitrine.media.Content;
import vitrine.media.Library;
import vitrine.media.MediaFile;

/** Finds or makes renditions. However many ask for a missing one, it is made once. */
public final class Renditions implements AutoCloseable {
  /** The widths that the list and the product page ask for first. */
  private static final List<Integer> PREPARED_WIDTHS = List.of(400, 800, 200);

  private static final int MAX_PREPARING = 2000;
  private static final int ATTEMPTS = 3;

  /** Figures for the status page. */
  public record Figures(long hits, long made, long decodes, long cacheBytes, int queued) {}

  private final Library library;
  private final Decoders decoders;
  private final List<Integer> sizes;
  private final DiskCache cache;
  private final Sources sources;
  private final Workers workers = new Workers();
  private final Map<String, CompletableFuture<Boolean>> making = new ConcurrentHashMap<>();
  private final ScheduledThreadPoolExecutor background =
      new ScheduledThreadPoolExecutor(1, Threads.named("prepare"));
  private final LongAdder hits = new LongAdder();
  private final LongAdder made = new LongAdder();

  public Renditions(
      Settings settings, Library library, Blobs blobs, Decoders decoders, Scratch scratch)
      throws IOException {
    this.library = library;
    this.decoders = decoders;
    this.sizes = settings.images().sizes();
    Path folder = settings.dataDir().resolve("cache");
    long capacity = settings.images().cacheBytes();
    this.cache = new DiskCache(folder.resolve("renditions"), capacity - capacity / 8, scratch);
    this.sources = new Sources(decoders, blobs, folder.resolve("masters"), capacity / 8, scratch);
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
      throw Problem.malformed("this_server_cannot_write_webp_ask");
    }
    String key = recipe.key();
    for (int attempt = 0; attempt <= ATTEMPTS; attempt++) {
      Optional<Rendition> cached = openCached(key, recipe.output());
      if (cached.isPresent()) {
        hits.add(attempt == 0 ? 1 : 0);
        return cached.get();
      }
      workers.await(() -> makeOnce(key, recipe));
    }
    throw Problem.busy("the_picture_cache_is_too_small");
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

  private CompletableFuture<Boolean> makeOnce(String key, Recipe recipe) {
    Plan plan = recipe.plan();
    long bytes =
        sources.bytesNeeded(recipe.header(), plan.source(), plan.scale())
            + recipe
                .logo()
                .flatMap(Content::header)
                .map(
                    logo ->
                        sources.bytesNeeded(
                            logo, logo.whole(), Math.min(1, (double) plan.width() / logo.width())))
                .orElse(0L);
    return making.computeIfAbsent(
        key,
        absent ->
            workers.start(
                bytes,
                () -> {
                  try {
                    if (cache.find(key).isEmpty()) {
                      cache.put(key, file -> recipe.output().write(draw(recipe, plan), file));
                    }
                    return true;
                  } finally {
                    making.remove(key);
                  }
                }));
  }

  private BufferedImage draw(Recipe recipe, Plan plan) throws IOException {
    made.increment();
    BufferedImage image =
        shape(
            recipe.content(),
            plan,
            recipe.output() != Output.JPEG && recipe.content().transparent());
    Edits.Logo logo = recipe.edits().logo();
    BufferedImage logoImage = null;
    if (logo != null) {
      Content content = recipe.logo().orElseThrow();
      logoImage =
          shape(
              content,
              Plan.of(content.header().orElseThrow(), Edits.NONE, Pipeline.logoBox(plan, logo)),
              true);
    }
    Pipeline.watermark(image, recipe.edits(), logoImage);
    return image;
  }

  private BufferedImage shape(Content content, Plan plan, boolean keepAlpha) throws IOException {
    return Pipeline.shape(
        sources.load(content.sha256(), content.header().orElseThrow(), plan), plan, keepAlpha);
  }

  /** Proves that new content is a readable picture, and adds what is known of it. */
  public Content examine(Path file, Content content, Format format) throws IOException {
    Header header = decoders.header(file, format);
    if (format == Format.PDF) {
      return content.showing(header, false, Optional.empty());
    }
    long bytes = sources.bytesNeeded(header, header.whole(), Sources.examiningScale(header));
    boolean transparent =
        workers.await(
            () ->
                workers.start(
                    bytes,
                    () -> sources.examine(file, content.sha256(), header).hasTransparency()));
    return content.showing(header, transparent, Exif.of(file, format).takenOn());
  }

  /** Drops what examining left in the cache, for an upload that was refused after all. */
  public void forget(Content content) {
    sources.forget(content.sha256());
  }

  /** Makes the common sizes in the background, after a pause that lets the uploader go first. */
  public void prepare(MediaFile file) {
    if (file.hasPreview()
        && background.getQueue().size() < MAX_PREPARING
        && !background.isShutdown()) {
      Threads.later(
          background,
          Duration.ofSeconds(2),
          () -> library.find(file.id()).ifPresent(this::prepareNow));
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

  public Figures figures() {
    return new Figures(
        hits.sum(),
        made.sum(),
        sources.decodes(),
        cache.bytes() + sources.bytes(),
        workers.queued() + background.getQueue().size());
  }

  @Override
  public void close() {
    Threads.stop(background);
    workers.close();
  }
}
