package vitrine.media;

import java.util.List;
import java.util.function.Function;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Subject;
import vitrine.db.Database;
import vitrine.imaging.Format;
import vitrine.problem.Problem;
import vitrine.site.SiteLook;
import vitrine.site.SiteLooks;

/** Changes the look of the site, whose logo is a picture of the library and becomes public. */
public final class Branding {
  /** The new look, and the name of its logo if that has just turned public. */
  public record Changed(SiteLook look, List<String> madePublic) {}

  private final Database database;
  private final SiteLooks looks;
  private final Library library;
  private final String title;

  public Branding(Database database, SiteLooks looks, Library library, String title) {
    this.database = database;
    this.looks = looks;
    this.library = library;
    this.title = title;
  }

  public SiteLook current() {
    return looks.current();
  }

  /** The change is worked out from the present look, within the write. */
  public Changed change(Actor by, Function<SiteLook, SiteLook.Change> change) {
    return database.write(
        tx -> {
          SiteLook before = looks.current();
          SiteLook look = looks.change(change.apply(before));
          List<MediaFile> logo =
              library.all(List.of(look.logoId())).stream().filter(MediaFile::picture).toList();
          if (logo.isEmpty() && !look.logoId().isEmpty()) {
            boolean svg =
                library
                    .find(look.logoId())
                    .filter(file -> file.content().mediaType().equals(Format.SVG.mediaType()))
                    .isPresent();
            throw Problem.field(
                "logoId", svg ? "settings.logo.undrawable-svg" : "editor.logo.not-a-picture");
          }
          List<String> madePublic =
              logo.stream().filter(MediaFile::turnsPublic).map(MediaFile::name).toList();
          logo.forEach(file -> library.putToUse(by, file.id(), false));
          ActivityLog.recordChange(
              tx, by.name(), new Subject("site", "", title), before.toJson(), look.toJson());
          return new Changed(look, madePublic);
        });
  }
}
