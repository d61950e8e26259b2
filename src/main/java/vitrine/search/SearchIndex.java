package vitrine.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.lucene.store.AlreadyClosedException;
import org.jspecify.annotations.Nullable;
import vitrine.config.Settings;
import vitrine.event.EventLog;
import vitrine.event.EventType;
import vitrine.job.Heap;
import vitrine.job.Threads;
import vitrine.listing.ProductFilter;
import vitrine.listing.ProductRows;
import vitrine.listing.ProductTable;
import vitrine.listing.SpecColumns;
import vitrine.problem.Message;
import vitrine.problem.Problem;
import vitrine.site.Formats;
import vitrine.spec.Audience;
import vitrine.spec.Definitions;

/** Keeps this node's index in step with the event log, and builds it anew whenever it cannot be. */
public final class SearchIndex implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(SearchIndex.class.getName());
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private static final int EVENTS_OF_A_LONG_WAIT = 10_000;
  private static final int WORDS_FOR_A_READER = 2000;
  private static final int TICKS_BETWEEN_COMMITS = 10;
  private static final long LEAST_FREE_BYTES = 4L << 20;
  private static final int TICKS_AFTER_FULL_HEAP = 20;
  private static final int MOST_TICKS_AFTER_FAILURE = 60;

  /**
   * The products as they are now, and the settings that they were indexed by.
   *
   * @param words null while the products' words are being indexed
   */
  public record Current(
      ProductTable table, @Nullable IndexFiles words, Settings.Site site, Definitions definitions) {
    public SpecColumns columns(Audience reader, ProductFilter.Scope scope) {
      return new SpecColumns(table, definitions, reader, scope, Formats.of(site).decimalMark());
    }

    Current withoutWords() {
      return new Current(table, null, site, definitions);
    }

    public boolean hasWords() {
      return words != null;
    }
  }

  /** For the status page. While it is not ready, the count is of the products indexed so far. */
  public record State(boolean ready, long indexed, String failure) {}

  private final Path dataDir;
  private final Supplier<Settings.Site> site;
  private final Supplier<String> installation;
  private final ProductRows products;
  private final EventLog events;
  private final Heap heap;
  private final ScheduledExecutorService background =
      Executors.newScheduledThreadPool(1, Threads.named("index"));
  private final AtomicBoolean started = new AtomicBoolean();

  private final IndexWaits waits = new IndexWaits();
  private final SettledTable settled = new SettledTable();

  private final AtomicReference<Future<?>> pace =
      new AtomicReference<>(CompletableFuture.completedFuture(true));
  private final AtomicLong timesAway = new AtomicLong();
  private volatile Runnable forget = () -> {};
  private volatile @Nullable IndexedCatalog open;

  /** Why the table could not be filled at the last try. */
  private volatile @Nullable Problem obstacle;

  private volatile long followedVersion = -1;

  private volatile int indexed;
  private volatile boolean distrusted;
  private volatile String failure = "";
  private int ticks;
  private int ticksToRest;
  private int ticksAfterFailure;

  public SearchIndex(
      Path dataDir,
      Supplier<Settings.Site> site,
      Supplier<String> installation,
      ProductRows products,
      EventLog events,
      Heap heap) {
    this.heap = heap;
    this.dataDir = dataDir;
    this.site = site;
    this.installation = installation;
    this.products = products;
    this.events = events;
  }

  /** A command never calls this, and so leaves the index alone. */
  public void start() {
    if (!started.getAndSet(true)) {
      waits.begin();
      Threads.repeat(background, Duration.ZERO, PAUSE, this::tick);
    }
  }

  /**
   * The index, with every write that any node has made. It waits while the table is being filled.
   */
  public Current current() {
    while (true) {
      IndexedCatalog catalog =
          awaitBriefly().orElseGet(() -> waits.awaitLong(this::tableOrObstacle));
      if (follow(catalog, EVENTS_OF_A_LONG_WAIT)
          || (open == catalog && waits.amongTheFew(() -> follow(catalog, Long.MAX_VALUE)))) {
        return withRenewedWords(catalog);
      }
    }
  }

  /**
   * The index of a moment ago, which takes no waiting. A page that is made from it must not be
   * kept.
   */
  Optional<Current> lagging() {
    timesAway.incrementAndGet();
    return Optional.ofNullable(open).map(IndexedCatalog::current).flatMap(settled::beside);
  }

  private static Current withRenewedWords(IndexedCatalog catalog) {
    try {
      boolean more = true;
      while (more) {
        more = catalog.renewSomeWords(WORDS_FOR_A_READER);
      }
      return catalog.current();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a list would be answered without a long wait. */
  public boolean hasTable() {
    boolean ready = awaitBriefly().isPresent();
    timesAway.addAndGet(ready ? 0 : 1);
    return ready;
  }

  /** How often a page has done without the present table. Such a page must not be kept. */
  public long timesAway() {
    return timesAway.get();
  }

  /**
   * Has whatever holds on to the table let go of it before another is filled, since the heap may
   * not hold two.
   */
  void onDiscard(Runnable forget) {
    this.forget = forget;
  }

  private Optional<IndexedCatalog> awaitBriefly() {
    start();
    waits.awaitBriefly(this::hasWords);
    return Optional.ofNullable(open);
  }

  private boolean hasWords() {
    IndexedCatalog catalog = open;
    return catalog != null && catalog.words() != null;
  }

  private Optional<IndexedCatalog> tableOrObstacle() {
    IndexedCatalog catalog = open;
    Problem known = obstacle;
    if (catalog == null && known != null) {
      throw known;
    }
    requireRunning();
    return Optional.ofNullable(catalog);
  }

  /**
   * For work that writes batch after batch. The index takes in one while the next is written, and
   * holds the work back if it is slower, so that no reader has much to catch up on.
   */
  public void keepPace() {
    IndexedCatalog catalog = open;
    if (catalog == null || catalog.words() == null) {
      return;
    }
    try {
      pace.getAndSet(background.submit(() -> follow(catalog, Long.MAX_VALUE)))
          .get(IndexWaits.PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException
        | TimeoutException
        | RejectedExecutionException
        | CancellationException e) {
      LOG.log(Level.FINE, "The index catches up later", e);
    }
  }

  /** Takes in the new events, and says whether it has reached the last of them. */
  private boolean follow(IndexedCatalog catalog, long mostEvents) {
    if (!catalog.fits(site.get())) {
      discard(catalog, "The languages or the currency have changed.");
      return false;
    }
    long version = events.versionOf(EventType.Topic.PRODUCT);
    if (version == followedVersion && !events.isShared()) {
      return true;
    }
    // Asking each time lets a list show what a balancer has just sent to another node.
    long last = events.lastSequence();
    try {
      // A restore leaves a gap of any size and in either direction, which one step finds.
      if (last != catalog.sequence()) {
        catalog.advance();
      }
      while (catalog.sequence() < last) {
        if (last - catalog.sequence() > mostEvents) {
          return false;
        }
        requireRunning();
        catalog.advance();
      }
      if (open == catalog) {
        followedVersion = version;
      }
      return true;
    } catch (Problem e) {
      if (e.kind() != Problem.Kind.GONE) {
        throw e;
      }
      discard(catalog, String.valueOf(e.getMessage()));
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void requireRunning() {
    if (background.isShutdown() || Thread.currentThread().isInterrupted()) {
      throw Problem.busy("job.interrupted");
    }
  }

  /** Has the words indexed anew, since reading these files has failed. */
  void dropWords(IndexFiles files, Exception cause) {
    IndexedCatalog catalog = open;
    if (catalog != null && catalog.words() == files) {
      catalog.dropWords(cause);
    }
  }

  private synchronized void discard(IndexedCatalog catalog, String reason) {
    if (open == catalog) {
      LOG.info("The search index is built anew: " + reason);
      distrusted = true;
      waits.begin();
      catalog.close();
      open = null;
      settled.forget();
      forget.run();
      if (!background.isShutdown()) {
        Threads.later(background, Duration.ZERO, this::tick);
      }
    }
  }

  private void tick() {
    if (ticksToRest > 0) {
      ticksToRest--;
      return;
    }
    IndexedCatalog catalog = open;
    try {
      catalog = catalog == null ? openTable() : catalog;
      if (follow(catalog, Long.MAX_VALUE)) {
        keepUp(catalog);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (OutOfMemoryError e) {
      // What the tables share may be half changed. Without it there is room for pages and
      // downloads.
      obstacle = Problem.busy("server.heap.full");
      ticksToRest = TICKS_AFTER_FULL_HEAP;
      if (catalog != null) {
        discard(catalog, "The heap is full.");
      }
      failure = Message.of("server.heap.full").toString();
      heap.ranOut();
    }
  }

  /**
   * Does what no list has to wait for. If that fails, only the words are given up, for longer each
   * time.
   */
  private void keepUp(IndexedCatalog catalog) {
    try {
      Current now = catalog.current();
      now.columns(Audience.STAFF, ProductFilter.Scope.ALL).readAll();
      settled.note(now);
      if (catalog.words() != null) {
        while (catalog.renewSomeWords(Integer.MAX_VALUE)) {
          requireOpen(catalog);
        }
        if (++ticks % TICKS_BETWEEN_COMMITS == 0) {
          catalog.commit();
        }
      } else if (!isDiskFull() && !catalog.reopenWords()) {
        indexed = 0;
        catalog.writeWords(
            count -> {
              indexed = count;
              requireOpen(catalog);
            });
      }
      failure = "";
      ticksAfterFailure = 0;
    } catch (IOException | AlreadyClosedException | OutOfMemoryError e) {
      catalog.dropWords(e);
      if (catalog == open) {
        noteFailure(e);
      }
    }
  }

  private void noteFailure(Throwable cause) {
    if (!failure.equals(cause.toString())) {
      LOG.warning("The search index cannot be written: " + cause);
    }
    failure = cause.toString();
    ticksToRest = ticksAfterFailure;
    ticksAfterFailure = Math.min(MOST_TICKS_AFTER_FAILURE, 2 * ticksAfterFailure + 1);
    if (cause instanceof OutOfMemoryError) {
      heap.ranOut();
    }
  }

  /**
   * Between the batches of long work, this takes in the new events, and ends the work if it has
   * lost its point.
   */
  private void requireOpen(IndexedCatalog catalog) {
    requireRunning();
    if (!follow(catalog, Long.MAX_VALUE) || open != catalog) {
      throw new AlreadyClosedException("Another index has taken its place.");
    }
  }

  private boolean isDiskFull() {
    return dataDir.toFile().getUsableSpace() < LEAST_FREE_BYTES
        && dataDir.toFile().getTotalSpace() > 0;
  }

  private IndexedCatalog openTable() throws IOException {
    indexed = 0;
    obstacle = null;
    try {
      IndexedCatalog catalog = distrusted ? null : load();
      if (catalog == null) {
        catalog = newCatalog();
        catalog.fillTable(this::requireRunning);
      }
      catalog.table().sortByName();
      distrusted = false;
      followedVersion = -1;
      open = catalog;
      return catalog;
    } catch (Problem databaseAway) {
      obstacle = databaseAway;
      throw databaseAway;
    } catch (IOException | RuntimeException e) {
      obstacle = IndexWaits.beingBuilt();
      throw e;
    }
  }

  /** What the data folder holds, if that is whole and of this database. */
  private @Nullable IndexedCatalog load() {
    IndexedCatalog catalog = newCatalog();
    boolean loaded = false;
    try {
      loaded = catalog.load();
    } catch (Problem databaseAway) {
      throw databaseAway;
    } catch (IOException | RuntimeException e) {
      LOG.info("The search index is damaged, and is built anew: " + e.getMessage());
    } finally {
      if (!loaded) {
        catalog.close();
      }
    }
    return loaded ? catalog : null;
  }

  private IndexedCatalog newCatalog() {
    return new IndexedCatalog(
        dataDir.resolve("index"), site.get(), installation.get(), products, events);
  }

  public State state() {
    return new State(hasWords(), indexed, failure);
  }

  @Override
  public void close() {
    Threads.stop(background);
    IndexedCatalog catalog = open;
    if (catalog != null) {
      try (catalog) {
        catalog.commit();
      } catch (IOException | RuntimeException e) {
        LOG.log(Level.FINE, "The index catches up at the next start", e);
      }
    }
  }
}
