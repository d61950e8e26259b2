package vitrine.boot;

import java.time.Duration;
import java.util.List;
import vitrine.activity.UndoStep;
import vitrine.blob.store.TempFolder;
import vitrine.operations.Sweeper;

/** Lists what expires: on this node, and in the database that all nodes share. */
final class Sweeps {
  private Sweeps() {}

  static Sweeper of(App app) {
    Duration trashTime = app.settings.uploads().trashTime();
    return new Sweeper(
        app.database,
        app.clock,
        List.of(
            now -> TempFolder.sweep(app.tempFolder.folder(), now.minus(Duration.ofDays(1))),
            app.resumables::sweepSpools),
        List.of(
            app.credentials::sweep,
            app.passwordSignIn::sweep,
            app.downloadLog::sweep,
            app.resumables::sweep,
            app.imports::sweep,
            now -> app.sources.sweep(),
            now -> app.saleDates.keepUp(),
            now -> app.history.sweep(now.minus(app.settings.uploads().historyTime())),
            app.jobs::sweep,
            app.summaries::sweep,
            app.searchLog::sweep,
            app.filterLog::sweep,
            app.website.missed()::sweep,
            app.enquiries.lists()::sweep,
            app.enquiries.inbox()::sweep,
            app.mail.outbox()::sweep,
            app.mail.links()::sweep,
            app.events::sweep,
            app.webhooks::sweep,
            now -> app.database.write(tx -> UndoStep.sweep(tx, now)),
            now -> app.catalog.sweep(now.minus(trashTime)),
            now -> app.fileTrash.sweep(now, trashTime),
            now -> app.texts.sweep(),
            app.collector::sweep));
  }
}
