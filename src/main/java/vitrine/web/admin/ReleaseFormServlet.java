package vitrine.web.admin;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import vitrine.http.UrlText;
import vitrine.intake.Destination;
import vitrine.intake.Intake;
import vitrine.media.Library;
import vitrine.media.MediaFile;
import vitrine.release.Release;
import vitrine.release.Releases;
import vitrine.sharing.DownloadLog;
import vitrine.text.Text;
import vitrine.web.form.FormUploads;
import vitrine.web.routing.Access;
import vitrine.web.routing.Exchange;
import vitrine.web.routing.Params;
import vitrine.web.routing.RoutedServlet;
import vitrine.web.view.FormPosts;
import vitrine.web.view.Notice;
import vitrine.web.view.View;

/** The staff's page of a file's releases, where they are published, changed and withdrawn. */
@SuppressWarnings("serial")
public final class ReleaseFormServlet extends RoutedServlet {
  private static final String PATH = FilePageServlet.PATH + "{id}/releases";
  private static final int PER_PAGE = 20;

  private final Library library;
  private final Releases releases;
  private final DownloadLog downloadLog;
  private final Intake intake;

  public ReleaseFormServlet(
      Library library, Releases releases, DownloadLog downloadLog, Intake intake) {
    this.library = library;
    this.releases = releases;
    this.downloadLog = downloadLog;
    this.intake = intake;
    get(PATH, Access.STAFF, x -> page(x).show());
    post(PATH, Access.STAFF, FormPosts.posted(this::page, x -> fields -> publish(x, fields)));
    post(
        PATH + "/{label}",
        Access.STAFF,
        FormPosts.posted(this::page, x -> fields -> change(x, fields)));
  }

  private View page(Exchange exchange) {
    MediaFile file = library.visibleTo(exchange.actor(), exchange.segment("id"));
    return new View(exchange, "admin/releases")
        .with("file", file)
        .with("edited", label(exchange))
        .with("latest", releases.latest(file).map(Release::label).orElse(""))
        .with("results", releases.of(file, exchange.query().paging(PER_PAGE)))
        .with("counts", downloadLog.byRelease(file.id()));
  }

  private static String label(Exchange exchange) {
    return UrlText.decodePath(exchange.segment("label"));
  }

  private void publish(Exchange exchange, Params fields) throws IOException {
    // With no label, the upload would be a plain replacement.
    Release.Terms terms =
        new Release.Terms(fields.get("release"), fields.raw("notes"), fields.flag("prerelease"));
    FormUploads.receive(
        intake,
        exchange,
        Destination.of(
            Map.of(
                "replace",
                exchange.segment("id"),
                "release",
                terms.label(),
                "notes",
                terms.notes(),
                "prerelease",
                Boolean.toString(terms.prerelease()))));
    done(exchange, terms.label());
  }

  /** Each button changes one thing, and the notes only if they were edited. */
  private void change(Exchange exchange, Params fields) {
    releases.change(
        exchange.actor(),
        exchange.segment("id"),
        label(exchange),
        new Release.Change(
            Optional.of(fields.raw("text"))
                .filter(
                    text ->
                        fields.has("text")
                            && !Text.block(text).equals(Text.block(fields.raw("was.text")))),
            fields.given("early").map(any -> fields.flag("early")),
            fields.given("withdrawn").map(any -> fields.flag("withdrawn"))));
    done(exchange, label(exchange));
  }

  private static void done(Exchange exchange, String label) {
    Notice.of("release.saved", label)
        .showAt(exchange, PATH.replace("{id}", exchange.segment("id")));
  }
}
