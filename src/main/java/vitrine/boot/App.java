package vitrine.boot;

import java.io.IOException;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.logging.Level;
import java.util.logging.Logger;
import vitrine.account.Accounts;
import vitrine.account.Actor;
import vitrine.account.Credentials;
import vitrine.account.PasswordSignIn;
import vitrine.account.SecondFactors;
import vitrine.account.sso.SingleSignOn;
import vitrine.activity.ActivityLog;
import vitrine.activity.Summaries;
import vitrine.blob.BlobCollector;
import vitrine.blob.Blobs;
import vitrine.blob.Pairing;
import vitrine.blob.store.BlobStore;
import vitrine.blob.store.DatabaseStore;
import vitrine.blob.store.DiskStore;
import vitrine.blob.store.S3Store;
import vitrine.blob.store.TempFolder;
import vitrine.catalog.Catalog;
import vitrine.catalog.Levels;
import vitrine.catalog.ProductKeys;
import vitrine.catalog.ProductMedia;
import vitrine.catalog.ProductsUsingFiles;
import vitrine.catalog.SaleDates;
import vitrine.catalog.SpecSettings;
import vitrine.change.Categories;
import vitrine.change.ChangeItems;
import vitrine.change.ChangeWriter;
import vitrine.change.Changes;
import vitrine.change.Families;
import vitrine.change.Leftovers;
import vitrine.change.ProductEditor;
import vitrine.change.ProductVersions;
import vitrine.change.Relations;
import vitrine.change.Reverts;
import vitrine.config.SettingFolder;
import vitrine.config.Settings;
import vitrine.db.Database;
import vitrine.demo.Demo;
import vitrine.document.DocumentReader;
import vitrine.document.DocumentTexts;
import vitrine.event.ChangeFeed;
import vitrine.event.EventLog;
import vitrine.history.History;
import vitrine.imaging.decode.Decoders;
import vitrine.importing.ImportPictures;
import vitrine.importing.Imports;
import vitrine.importing.plan.ImportTarget;
import vitrine.importing.source.SourceFetcher;
import vitrine.importing.source.SourceRuns;
import vitrine.importing.source.Sources;
import vitrine.intake.Intake;
import vitrine.intake.Namesakes;
import vitrine.intake.PictureSources;
import vitrine.intake.Resumables;
import vitrine.intake.UploadRecorder;
import vitrine.job.Heap;
import vitrine.job.JobRunner;
import vitrine.job.Jobs;
import vitrine.job.JvmHeap;
import vitrine.job.LongWrites;
import vitrine.job.StrangersQueue;
import vitrine.language.Bundles;
import vitrine.listing.FileDirectory;
import vitrine.listing.FileRows;
import vitrine.listing.ProductRows;
import vitrine.listing.PublishedDownloads;
import vitrine.media.Branding;
import vitrine.media.BulkFiles;
import vitrine.media.FileTrash;
import vitrine.media.FileVersions;
import vitrine.media.FolderGroups;
import vitrine.media.FolderMoves;
import vitrine.media.Folders;
import vitrine.media.Library;
import vitrine.media.LibraryEvidence;
import vitrine.media.PictureEditing;
import vitrine.operations.Backup;
import vitrine.operations.IntegrityCheck;
import vitrine.operations.Metrics;
import vitrine.operations.NodeStatus;
import vitrine.operations.Restore;
import vitrine.operations.SiteSetup;
import vitrine.operations.Sweeper;
import vitrine.outbound.AddressRule;
import vitrine.outbound.Proxies;
import vitrine.outbound.WebClient;
import vitrine.release.Releases;
import vitrine.rendition.Renditions;
import vitrine.search.FileSearch;
import vitrine.search.FilterLog;
import vitrine.search.Passages;
import vitrine.search.ProductSearch;
import vitrine.search.RecentMatches;
import vitrine.search.SearchIndex;
import vitrine.search.SearchLog;
import vitrine.search.SearchTuning;
import vitrine.sharing.DownloadLog;
import vitrine.sharing.ShareLinks;
import vitrine.site.SiteLooks;
import vitrine.textpage.TextPages;
import vitrine.translation.Terms;
import vitrine.translation.Wording;
import vitrine.webhook.WebhookSender;
import vitrine.webhook.Webhooks;

/** Every use case, wired together once. Closing stops them in the reverse of their order here. */
public final class App implements AutoCloseable {

  public final Settings settings;
  public final Clock clock;

  public final TempFolder tempFolder;
  public final Heap heap;
  public final LongWrites longWrites = new LongWrites();
  public final StrangersQueue strangers = new StrangersQueue();
  public final Database database;
  public final EventLog events;
  public final ChangeFeed feed;
  public final Pairing pairing;
  public final BlobCollector collector;
  public final Blobs blobs;
  public final Decoders decoders;
  public final Accounts accounts;
  public final Credentials credentials;
  public final PasswordSignIn passwordSignIn;
  public final SecondFactors secondFactors;
  public final SingleSignOn singleSignOn;
  public final ActivityLog activity;
  public final Summaries summaries;
  public final History history;
  public final SiteLooks looks;
  public final Terms terms;
  public final Wording wording;
  public final TextPages textPages;
  public final Library library;
  public final SiteSetup setup;
  public final Folders folders;
  public final FolderMoves folderMoves;
  public final FolderGroups folderGroups;
  public final FileVersions versions;
  public final Releases releases;
  public final PictureEditing pictureEditing;
  public final FileTrash fileTrash;
  public final BulkFiles bulkFiles;
  public final Renditions renditions;
  public final ShareLinks shareLinks;
  public final DownloadLog downloadLog;
  public final ProductMedia productMedia;
  public final SpecSettings specs;
  public final Catalog catalog;
  public final ProductKeys productKeys;
  public final ProductEditor productEditor;
  public final Changes changes;
  public final ChangeItems changeItems;
  public final Reverts reverts;
  public final ProductRows products;
  public final Families families;
  public final Relations relations;
  public final Categories categories;
  public final SaleDates saleDates;
  public final SearchIndex index;
  public final SearchTuning searchTuning;
  public final SearchLog searchLog;
  public final FilterLog filterLog;
  public final ProductSearch productSearch;

  public final Website website;
  public final Enquiries enquiries;
  public final FileRows files;
  public final DocumentTexts texts;
  public final DocumentReader documentReader;
  public final Passages passages;
  public final FileSearch fileSearch;
  public final Intake intake;
  public final Resumables resumables;
  public final Namesakes namesakes;
  public final Jobs jobs;
  public final JobRunner jobRunner;
  public final Imports imports;
  public final ImportPictures importPictures;
  public final Sources sources;
  public final SourceRuns sourceRuns;
  public final SourceFetcher sourceFetcher;
  public final Webhooks webhooks;
  public final WebhookSender webhookSender;
  public final Mail mail;
  public final Demo demo;
  public final Backup backup;
  public final Restore restore;
  public final IntegrityCheck check;
  public final Metrics metrics;
  public final NodeStatus node;
  public final Sweeper sweeper;

  private final Deque<AutoCloseable> opened;

  /** Closes what it has opened if a later part fails. */
  public static App open(Settings settings, Clock clock) throws IOException {
    Deque<AutoCloseable> opened = new ArrayDeque<>();
    try {
      return new App(settings, clock, opened);
    } catch (IOException | RuntimeException e) {
      closeAll(opened);
      throw e;
    }
  }

  private App(Settings settings, Clock clock, Deque<AutoCloseable> opened) throws IOException {
    this.clock = clock;
    this.settings = settings;
    this.opened = opened;

    closing(SettingFolder.lock(settings.dataDir(), "lock"));
    tempFolder = new TempFolder(settings);
    heap = new Heap(new JvmHeap(), clock);
    database = closing(new Database(settings, clock));
    events = new EventLog(database);
    feed = new ChangeFeed(database);
    BlobStore store = closing(openStore(settings, database));
    pairing = new Pairing(database, store, tempFolder, new LibraryEvidence());
    collector = closing(new BlobCollector(database, store, pairing));
    blobs = new Blobs(database, events, store, tempFolder, pairing, collector);
    decoders = closing(newDecoders(settings.images()));
    accounts = new Accounts(database);
    credentials = new Credentials(database, events, settings, clock);
    passwordSignIn = new PasswordSignIn(database);
    secondFactors = new SecondFactors(database);
    Proxies proxies = new Proxies(settings.proxies());
    singleSignOn = newSingleSignOn(proxies);
    activity = new ActivityLog(database);
    summaries = new Summaries(database);
    looks = new SiteLooks(database, events, settings.site());
    database.takeZoneFrom(() -> looks.site().zone());
    history = new History(database, () -> looks.site().zone());
    terms = new Terms(database, events);
    wording = new Wording(looks, new Bundles(settings.dataDir().resolve("languages")), terms);
    textPages = new TextPages(database, events);
    library = new Library(database, wording::mainWords, events, settings, new ProductsUsingFiles());

    folders = new Folders(database);
    folderGroups = new FolderGroups(database, library);
    versions = new FileVersions(database, library);
    releases = new Releases(database, events, library, versions);
    pictureEditing = new PictureEditing(library);
    fileTrash = new FileTrash(database, library);
    bulkFiles = new BulkFiles(database, library, fileTrash, pictureEditing);
    renditions = closing(new Renditions(settings, library, blobs, decoders, tempFolder));
    shareLinks = new ShareLinks(database, events, library, clock);
    downloadLog = closing(new DownloadLog(database, settings, clock));
    saleDates = new SaleDates(database, events, clock, looks::site, longWrites);
    specs = new SpecSettings(database, events);
    catalog = new Catalog(database, wording::mainWords, events, saleDates, looks::site, specs);
    productMedia = new ProductMedia(database, library, catalog);
    productEditor = new ProductEditor(database, catalog, productMedia, history);
    changeItems = new ChangeItems(database, catalog, library);
    ChangeWriter.Source writers = newWriters();
    reverts = new Reverts(database, writers);
    products = new ProductRows(database, catalog, productMedia);
    families = new Families(database, catalog, history);
    relations = new Relations(database, catalog);
    categories = new Categories(database);

    files = new FileRows(database, events);
    index = closing(newIndex());
    searchTuning = new SearchTuning(database, events, terms);
    searchLog = closing(new SearchLog(database));
    filterLog = closing(new FilterLog(database, clock));
    productSearch = newProductSearch();
    website = Website.of(this);
    enquiries = Enquiries.of(this);
    texts = new DocumentTexts(database);
    documentReader = new DocumentReader(database, events, library, blobs, decoders, tempFolder);
    passages = closing(new Passages(settings.dataDir(), texts, events));
    fileSearch = newFileSearch();
    intake = newIntake();
    resumables = new Resumables(settings, database, blobs, intake, tempFolder, wording::mainWords);
    namesakes = new Namesakes(database, library, versions, fileTrash, productMedia);

    AddressRule rule = new AddressRule(settings.security().privateHosts());
    WebClient caller = newWebhookCaller(rule, proxies);
    webhooks = new Webhooks(database, events, caller);
    webhookSender = new WebhookSender(database, webhooks, feed, caller, clock);
    WebClient web = closing(new WebClient(rule, proxies, clock));
    jobs = new Jobs(database);
    jobRunner = closing(new JobRunner(database));
    changes = newChanges(writers);
    folderMoves = new FolderMoves(database, library, jobRunner);
    productKeys = new ProductKeys(database, looks::latest);
    setup = newSetup();

    sources = new Sources(database, web);
    ImportTarget target = newImportTarget();
    imports = new Imports(looks::site, database, blobs, tempFolder, target, jobRunner, heap, clock);
    importPictures = new ImportPictures(database, jobs, jobRunner);

    sourceRuns = new SourceRuns(database, blobs, catalog, imports, jobRunner);
    sourceFetcher = new SourceFetcher(database, web, tempFolder, sourceRuns);
    mail = Mail.of(this);
    demo = DemoWiring.of(this);
    backup = new Backup(database, blobs, tempFolder, pairing);
    restore = new Restore(database, blobs, tempFolder, pairing, this::deriveKeys);
    check = closing(new IntegrityCheck(library, blobs, collector));
    metrics = new Metrics(renditions, tempFolder);
    node = new NodeStatus(database, pairing, decoders, heap);
    sweeper = Sweeps.of(this);
    JobWiring.define(this, web, target, writers);
  }

  private ChangeWriter.Source newWriters() {
    return new ChangeWriter.Source(catalog, library, new Leftovers(database, catalog));
  }

  /** With a connection for each receiver, even those on one host do not wait for each other. */
  private WebClient newWebhookCaller(AddressRule rule, Proxies proxies) {
    return closing(new WebClient(rule, proxies, clock, 2 * Webhooks.MAX, 2 * Webhooks.MAX));
  }

  private Changes newChanges(ChangeWriter.Source writers) {
    return new Changes(database, history, writers, jobRunner, () -> JobWiring.betweenBatches(this));
  }

  private void deriveKeys() {
    productKeys.request().ifPresent(jobRunner::finish);
  }

  private ImportTarget newImportTarget() {
    return new ImportTarget(
        catalog,
        new Levels(database),
        productMedia,
        library,
        new PictureSources(database),
        new ProductVersions(database, catalog),
        new Leftovers(database, catalog),
        () -> productSearch.columns(Actor.SYSTEM),
        sources::claims,
        website.oldAddresses());
  }

  private SingleSignOn newSingleSignOn(Proxies proxies) {
    int connections = SingleSignOn.AT_ONCE;
    WebClient web =
        closing(new WebClient(AddressRule.ANYWHERE, proxies, clock, connections, connections));
    return new SingleSignOn(settings.security().oidc(), database, web, clock);
  }

  private static Decoders newDecoders(Settings.Images images) {
    return new Decoders(images.engine(), images.maxPixels(), images.pdfTime());
  }

  private Intake newIntake() {
    return new Intake(
        settings,
        looks::site,
        tempFolder,
        blobs,
        renditions,
        new UploadRecorder(library, versions, releases, catalog, productMedia));
  }

  private SiteSetup newSetup() {
    return new SiteSetup(
        database,
        looks,
        new Branding(database, looks, library),
        catalog,
        textPages,
        productKeys,
        saleDates,
        jobRunner);
  }

  private ProductSearch newProductSearch() {
    return new ProductSearch(
        index,
        products,
        new RecentMatches(index, catalog, searchTuning, filterLog, history, longWrites),
        strangers);
  }

  private FileSearch newFileSearch() {
    return new FileSearch(
        files,
        new FileDirectory(events),
        new PublishedDownloads(database, events, catalog),
        passages,
        index,
        strangers);
  }

  private SearchIndex newIndex() {
    return new SearchIndex(
        settings.dataDir(),
        looks::site,
        () -> pairing.databaseId().orElse(""),
        products,
        events,
        heap);
  }

  private static BlobStore openStore(Settings settings, Database database) throws IOException {
    String store = settings.storage().store();
    if (store.startsWith("s3://")) {
      return new S3Store(store.substring("s3://".length()), settings.storage().s3Endpoint());
    }
    return store.equals("database")
        ? new DatabaseStore(database)
        : new DiskStore(settings.dataDir().resolve("blobs"));
  }

  /** Has a part that was made elsewhere closed with the rest. */
  public <T extends AutoCloseable> T closing(T part) {
    opened.push(part);
    return part;
  }

  @Override
  public void close() {
    closeAll(opened);
  }

  private static void closeAll(Deque<AutoCloseable> parts) {
    while (!parts.isEmpty()) {
      try {
        parts.pop().close();
      } catch (Exception e) {
        Logger.getLogger(App.class.getName()).log(Level.WARNING, "A part did not stop cleanly", e);
      }
    }
  }
}
