package vitrine.media;

import java.util.Optional;
import java.util.function.Function;
import vitrine.account.Actor;
import vitrine.db.Tx;
import vitrine.imaging.Edits;
import vitrine.imaging.Header;
import vitrine.problem.Problem;
import vitrine.site.SiteLooks;

/** Checks and stores the edits of pictures. */
public final class PictureEditing {

  /** What the picture editor saves. */
  public record Revision(Edits edits, Optional<String> alt, boolean closeOriginal) {}

  private final Library library;

  public PictureEditing(Library library) {

    this.library = library;
  }

  /** Refuses edits that cannot be applied to the file, and gives their logo if they have one. */
  public Optional<MediaFile> check(MediaFile file, Edits edits) {
    Header header =
        file.content()
            .header()
            .filter(found -> file.picture())
            .orElseThrow(() -> Problem.invalid("editor.not-a-picture").about(file.name()));
    edits.requireCropWithin(header.uprightWidth(), header.uprightHeight());
    Optional.ofNullable(edits.text()).ifPresent(text -> text.font().requireDrawable(text.text()));
    return Optional.ofNullable(edits.logo())
        .map(
            logo ->
                library
                    .find(logo.fileId())
                    .filter(found -> found.picture() && !found.trashed())
                    .orElseThrow(() -> Problem.field("logo.fileId", "editor.logo.not-a-picture")));
  }

  public MediaFile edit(Actor by, String id, Edits edits) {
    return library.change(by, id, (tx, row) -> apply(row, edits));
  }

  /**
   * Edits a picture and its alt text. Both are worked out from the present file, within the write.
   */
  public MediaFile revise(Actor by, String id, Function<MediaFile, Revision> revising) {
    return library.change(
        by,
        id,
        (tx, row) -> {
          Revision revision = revising.apply(row.toRecord());
          apply(row, revision.edits());
          revision.alt().ifPresent(row::describe);
          if (revision.closeOriginal() && revision.edits().hasWatermark()) {
            row.setShareOriginal(false);
          }
        });
  }

  private void apply(MediaFileRow row, Edits edits) {
    row.edit(edits, check(row.toRecord(), edits).map(MediaFile::logoKey).orElse(""));
  }

  /** Pictures in the trash count, since they must come back whole. */
  static void requireNoLogo(Tx tx, MediaFile file) {
    if (tx.count("SELECT COUNT(f) FROM MediaFile f WHERE f.logoId = ?1 AND f.id <> ?1", file.id())
        > 0) {
      throw Problem.conflict("file.used-by-watermark").about(file.name());
    }
    if (SiteLooks.stored(tx).pictureIds().contains(file.id())) {
      throw Problem.conflict("file.used-as-site-logo").about(file.name());
    }
  }
}
