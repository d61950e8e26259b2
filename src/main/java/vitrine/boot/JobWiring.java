package vitrine.boot;

import vitrine.catalog.AudienceChange;
import vitrine.catalog.ProductKeys;
import vitrine.change.ChangeWriter;
import vitrine.document.DocumentReader;
import vitrine.event.EventType;
import vitrine.importing.ImportPictures;
import vitrine.importing.PictureArrivals;
import vitrine.importing.PictureFetcher;
import vitrine.importing.PlanRunner;
import vitrine.importing.plan.ImportTarget;
import vitrine.importing.source.SourceFetcher;
import vitrine.job.Job;
import vitrine.job.JobRunner;
import vitrine.mail.MailSender;
import vitrine.media.FolderMoves;
import vitrine.outbound.WebClient;
import vitrine.webhook.WebhookSender;

/** Tells the job runner what each kind of job does. */
final class JobWiring {
  private JobWiring() {}

  static void define(App app, WebClient web, ImportTarget target, ChangeWriter.Source writers) {
    JobRunner runner = app.jobRunner;
    runner.define(Job.SWEEP, app.sweeper::sweepShared);
    app.events.afterEachWriteOf(EventType.Topic.PRODUCT, app.longWrites::noteWrite);
    runner.define(Job.CHANGE, app.longWrites.counting(app.changes::run));
    runner.define(
        AudienceChange.JOB, new AudienceChange(app.database, () -> betweenBatches(app))::run);
    runner.define(FolderMoves.JOB, app.folderMoves::run);
    runner.define(ProductKeys.JOB, app.productKeys::refresh);
    runner.define(DocumentReader.JOB, app.documentReader::run);
    runner.define(WebhookSender.JOB, app.webhookSender::run);
    runner.define(SourceFetcher.JOB, app.sourceFetcher::run);
    runner.define(MailSender.JOB, app.mail.sender()::run);
    Runnable beforeImportBatch =
        () -> {
          betweenBatches(app);
          app.heap.requireRoom();
        };
    runner.define(
        Job.IMPORT,
        app.longWrites.counting(
            new PlanRunner(
                    app.database, app.blobs, target, writers, beforeImportBatch, app.longWrites)
                ::run));
    PictureArrivals arrivals =
        new PictureArrivals(
            app.database, web, app.tempFolder, app.intake, target, app.wording::mainWords);
    runner.define(ImportPictures.JOB, new PictureFetcher(app.database, arrivals, app.clock)::run);
  }

  /** A long change waits for the index to keep up, and is put off while the disk is full. */
  static void betweenBatches(App app) {
    app.index.keepPace();
    app.tempFolder.requireRoom(0);
  }
}
