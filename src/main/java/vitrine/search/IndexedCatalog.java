package vitrine.search;

import com.ibm.icu.util.VersionInfo;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntConsumer;
import java.util.logging.Logger;
import org.apache.commons.io.file.PathUtils;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.ByteArrayDataInput;
import org.jspecify.annotations.Nullable;
import vitrine.account.Actor;
import vitrine.catalog.ProductWithFiles;
import vitrine.config.Settings;
import vitrine.event.Event;
import vitrine.event.EventLog;
import vitrine.language.Language;
import vitrine.listing.IndexedProduct;
import vitrine.listing.ProductRows;
import vitrine.listing.ProductTable;
import vitrine.problem.Problem;
import vitrine.site.Formats;
import vitrine.spec.Definitions;
import vitrine.translation.Translator;

/**
 * The table of products as of one event, and the files that hold their words. The table can be
 * filled from the database alone, so lists work while the files are being written, or cannot be.
 */
final class IndexedCatalog implements Closeable {
  private static final Logger LOG = Logger.getLogger(IndexedCatalog.class.getName());
  private static final int BATCH = 256;

  /** Rises whenever products come to be indexed in another way. */
  private static final int FORMAT = 7;

  final Settings.Site site;
  private final Path folder;
  private final ProductRows products;
  private final EventLog events;
  private final List<Locale> locales;

  private final List<Translator> translators;
  private final String identity;

  /**
   * Whoever holds it reads products and writes them, so that the newest reading is written last.
   */
  private final ReentrantLock writing = new ReentrantLock(true);

  private volatile ProductTable table;
  private volatile @Nullable IndexFiles files;
  private volatile boolean filesAreWhole;
  private volatile long sequence = -1;
  private volatile long committed = -1;
  private volatile boolean commitIsSound;

  IndexedCatalog(
      Path folder, Settings.Site site, String installation, ProductRows products, EventLog events) {
    this.folder = folder;
    this.products = products;
    this.events = events;
    this.site = site;
    locales = Language.allOf(site).stream().map(Language::locale).toList();

    translators = Language.othersOf(site).stream().map(Translator::withoutTerms).toList();
    identity = FORMAT + " " + installation + " " + shapeOf(site) + " " + VersionInfo.ICU_VERSION;
    table =
        new ProductTable(locales.stream().map(locale -> Formats.of(site, locale).order()).toList());
  }

  /** The settings that decide how a product is indexed. */
  private static List<Object> shapeOf(Settings.Site site) {
    return List.of(site.locale(), site.languages(), site.decimals());
  }

  boolean fits(Settings.Site present) {
    return shapeOf(present).equals(shapeOf(site));
  }

  ProductTable table() {
    return table;
  }

  long sequence() {
    return sequence;
  }

  /** The files, if they hold the words of all products. */
  @Nullable IndexFiles words() {
    return filesAreWhole ? files : null;
  }

  SearchIndex.Current current() {
    return new SearchIndex.Current(table, words(), site, products.definitions());
  }

  /**
   * Indexes anew some of the products whose specifications have got another audience, unless they
   * are more than a number. Says whether it has done any.
   */
  boolean renewSomeWords(int mostProducts) throws IOException {
    int outdated = table.withOutdatedWords(products.definitions()).cardinality();
    if (words() == null || outdated == 0 || outdated > mostProducts) {
      return false;
    }
    writing.lock();
    try {
      // Another thread may have done them meanwhile.
      takeIn(
          table.withOutdatedWords(products.definitions()).stream()
              .limit(BATCH)
              .mapToObj(Long::valueOf)
              .toList());
      return true;
    } finally {
      writing.unlock();
    }
  }

  private IndexFiles openFiles() throws IOException {
    IndexFiles opened =
        new IndexFiles(Files.createDirectories(folder), locales.stream().map(Words::new).toList());
    files = opened;
    return opened;
  }

  /** Takes up what the folder holds, and says whether that is of this database. */
  boolean load() throws IOException {
    IndexFiles stored = openFiles();
    long last = lastEventIn(stored);
    if (last < 0) {
      return false;
    }
    table = table.with(List.of(), stored.readAll(table));
    sequence = last;
    committed = last;
    filesAreWhole = true;
    return true;
  }

  /** The last event that these files hold, or -1 if they are not of this database. */
  private long lastEventIn(IndexFiles stored) {
    Map<String, String> stamp = stored.stamp();
    long last = Long.parseLong(stamp.getOrDefault("sequence", "-1"));
    // An older copy of the database may have given the same number to another event.
    boolean foreign =
        !identity.equals(stamp.get("identity"))
            || last > events.lastSequence()
            || events
                .timeOf(last)
                .filter(time -> !time.toString().equals(stamp.get("time")))
                .isPresent();
    return foreign ? -1 : last;
  }

  /**
   * After a full disk, what was committed is still sound. This goes on from there, and says whether
   * it could.
   */
  boolean reopenWords() throws IOException {
    if (!commitIsSound) {
      return false;
    }
    commitIsSound = false;
    writing.lock();
    try {
      long last = lastEventIn(openFiles());
      if (last >= 0) {
        for (long reached = last; reached < sequence; ) {
          List<Event> missed = events.after(reached, BATCH);
          takeIn(productsIn(missed));
          reached = missed.get(missed.size() - 1).sequence();
        }
        filesAreWhole = files != null;
      }
      return last >= 0;
    } finally {
      writing.unlock();
    }
  }

  /** Fills the table from the database. What changes meanwhile is in the events that follow. */
  void fillTable(Runnable betweenBatches) throws IOException {
    long start = events.lastSequence();
    List<IndexedProduct> all = new ArrayList<>();
    for (List<Long> ids = products.idsAfter(0, BATCH); !ids.isEmpty(); ids = next(ids)) {
      all.addAll(decode(read(ids)));
      betweenBatches.run();
    }
    table = table.with(List.of(), all);
    sequence = start;
  }

  private List<Long> next(List<Long> ids) {
    return products.idsAfter(ids.get(ids.size() - 1), BATCH);
  }

  /** Writes the files anew. The table goes on following the events meanwhile. */
  void writeWords(IntConsumer progress) throws IOException {
    close();
    PathUtils.cleanDirectory(Files.createDirectories(folder));
    IndexFiles fresh = openFiles();
    committed = -1;
    int done = 0;
    for (List<Long> ids = products.idsAfter(0, BATCH); !ids.isEmpty(); ids = next(ids)) {
      writing.lock();
      try {
        fresh.replace(ids, read(ids), translators);
      } finally {
        writing.unlock();
      }
      done += ids.size();
      progress.accept(done);
    }
    filesAreWhole = true;
    commit();
  }

  /** Takes in some of the events that follow. Throws a Problem if they are gone. */
  void advance() throws IOException {
    writing.lock();
    try {
      List<Event> next = events.after(sequence, BATCH);
      takeIn(productsIn(next));
      if (!next.isEmpty()) {
        sequence = next.get(next.size() - 1).sequence();
      }
    } finally {
      writing.unlock();
    }
  }

  private static List<Long> productsIn(List<Event> some) {
    return some.stream()
        .filter(event -> event.type().label().startsWith("product."))
        .map(event -> Long.valueOf(event.subjectId()))
        .distinct()
        .toList();
  }

  private void takeIn(List<Long> ids) throws IOException {
    if (ids.isEmpty()) {
      return;
    }
    List<IndexFiles.Entry> changed = read(ids);
    IndexFiles open = files;
    try {
      if (open != null) {
        open.replace(ids, changed, translators);
      }
    } catch (IOException | AlreadyClosedException e) {
      dropWords(e);
    }
    table = table.with(ids, decode(changed));
  }

  private List<IndexFiles.Entry> read(List<Long> ids) throws IOException {
    List<IndexFiles.Entry> entries = new ArrayList<>();
    Definitions definitions = products.definitions();
    for (ProductWithFiles whole : products.listings(Actor.SYSTEM, ids)) {
      // All readers share the index, so it has only the fields that visitors see. It keeps the
      // specifications apart by audience.
      ProductWithFiles listing =
          whole.withProduct(whole.product().cutFor(Actor.VISITOR, Definitions.NONE));
      entries.add(
          new IndexFiles.Entry(
              listing.product(),
              definitions,
              IndexedProduct.encode(
                  listing, Words.of(listing.product().name()).size(), translators, definitions)));
    }
    return entries;
  }

  private List<IndexedProduct> decode(List<IndexFiles.Entry> entries) throws IOException {
    List<IndexedProduct> decoded = new ArrayList<>();
    for (IndexFiles.Entry entry : entries) {
      decoded.add(table.decode(new ByteArrayDataInput(entry.encoded())));
    }
    return decoded;
  }

  /** The files may hold more than the stamp says, since taking in an event again does no harm. */
  void commit() throws IOException {
    long reached = sequence;
    IndexFiles whole = words();
    if (whole != null && reached != committed) {
      whole.commit(
          Map.of(
              "identity",
              identity,
              "sequence",
              Long.toString(reached),
              "time",
              events.timeOf(reached).map(Instant::toString).orElse("")));
      committed = reached;
    }
  }

  /** Gives up the files, since reading or writing them has failed. */
  synchronized void dropWords(Throwable cause) {
    if (files != null) {
      commitIsSound = committed >= 0 && Problem.ofFullDisk(cause).isPresent();
      LOG.info(
          "The search index is "
              + (commitIsSound ? "closed for now: " : "built anew: ")
              + cause.getMessage());
      close();
    }
  }

  /** Closes the files. The table stays in use. */
  @Override
  public synchronized void close() {
    IndexFiles open = files;
    filesAreWhole = false;
    files = null;
    if (open != null) {
      open.close();
    }
  }
}
