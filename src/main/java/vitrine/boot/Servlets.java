package vitrine.boot;

import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.annotation.MultipartConfig;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import vitrine.export.MerchantOffers;
import vitrine.navigation.CategoryEditor;
import vitrine.navigation.MeantProducts;
import vitrine.operations.PublicState;
import vitrine.search.SharedWords;
import vitrine.web.account.AccountApi;
import vitrine.web.account.AccountRoutes;
import vitrine.web.account.PasswordLinkRoutes;
import vitrine.web.account.SecondFactorApi;
import vitrine.web.account.SecondFactorRoutes;
import vitrine.web.account.SingleSignOnRoutes;
import vitrine.web.account.UsersServlet;
import vitrine.web.admin.CategoryPageServlet;
import vitrine.web.admin.CategoryServlet;
import vitrine.web.admin.ChangeServlet;
import vitrine.web.admin.EditorServlet;
import vitrine.web.admin.FamilyRoutes;
import vitrine.web.admin.FilePageServlet;
import vitrine.web.admin.HistoryRoutes;
import vitrine.web.admin.ImportServlet;
import vitrine.web.admin.InboxServlet;
import vitrine.web.admin.LibraryServlet;
import vitrine.web.admin.OverviewRoutes;
import vitrine.web.admin.ProductFormServlet;
import vitrine.web.admin.ProductTableServlet;
import vitrine.web.admin.RedirectServlet;
import vitrine.web.admin.RelatedRoutes;
import vitrine.web.admin.ReleaseFormRoutes;
import vitrine.web.admin.SearchServlet;
import vitrine.web.admin.SettingsServlet;
import vitrine.web.admin.SiteServlet;
import vitrine.web.admin.SourceServlet;
import vitrine.web.admin.SpecServlet;
import vitrine.web.admin.StatusServlet;
import vitrine.web.admin.TermServlet;
import vitrine.web.admin.TextPageFormServlet;
import vitrine.web.api.CategoryApi;
import vitrine.web.api.ChangeApi;
import vitrine.web.api.EnquiryApi;
import vitrine.web.api.FileApi;
import vitrine.web.api.FileHistoryApi;
import vitrine.web.api.FolderApi;
import vitrine.web.api.ImportApi;
import vitrine.web.api.MatchApi;
import vitrine.web.api.ProductAnswers;
import vitrine.web.api.ProductApi;
import vitrine.web.api.RedirectApi;
import vitrine.web.api.RelatedApi;
import vitrine.web.api.ReleaseApi;
import vitrine.web.api.RevertApi;
import vitrine.web.api.SearchApi;
import vitrine.web.api.SharingApi;
import vitrine.web.api.SiteApi;
import vitrine.web.api.SourceApi;
import vitrine.web.api.SpecApi;
import vitrine.web.api.StatusApi;
import vitrine.web.api.TermApi;
import vitrine.web.api.TextPageApi;
import vitrine.web.cache.SharedAnswers;
import vitrine.web.download.ExportServlet;
import vitrine.web.download.FileServlet;
import vitrine.web.download.ImageServlet;
import vitrine.web.download.OpenFiles;
import vitrine.web.download.PriceListRoutes;
import vitrine.web.download.PrintRoutes;
import vitrine.web.download.ReleaseRoutes;
import vitrine.web.download.Sender;
import vitrine.web.download.StoredContent;
import vitrine.web.download.ZipDownloads;
import vitrine.web.form.FileBulkActions;
import vitrine.web.form.FilePicker;
import vitrine.web.form.Gaps;
import vitrine.web.form.LogoChoices;
import vitrine.web.integration.EventApi;
import vitrine.web.integration.MailServlet;
import vitrine.web.integration.MerchantServlet;
import vitrine.web.integration.WebhookApi;
import vitrine.web.integration.WebhookServlet;
import vitrine.web.routing.KeptDownloads;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.routing.SiteContext;
import vitrine.web.security.Gatekeeper;
import vitrine.web.security.NotFoundAnswers;
import vitrine.web.store.AssetServlet;
import vitrine.web.store.CategoryRoutes;
import vitrine.web.store.CompareRoutes;
import vitrine.web.store.CrawlerServlet;
import vitrine.web.store.DownloadsRoutes;
import vitrine.web.store.EnquiryRoutes;
import vitrine.web.store.FrontPageRoutes;
import vitrine.web.store.LabelAddressRoutes;
import vitrine.web.store.ListRoutes;
import vitrine.web.store.LookRoutes;
import vitrine.web.store.ProductPageRoutes;
import vitrine.web.store.ReleasePageRoutes;
import vitrine.web.store.StoreServlet;
import vitrine.web.store.TextPageRoutes;
import vitrine.web.upload.TusServlet;
import vitrine.web.upload.UploadServlet;
import vitrine.web.view.PageRenderer;
import vitrine.web.view.ViewSetup;

/** Gives each servlet what it uses, and the server its servlets. */
public final class Servlets {
  private Servlets() {}

  static void register(App app, ServletContext context) throws IOException {
    app.mail.contextPath().set(context.getContextPath());
    boolean watched = Boolean.getBoolean("vitrine.watch");
    AssetServlet assets = new AssetServlet(context, watched);
    ViewSetup.install(context, assets.prefix(), app.wording.mainWords());
    registerCompiledPages(context, "/WEB-INF/views/");
    PageRenderer pages =
        new PageRenderer(
            app.textPages,
            app.looks,
            app.library,
            app.tempFolder,
            app.pairing,
            app.enquiries.inbox());
    PublicState state =
        new PublicState(app.events, app.saleDates, app.index, app.wording.bundles());
    Gatekeeper gatekeeper =
        new Gatekeeper(
            new SiteContext(
                app.settings,
                app.clock,
                app.wording,
                app.metrics,
                app.library,
                app.website.navigation(),
                new KeptDownloads(state, app.tempFolder),
                pages),
            app.credentials,
            app.tempFolder,
            // While a developer edits the views, no page is the same twice.
            new SharedAnswers(watched ? System::nanoTime : state),
            new NotFoundAnswers(app.website.oldAddresses(), app.website.missed(), app.catalog));
    app.closing(gatekeeper);
    for (RoutedServlet servlet : all(app, assets)) {
      servlet.dispatchWith(gatekeeper);
      if (servlet instanceof StoreServlet) {
        JspAddresses.register(context, servlet);
      }
      ServletRegistration.Dynamic registration =
          context.addServlet(servlet.getClass().getSimpleName(), servlet);
      registration.setAsyncSupported(true);
      servlet
          .multipartConfig()
          .ifPresent(config -> registration.setMultipartConfig(inTempFolder(config, app)));
      Set<String> taken = registration.addMapping(servlet.mappings().toArray(String[]::new));
      if (!taken.isEmpty()) {
        throw new IllegalStateException("Another servlet has " + taken);
      }
    }
  }

  /** The server reads no annotation of a servlet that it is given, and the folder is a setting. */
  private static MultipartConfigElement inTempFolder(MultipartConfig config, App app) {
    return new MultipartConfigElement(
        app.tempFolder.folder().toAbsolutePath().toString(),
        config.maxFileSize(),
        config.maxRequestSize(),
        config.fileSizeThreshold());
  }

  /** Every servlet, and so every route. */
  public static List<RoutedServlet> all(App app, AssetServlet assets) {
    ZipDownloads zips = new ZipDownloads(app.blobs, app.metrics, app.downloadLog);
    OpenFiles openFiles = new OpenFiles();
    StoredContent stored = new StoredContent(app.blobs, openFiles);
    Sender sender =
        app.closing(new Sender(app.settings, app.blobs, openFiles, app.metrics, app.downloadLog));
    return Stream.of(
            List.of(assets),
            transfers(app, sender, stored),
            api(app, zips),
            store(app, zips, sender, stored),
            admin(app),
            integrations(app))
        .<RoutedServlet>flatMap(List::stream)
        .toList();
  }

  private static List<RoutedServlet> transfers(App app, Sender sender, StoredContent stored) {
    return List.of(
        new FileServlet(app.library, stored, app.versions, app.shareLinks, app.renditions, sender),
        new ImageServlet(app.library, stored, app.renditions, app.pictureEditing, sender),
        new ExportServlet(app.backup, app.products, app.productSearch)
            .with(new PriceListRoutes(app.productSearch, app.renditions, app.looks, app.library)),
        new UploadServlet(app.intake, app.tempFolder, app.releases),
        new TusServlet(app.resumables));
  }

  private static List<RoutedServlet> api(App app, ZipDownloads zips) {
    ProductAnswers answers = new ProductAnswers(app.families, app.relations);
    return List.of(
        new ProductApi(app.catalog, app.products, app.productMedia, app.productSearch, answers)
            .with(new MatchApi(app.enquiries.matcher()))
            .with(new RelatedApi(app.relations, app.catalog, app.productMedia, answers))
            .with(new RevertApi(app.reverts, app.productMedia, answers)),
        new CategoryApi(app.website.navigation(), app.categories, app.changes, categoryEditor(app)),
        new RedirectApi(app.website.oldAddresses(), app.website.missed(), meantProducts(app)),
        new ChangeApi(app.history, app.changes, app.changeItems, app.catalog, app.productSearch),
        new FileApi(app.library, app.fileTrash, app.pictureEditing, app.files, app.fileSearch, zips)
            .with(
                new FileHistoryApi(
                    app.productMedia,
                    app.versions,
                    app.releases,
                    app.namesakes,
                    app.library,
                    answers))
            .with(new ReleaseApi(app.library, app.releases, app.downloadLog))
            .with(new SharingApi(app.shareLinks, app.downloadLog, app.library)),
        new SearchApi(app.productSearch, app.searchTuning, app.searchLog),
        new SpecApi(app.productSearch, app.specs, app.changes),
        new TermApi(app.terms, new SharedWords(app.index, app.terms, app.looks)),
        new TextPageApi(app.textPages),
        new EnquiryApi(app.enquiries.desk(), app.enquiries.inbox()),
        new FolderApi(app.folders, app.folderMoves, app.folderGroups),
        new AccountApi(app.credentials, app.accounts, app.mail.links(), app.passwordSignIn)
            .with(new SecondFactorApi(app.secondFactors, app.passwordSignIn)),
        new ImportApi(app.imports, app.importPictures, app.sources, app.sourceRuns),
        new SourceApi(app.sources, app.sourceRuns, app.sourceFetcher),
        new StatusApi(
            app.jobs,
            app.metrics,
            app.node,
            app.check,
            app.index,
            app.webhooks,
            app.sources,
            app.mail.outbox()),
        new SiteApi(app.activity, app.setup, app.demo));
  }

  private static List<RoutedServlet> store(
      App app, ZipDownloads zips, Sender sender, StoredContent stored) {
    ListRoutes lists =
        new ListRoutes(
            app.productSearch,
            app.searchLog,
            app.filterLog,
            app.website.categoryPages(),
            app.website.showcase());
    return List.of(
        new StoreServlet(app.productMedia, app.catalog, zips)
            .with(new DownloadsRoutes(app.fileSearch, app.productSearch))
            .with(
                new PrintRoutes(
                    app.catalog,
                    app.families,
                    app.productMedia,
                    app.productSearch,
                    app.renditions,
                    app.looks))
            .with(new ProductPageRoutes(app.catalog, app.productMedia, app.families, app.relations))
            .with(lists)
            .with(new FrontPageRoutes(lists, app.website.showcase(), app.textPages))
            .with(new CategoryRoutes(lists, app.website.navigation()))
            .with(new LookRoutes(app.looks, app.library))
            .with(
                new EnquiryRoutes(
                    app.enquiries.desk(), app.enquiries.lists(), app.enquiries.matcher()))
            .with(new TextPageRoutes(app.textPages))
            .with(new LabelAddressRoutes(app.website.numbered(), app.library))
            .with(new ReleaseRoutes(app.library, app.releases, stored, sender))
            .with(new ReleasePageRoutes(app.library, app.releases))
            .with(
                new AccountRoutes(
                    app.passwordSignIn, app.credentials, app.accounts, app.wording.bundles()))
            .with(new SecondFactorRoutes(app.secondFactors, app.accounts, app.passwordSignIn))
            .with(new PasswordLinkRoutes(app.mail.links()))
            .with(new SingleSignOnRoutes(app.singleSignOn, app.credentials))
            .with(
                new CompareRoutes(app.products, app.productSearch, app.families, app.productMedia)),
        new CrawlerServlet(
            app.products, app.productSearch, app.textPages, app.website.navigation()));
  }

  private static List<RoutedServlet> integrations(App app) {
    return List.of(
        new EventApi(app.feed),
        new MailServlet(app.mail.outbox(), app.mail.sender(), app.mail.letters()),
        new MerchantServlet(new MerchantOffers(app.index, app.products, app.saleDates)),
        new WebhookApi(app.webhooks, app.webhookSender),
        new WebhookServlet(app.webhooks, app.webhookSender));
  }

  private static List<RoutedServlet> admin(App app) {
    LogoChoices logoChoices = new LogoChoices(app.files, app.library, app.looks);
    SharedWords words = new SharedWords(app.index, app.terms, app.looks);
    Gaps gaps = new Gaps(app.productSearch, words);
    FileBulkActions bulkActions = new FileBulkActions(app.bulkFiles, app.library, app.productMedia);
    return List.of(
        new ProductTableServlet(
            app.productSearch,
            app.catalog,
            app.changes,
            app.families,
            gaps,
            app.history,
            app.sources),
        new ChangeServlet(app.history, app.changes, app.changeItems, app.catalog),
        new SpecServlet(app.productSearch, app.specs, app.changes, app.history),
        new TermServlet(app.terms, words),
        new TextPageFormServlet(app.textPages),
        new InboxServlet(app.enquiries.inbox()),
        new CategoryServlet(app.productSearch, app.categories, app.changes, app.history),
        new CategoryPageServlet(categoryEditor(app), logoChoices, app.intake, app.productSearch),
        new RedirectServlet(app.website.oldAddresses(), app.website.missed(), meantProducts(app)),
        new ProductFormServlet(
                app.productMedia,
                app.catalog,
                app.library,
                new FilePicker(app.files, app.folders, app.productSearch),
                app.productEditor,
                app.intake,
                app.productSearch)
            .with(new FamilyRoutes(app.catalog, app.families, app.productSearch))
            .with(new HistoryRoutes(app.catalog, app.history, app.changeItems, app.reverts))
            .with(new RelatedRoutes(app.catalog, app.relations, app.productSearch)),
        new LibraryServlet(
            bulkActions,
            app.fileSearch,
            app.folders,
            app.folderMoves,
            app.folderGroups,
            app.intake,
            app.namesakes,
            app.versions,
            app.summaries),
        new FilePageServlet(
                app.library,
                app.folders,
                app.productMedia,
                app.versions,
                app.releases,
                app.shareLinks,
                app.downloadLog,
                app.texts,
                app.intake)
            .with(
                new ReleaseFormRoutes(
                    app.library, app.releases, app.versions, app.downloadLog, app.intake)),
        new EditorServlet(
            app.library, app.pictureEditing, logoChoices, app.renditions, app.bulkFiles),
        new SearchServlet(app.searchTuning, app.searchLog),
        new ImportServlet(app.imports, app.importPictures, app.setup, app.sources),
        new SourceServlet(app.sources, app.sourceRuns, app.sourceFetcher, app.imports),
        new UsersServlet(app.accounts, app.mail.links(), app.secondFactors),
        new SettingsServlet(app.setup, logoChoices, app.intake),
        new StatusServlet(
            app.metrics,
            app.node,
            app.jobs,
            app.check,
            app.index,
            app.webhooks,
            app.sources,
            app.mail.outbox()),
        new SiteServlet(app.activity, app.downloadLog, app.library, app.demo)
            .with(overview(app, gaps)));
  }

  private static OverviewRoutes overview(App app, Gaps gaps) {
    return new OverviewRoutes(
        app.catalog, gaps, app.enquiries.inbox(), app.sources, app.webhooks, app.mail.outbox());
  }

  private static CategoryEditor categoryEditor(App app) {
    return new CategoryEditor(
        app.database,
        app.website.categoryPages(),
        app.specs,
        app.website.navigation(),
        app.website.showcase());
  }

  private static MeantProducts meantProducts(App app) {
    return new MeantProducts(app.website.numbered(), app.productSearch);
  }

  /** The jar brings its pages compiled. Any other server compiles each when it is first shown. */
  private static void registerCompiledPages(ServletContext context, String folder) {
    for (String path : context.getResourcePaths(folder)) {
      String compiled = "vitrine/pages" + path.replace("-", "_002d").replace(".", "_");
      if (path.endsWith("/")) {
        registerCompiledPages(context, path);
      } else if (Boot.class.getResource("/" + compiled + ".class") != null) {
        context.addServlet(path, compiled.replace('/', '.')).addMapping(path);
      }
    }
  }
}
