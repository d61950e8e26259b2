package vitrine.search;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.VersionInfo;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.lucene.store.ByteArrayDataInput;
import vitrine.account.Actor;
import vitrine.catalog.ProductWithFiles;
import vitrine.config.Settings;
import vitrine.event.Event;
import vitrine.event.EventLog;
import vitrine.language.Language;
import vitrine.listing.IndexedProduct;
import vitrine.listing.ProductRows;
import vitrine.listing.ProductTable;
import vitrine.listing.Traits;
import vitrine.site.Formats;
import vitrine.translation.Translator;

/** An open index and the table read from it, which hold the products as of one event. */
final class IndexedCatalog implements Closeable {
  private static final int BATCH = 256;

  /** Rises whenever products come to be indexed in another way. */
  private static final int FORMAT = 5;

  final IndexFiles files;
  final Settings.Site site;
  private final ProductRows products;
  private final EventLog events;
  private final List<Collator> names;
  private final List<Translator> translators;
  private final String identity;
  private volatile ProductTable table;
  private volatile long sequence = -1;
  private long committed = -1;

  IndexedCatalog(
      Path folder, Settings.Site site, String installation, ProductRows products, EventLog events)
      throws IOException {
    this.products = products;
    this.events = events;
    this.site = site;
    List<Locale> locales = Language.allOf(site).stream().map(Language::locale).toList();
    names = locales.stream().map(locale -> Formats.of(site, locale).order()).toList();
    translators = Language.othersOf(site).stream().map(Translator::withoutTerms).toList();
    identity = FORMAT + " " + installation + " " + shapeOf(site) + " " + VersionInfo.ICU_VERSION;
    table = ProductTable.empty(new Traits(Formats.of(site).decimalMark()));
    files = new IndexFiles(folder, locales.stream().map(Words::new).toList());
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

  /** Takes up what the folder holds, and says whether that is of this database. */
  boolean load() throws IOException {
    Map<String, String> stamp = files.stamp();
    long last = Long.parseLong(stamp.getOrDefault("sequence", "-1"));
    // An older copy of the database may have given the same number to another event.
    if (!identity.equals(stamp.get("identity"))
        || last > events.lastSequence()
        || events
            .timeOf(last)
            .filter(time -> !time.toString().equals(stamp.get("time")))
            .isPresent()) {
      return false;
    }
    table = table.with(List.of(), files.readAll(table.traits));
    sequence = last;
    committed = last;
    return true;
  }

  /** Fills an empty index. What changes meanwhile is in the events that follow. */
  void build(IntConsumer progress) throws IOException {
    long start = events.lastSequence();
    List<IndexedProduct> all = new ArrayList<>();
    for (List<Long> ids = products.idsAfter(0, BATCH);
        !ids.isEmpty();
        ids = products.idsAfter(ids.get(ids.size() - 1), BATCH)) {
      all.addAll(add(products.listings(Actor.SYSTEM, ids)));
      progress.accept(all.size());
    }
    table = table.with(List.of(), all);
    sequence = start;
    commit();
  }

  /** Takes in some of the events that follow. Throws a Problem if they are gone. */
  void advance() throws IOException {
    List<Event> next = events.after(sequence, BATCH);
    List<Long> ids =
        next.stream()
            .filter(event -> event.type().label().startsWith("product."))
            .map(event -> Long.valueOf(event.subjectId()))
            .distinct()
            .toList();
    if (!ids.isEmpty()) {
      List<ProductWithFiles> changed = products.listings(Actor.SYSTEM, ids);
      files.remove(ids);
      table = table.with(ids, add(changed));
    }
    if (!next.isEmpty()) {
      sequence = next.get(next.size() - 1).sequence();
    }
  }

  private List<IndexedProduct> add(List<ProductWithFiles> listings) throws IOException {
    List<IndexedProduct> added = new ArrayList<>();
    for (ProductWithFiles whole : listings) {
      // All readers share the index, so no word, filter or order may tell more than visitors see.
      ProductWithFiles listing = whole.withProduct(whole.product().cutFor(Actor.VISITOR));
      byte[] encoded =
          IndexedProduct.encode(
              listing, Words.of(listing.product().name()).size(), names, translators);
      files.add(listing.product(), translators, encoded);
      added.add(new IndexedProduct(new ByteArrayDataInput(encoded), table.traits));
    }
    return added;
  }

  /** The files may hold more than the stamp says, since taking in an event again does no harm. */
  void commit() throws IOException {
    long reached = sequence;
    if (reached != committed) {
      files.commit(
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

  @Override
  public void close() {
    files.close();
  }
}
