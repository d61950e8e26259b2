package vitrine.media;

import java.util.List;
import vitrine.account.Actor;
import vitrine.activity.ActivityLog;
import vitrine.activity.Subject;
import vitrine.db.Database;
import vitrine.imaging.Format;
import vitrine.problem.Problem;
import vitrine.site.SiteLook;
import vitrine.site.SiteLooks;

/**
 * Changes the look of the site, whose logos and icon are pictures of the library and become public.
 */
public final class Branding {

  private final Database database;
  private final SiteLooks looks;
  private final Library library;

  public Branding(Database database, SiteLooks looks, Library library) {
    this.database = database;
    this.looks = looks;
    this.library = library;
  }

  /** Gives the names of the logos that it has turned public. */
  public List<String> change(Actor by, SiteLook.Change change) {
    return database.write(
        tx -> {
          SiteLook before = looks.current();
          SiteLook look = looks.change(change);
          look.pictures()
              .forEach(
                  (field, id) -> {
                    if (!id.equals(before.pictures().get(field))) {
                      requireFit(library, field, id);
                    }
                  });
          List<MediaFile> logos = library.all(look.pictureIds());
          List<String> madePublic =
              logos.stream().filter(MediaFile::turnsPublic).map(MediaFile::name).toList();
          logos.forEach(file -> library.putToUse(by, file.id(), false));
          ActivityLog.recordChange(
              tx,
              by.name(),
              new Subject("site", "", looks.site().title()),
              before.flat(),
              look.flat());
          return madePublic;
        });
  }

  /**
   * Throws a Problem about the field unless the id is empty or that of a picture which visitors may
   * come to see.
   */
  public static void requireFit(Library library, String field, String id) {
    requirePicture(library, field, id);
    requireSeen(library, field, id);
  }

  /**
   * Someone has chosen to keep such a picture from visitors, and a setting must not overrule them.
   */
  private static void requireSeen(Library library, String field, String id) {
    library
        .find(id)
        .filter(file -> !file.turnsPublic() && !file.isVisibleTo(Actor.VISITOR))
        .ifPresent(
            file -> {
              throw Problem.field(field, "settings.logo.hidden", file.shownName());
            });
  }

  private static void requirePicture(Library library, String field, String id) {
    if (!id.isEmpty() && library.all(List.of(id)).stream().noneMatch(MediaFile::picture)) {
      boolean svg =
          library
              .find(id)
              .filter(file -> file.content().mediaType().equals(Format.SVG.mediaType()))
              .isPresent();
      throw Problem.field(
          field,
          svg
              ? "settings.logo.undrawable-svg"
              : field.matches("logoId|darkLogoId")
                  ? "editor.logo.not-a-picture"
                  : "value.not-a-picture");
    }
  }
}
